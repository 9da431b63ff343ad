import type { Alarm, Alarms } from "./alarms";

const LONGEST_HOLD_MS = 250;
/** A flush that time asks for waits this long after a change, so that it does not cut a chain of nodes in two. */
const CHAIN_MS = 10;

export interface Pace {
  readonly debounceMs: number;
  readonly maxFps: number;
}

/** Decides when to flush: after changes have settled, within the frame rate, and never beside another flush. */
export class Pacer {
  pace: Pace = { debounceMs: 0, maxFps: Infinity };
  private readonly alarm: Alarm;
  private readonly flush: () => Promise<void>;
  private unsent: { first: number; deadline: number; settled: number } | undefined;
  private wantedAt = Infinity;
  private lastBegan = -Infinity;
  private running: Promise<void> | undefined;
  private readonly holds = new Set<{ until: number }>();

  /** `flush` must not reject. */
  constructor(alarms: Alarms, flush: () => Promise<void>) {
    this.alarm = alarms.add(() => void this.run());
    this.flush = flush;
  }

  noteChange(): void {
    const now = performance.now();
    this.unsent ??= { first: now, deadline: this.deadlineFrom(now), settled: now };
    this.unsent.settled = now + this.pace.debounceMs;
    this.plan();
  }

  /** A person is waiting for this change, so it does not wait for others to settle. */
  noteUrgentChange(): void {
    this.noteChange();
    this.unsent!.deadline = performance.now();
    this.plan();
  }

  /** Asks for a flush that no message has caused: an animation's next step, a refresh. */
  flushAt(time: number): void {
    this.wantedAt = Math.min(this.wantedAt, time);
    this.plan();
  }

  /** Keeps changes back for a moment. Call the result to let them go. */
  hold(): () => void {
    const hold = { until: performance.now() + LONGEST_HOLD_MS };
    this.holds.add(hold);
    this.plan();
    return () => {
      if (!this.holds.delete(hold)) return;
      // The message that was held moves on to the next node, whose drawing belongs in the same flush.
      if (this.unsent) this.unsent.deadline = this.deadlineFrom(performance.now());
      this.plan();
    };
  }

  /** Sends what is unsent without waiting for its time. */
  async finish(): Promise<void> {
    await this.running;
    if (this.unsent) await this.run();
  }

  private deadlineFrom(time: number): number {
    return time + Math.max(this.pace.debounceMs, Math.floor(1000 / this.pace.maxFps));
  }

  private plan(): void {
    if (this.running) return;
    const { unsent } = this;
    let due = this.wantedAt;
    if (unsent) {
      due = Math.min(Math.max(due, unsent.first + CHAIN_MS), unsent.settled, unsent.deadline);
      const latest = unsent.first + LONGEST_HOLD_MS;
      for (const hold of this.holds) due = Math.max(due, Math.min(hold.until, latest));
      due = Math.min(due, this.deadlineFrom(latest));
    }
    this.alarm.setAt(Math.max(due, this.lastBegan + 1000 / this.pace.maxFps));
  }

  private run(): Promise<void> {
    if (this.running) return this.running;
    this.unsent = undefined;
    this.wantedAt = Infinity;
    this.lastBegan = performance.now();
    this.running = this.flush().then(() => {
      this.running = undefined;
      this.plan();
    });
    // The flush may have asked for the next one before it was known to be running.
    this.alarm.setAt(Infinity);
    return this.running;
  }
}
