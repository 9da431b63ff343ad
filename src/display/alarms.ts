/** A timer that is cheap to put off: moving it later only changes a number. */
export class Alarm {
  private dueAt = Infinity;
  private timer: { handle: NodeJS.Timeout; firesAt: number } | undefined;
  private suspended = true;
  private readonly ring: () => void;

  constructor(ring: () => void) {
    this.ring = ring;
  }

  /** A time on the clock of `performance.now()`, which setting the date does not move. Infinity: never. */
  setAt(time: number): void {
    this.dueAt = time;
    if (time === Infinity) this.disarm();
    else if (!this.suspended && time < (this.timer?.firesAt ?? Infinity)) this.arm();
  }

  /** 0: never. */
  setIn(ms: number): void {
    this.setAt(ms > 0 ? performance.now() + ms : Infinity);
  }

  setNoLaterThan(time: number): void {
    if (time < this.dueAt) this.setAt(time);
  }

  suspend(): void {
    this.suspended = true;
    this.disarm();
  }

  resume(): void {
    this.suspended = false;
    this.setAt(this.dueAt);
  }

  private disarm(): void {
    clearTimeout(this.timer?.handle);
    this.timer = undefined;
  }

  private arm(): void {
    this.disarm();
    const delay = Math.max(0, Math.ceil(this.dueAt - performance.now()));
    this.timer = { handle: setTimeout(() => this.fire(), delay), firesAt: this.dueAt };
  }

  private fire(): void {
    this.timer = undefined;
    if (performance.now() < this.dueAt) return this.arm();
    this.dueAt = Infinity;
    this.ring();
  }
}

/** All the alarms of a display. While it is closed they keep their times, and no timer runs. */
export class Alarms {
  private readonly all: Alarm[] = [];

  add(ring: () => void): Alarm {
    const alarm = new Alarm(ring);
    this.all.push(alarm);
    return alarm;
  }

  suspend(): void {
    for (const alarm of this.all) alarm.suspend();
  }

  resume(): void {
    for (const alarm of this.all) alarm.resume();
  }
}
