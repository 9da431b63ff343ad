import { InputError } from "../../src/values/errors";
import { limits } from "../../src/values/limits";
import { isRecord } from "../../src/values/list-setting";
import type { RawSettings } from "../../src/values/settings";
import type { NodeContext } from "./flow-node";

/** Users' context stores hold these, so neither ever changes its meaning. */
const KEY = "oled";
const FORMAT = 1;
/** A store may write to an SD card, or across the network, with every call. */
const LEAST_PAUSE_MS = 1000;

export function damagedState(what: string): InputError {
  return new InputError(
    `The node's context holds a damaged ${what} under "${KEY}", so that starts afresh. The next message replaces it.`,
  );
}

/** What a node keeps in its context, to outlive a restart: `{format, parts: {name: anything}}`. */
export class SavedState {
  private readonly services: Pick<NodeContext<never>, "node" | "reportError">;
  private readonly writers = new Map<string, () => unknown>();
  private parts: RawSettings | undefined;
  private problem: Error | undefined;
  private waiting: (() => void)[] | undefined;
  private pause: NodeJS.Timeout | undefined;
  private isUnsaved = false;
  private isClosed = false;

  constructor(services: SavedState["services"]) {
    this.services = services;
    services.node.on("close", () => {
      clearTimeout(this.pause);
      if (this.isUnsaved) this.write();
      this.isClosed = true;
    });
  }

  /** Calls back once the store has answered, which most do at once, in the order of the calls. */
  whenLoaded(then: () => void): void {
    if (this.parts) return then();
    const isFirst = !this.waiting;
    (this.waiting ??= []).push(then);
    // A store that never answers must not hold every message.
    if (this.waiting.length > limits.waiting) this.onLoaded(undefined);
    else if (isFirst) this.services.node.context().get(KEY, (error, stored) => this.onLoaded(error ? null : stored));
  }

  /** What was stored under a name. From now on, `current` gives what to store there. */
  claim(name: string, current: () => unknown): unknown {
    this.writers.set(name, current);
    if (this.problem) this.services.reportError(this.problem);
    this.problem = undefined;
    const { [name]: stored, ...unclaimed } = this.parts ?? {};
    this.parts = unclaimed;
    return stored;
  }

  release(name: string): void {
    if (this.writers.delete(name)) this.noteChange();
  }

  noteChange(): void {
    if (this.isClosed) return;
    this.isUnsaved = true;
    if (this.pause) return;
    this.write();
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.isUnsaved) this.noteChange();
    }, LEAST_PAUSE_MS);
  }

  private onLoaded(stored: unknown): void {
    if (this.parts) return;
    const parts = isRecord(stored) && stored.format === FORMAT && isRecord(stored.parts) ? stored.parts : undefined;
    if (stored !== undefined && !parts) this.problem = damagedState("record");
    this.parts = parts ?? {};
    for (const then of this.waiting?.splice(0) ?? []) then();
  }

  private write(): void {
    const { node } = this.services;
    this.isUnsaved = false;
    const parts = Object.fromEntries([...this.writers].map(([name, current]) => [name, current()]));
    node.context().set(KEY, { format: FORMAT, parts }, (error) => {
      if (error) node.warn(`Its values could not be saved for a restart: ${error.message}`);
    });
  }
}
