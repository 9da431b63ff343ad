const ARROWS = ["up", "down", "left", "right"];
const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 100;
const LONG_PRESS_MS = 800;

export const isSelect = (key: string): boolean => key.toLowerCase() === "select";

/** Turns one switch's presses into keys: an arrow repeats while it is held, and a long `select` is `back`. */
export class PushButton {
  private readonly key: string;
  private readonly send: (key: string) => void;
  /** A press that may still send something. */
  private held: { readonly sinceMs: number; timer?: NodeJS.Timeout } | undefined;

  constructor(key: string, send: (key: string) => void) {
    this.key = key;
    this.send = send;
  }

  press(timeMs: number): void {
    this.held = { sinceMs: timeMs };
    if (isSelect(this.key)) {
      return this.ifHeldFor(LONG_PRESS_MS, () => {
        this.cancel();
        this.send("back");
      });
    }
    if (ARROWS.includes(this.key.toLowerCase())) this.repeatAfter(FIRST_REPEAT_MS);
    this.send(this.key);
  }

  /** The edges' own times decide, since a busy event loop may deliver a press and its release together. */
  release(timeMs: number): void {
    const { held } = this;
    this.cancel();
    if (held && isSelect(this.key)) this.send(timeMs - held.sinceMs < LONG_PRESS_MS ? this.key : "back");
  }

  cancel(): void {
    clearTimeout(this.held?.timer);
    this.held = undefined;
  }

  private repeatAfter(ms: number): void {
    this.ifHeldFor(ms, () => {
      this.repeatAfter(REPEAT_MS);
      this.send(this.key);
    });
  }

  /** After a busy spell, timers run before waiting edges are read. An immediate runs after them, and so knows of a release. */
  private ifHeldFor(ms: number, then: () => void): void {
    const { held } = this;
    if (held) held.timer = setTimeout(() => setImmediate(() => this.held === held && then()), ms);
  }
}
