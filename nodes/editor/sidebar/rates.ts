interface Counters {
  /** In milliseconds. */
  at: number;
  frames: number;
  bytes: number;
}

/** Long enough that a picture which changes once a second reads as steady. */
const WINDOW_MS = 3000;
const SHORTEST_MS = 500;

/** Turns running totals into figures per second. */
export class Rates {
  private readings: Counters[] = [];

  /** Undefined until there is enough to go by. */
  add(now: Counters): { frames: number; bytes: number } | undefined {
    // Totals start again with the display, and the clock with Node-RED.
    this.readings = this.readings.filter(
      ({ at, frames, bytes }) => at <= now.at && at >= now.at - WINDOW_MS && frames <= now.frames && bytes <= now.bytes,
    );
    this.readings.push(now);
    const [then] = this.readings;
    const elapsed = now.at - then.at;
    if (elapsed < SHORTEST_MS) return undefined;
    return {
      frames: ((now.frames - then.frames) * 1000) / elapsed,
      bytes: ((now.bytes - then.bytes) * 1000) / elapsed,
    };
  }
}
