import { limits } from "../values/limits";

/** Called once: when a change is on the glass or has been superseded, or with the fault that kept it off. */
export type Done = (error?: Error) => void;

/** The messages that wait for a flush, at most one for each thing that can change. */
export class PendingCompletions {
  private waiting = new Map<string, Done>();
  private inFlight: Done[] = [];
  private outage: { unreported?: Error } | undefined;

  add(key: string, done: Done): void {
    if (this.outage) {
      const { unreported } = this.outage;
      this.outage = {};
      return done(unreported);
    }
    const isFull = this.waiting.size >= limits.waiting && !this.waiting.has(key);
    const oldKey = isFull ? this.waiting.keys().next().value! : key;
    const superseded = this.waiting.get(oldKey);
    this.waiting.delete(oldKey);
    this.waiting.set(key, done);
    superseded?.();
  }

  flushBegan(): void {
    this.inFlight.push(...this.takeWaiting());
  }

  flushSucceeded(): void {
    this.outage = undefined;
    for (const done of this.inFlight.splice(0)) done();
  }

  /** An outage fails exactly one message: the oldest waiting, else the next to arrive. */
  flushFailed(error: Error): void {
    if (this.outage) return;
    this.flushBegan();
    const oldest = this.inFlight.shift();
    this.outage = oldest ? {} : { unreported: error };
    oldest?.(error);
    for (const done of this.inFlight.splice(0)) done();
  }

  releaseAll(): void {
    this.flushBegan();
    this.flushSucceeded();
  }

  private takeWaiting(): Iterable<Done> {
    const { waiting } = this;
    this.waiting = new Map();
    return waiting.values();
  }
}
