import type { Node } from "node-red";
import type { Display, DisplayEvent } from "../../src/display/display";
import type { Setup } from "../../src/display/setup";

/** A running oled-display node: its settings, the display that it leads or shares, and who listens to it. */
export class DisplayUser {
  readonly node: Node;
  /** Returns the same object for as long as nothing has changed. */
  readonly readSetup: () => Setup;
  /** Undefined until it is first needed. */
  outcome: Display | Error | undefined;
  /** Whether its settings are the ones that hold. */
  leads = false;
  hasWarned = false;
  private readonly listeners = new Set<(event: DisplayEvent) => void>();
  private unwatch: (() => void) | undefined;
  private isDown = false;

  constructor(node: Node, readSetup: () => Setup) {
    this.node = node;
    this.readSetup = readSetup;
  }

  get display(): Display | undefined {
    return this.outcome instanceof Error ? undefined : this.outcome;
  }

  settle(outcome: Display | Error, leads: boolean): void {
    const before = this.outcome;
    this.leads = leads;
    if (outcome === before) return;
    this.outcome = outcome;
    this.detach();
    if (!(outcome instanceof Error)) this.unwatch = outcome.watch((event) => this.relay(event));
    else if (!(before instanceof Error) || before.message !== outcome.message) this.node.warn(outcome.message);
    this.relay("status");
  }

  listen(listener: (event: DisplayEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  detach(): void {
    this.unwatch?.();
    this.unwatch = undefined;
  }

  private relay(event: DisplayEvent): void {
    if (event === "status" && this.leads) this.logOutage();
    for (const listener of this.listeners) listener(event);
  }

  /** One line when an outage begins, and one when it ends. */
  private logOutage(): void {
    const status = this.display?.status;
    if (!status || status.state === "closed" || status.state === "starting") return;
    if (status.state === "failed" && !this.isDown) this.node.warn(status.error.message);
    if (status.state !== "failed" && this.isDown) this.node.log("The display is back.");
    this.isDown = status.state === "failed";
  }
}
