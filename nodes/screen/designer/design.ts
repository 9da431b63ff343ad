// The items being edited, which of them are selected, and the way back. It knows no browser.
import { type RawSettings, isBlank } from "../../../src/values/settings";

export type Item = RawSettings;

export interface Snapshot {
  readonly items: readonly Item[];
  /** Indexes, lowest first. */
  readonly selection: readonly number[];
}

/** Who made a change, so that the form is not rebuilt under the hand that types in it. */
export type Cause = "form" | "drag" | "other";

const MOST_UNDO_STEPS = 200;

export function withSettings(item: Item, settings: RawSettings): Item {
  return Object.fromEntries(
    Object.entries({ ...item, ...settings }).filter(
      ([name, value]) => !isBlank(value) || (name === "property" && value === ""),
    ),
  );
}

export class Design {
  current: Snapshot;
  private readonly past: Snapshot[] = [];
  private readonly future: Snapshot[] = [];
  private readonly listeners: ((cause: Cause) => void)[] = [];
  private gesture: unknown;

  constructor(start: Snapshot) {
    this.current = start;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  watch(listener: (cause: Cause) => void): void {
    this.listeners.push(listener);
  }

  select(selection: readonly number[]): void {
    const sorted = [...new Set(selection)].sort((a, b) => a - b);
    if (String(sorted) === String(this.current.selection)) return;
    this.gesture = undefined;
    this.show({ ...this.current, selection: sorted }, "other");
  }

  /** Changes in a row with the same `gesture`, such as those of one drag, are undone together. */
  change(next: Partial<Snapshot>, cause: Cause = "other", gesture?: unknown): void {
    if (JSON.stringify(next.items) === JSON.stringify(this.current.items)) return;
    if (gesture === undefined || gesture !== this.gesture) this.past.push(this.current);
    if (this.past.length > MOST_UNDO_STEPS) this.past.shift();
    this.future.length = 0;
    this.gesture = gesture;
    this.show({ ...this.current, ...next }, cause);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Snapshot[], to: Snapshot[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(this.current);
    this.gesture = undefined;
    this.show(next, "other");
  }

  private show(next: Snapshot, cause: Cause): void {
    this.current = next;
    for (const listener of this.listeners) listener(cause);
  }
}
