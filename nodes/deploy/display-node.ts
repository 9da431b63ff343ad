import type { Node } from "node-red";
import type { Display, DisplayEvent } from "../../src/display/display";
import type { Setup } from "../../src/display/configuration";

/** A running oled-display node: what the plan gave it, and who listens to it. */
export class DisplayNode {
  readonly node: Node;
  /** Returns the same object for as long as nothing has changed. */
  readonly readSetup: () => Setup;
  /** Undefined until it is first planned for. */
  outcome: Display | Error | undefined;
  /** Whether its settings are the ones that hold. */
  isOwner = false;
  private readonly listeners = new Set<(event: DisplayEvent) => void>();
  private unwatch: (() => void) | undefined;
  private lastWarning: string | undefined;
  private isDown = false;

  constructor(node: Node, readSetup: () => Setup) {
    this.node = node;
    this.readSetup = readSetup;
  }

  get display(): Display | undefined {
    return this.outcome instanceof Error ? undefined : this.outcome;
  }

  assign(outcome: Display | Error, { isOwner = false, warning }: { isOwner?: boolean; warning?: string } = {}): void {
    this.isOwner = isOwner;
    const trouble = outcome instanceof Error ? outcome.message : warning;
    if (trouble && trouble !== this.lastWarning) this.node.warn(trouble);
    this.lastWarning = trouble;
    if (outcome === this.outcome) return;
    this.outcome = outcome;
    this.detach();
    this.unwatch = this.display?.watch((event) => this.relay(event));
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
    if (event === "status" && this.isOwner) this.logOutage();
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
