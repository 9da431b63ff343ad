import { Outputs } from "../bus/gpio";
import { inTurn } from "../bus/turns";
import { endsWithin, wait } from "./wait";

/** The slowest chip wants 1 ms of power, 100 µs of reset and a moment after it. */
const PULSE_MS = 3;
/** How long a pulse waits for a neighbour's write, which may be stuck on a dead bus. */
const NEIGHBOUR_PATIENCE_MS = 1000;

/** A panel on a reset line, as its neighbours see it. */
export interface ResetListener {
  /** Stops the panel from writing. Returns its write that is still under way. */
  beforeWipe(): Promise<unknown> | undefined;
  afterWipe(): void;
}

interface Sharing {
  readonly listeners: Set<ResetListener>;
  pulsed: boolean;
}

const sharings = new WeakMap<Outputs, Sharing>();

/** One panel's hold on a RES# line that others may share. */
export class ResetLine {
  private held: { line: Outputs; sharing: Sharing; listener: ResetListener } | undefined;
  private readonly gpioChip: string;
  private readonly pin: number;

  constructor(gpioChip: string, pin: number) {
    this.gpioChip = gpioChip;
    this.pin = pin;
  }

  /**
   * Pulses the line, unless that would wipe a neighbour that has had its pulse and `always` is not set.
   * `then` runs once the line is high, before any neighbour can pulse it again.
   */
  pulse(listener: ResetListener, always: boolean, then: (pulsed: boolean) => void): Promise<void> {
    const held = (this.held ??= this.join(listener));
    const { line, sharing } = held;
    return inTurn([`RES# ${this.pin}`], async () => {
      const neighbours = [...sharing.listeners].filter((other) => other !== listener);
      if (this.held !== held || (!always && sharing.pulsed && neighbours.length > 0)) return then(false);
      // The line must go high again even if this panel closes meanwhile.
      line.retain();
      try {
        await endsWithin(
          NEIGHBOUR_PATIENCE_MS,
          Promise.allSettled(neighbours.flatMap((other) => other.beforeWipe() ?? [])),
        );
        line.set(0);
        await wait(PULSE_MS);
        line.set(1);
        await wait(PULSE_MS);
        sharing.pulsed = true;
        then(true);
      } finally {
        line.release();
        for (const other of neighbours) other.afterWipe();
      }
    });
  }

  release(): void {
    this.held?.sharing.listeners.delete(this.held.listener);
    this.held?.line.release();
    this.held = undefined;
  }

  private join(listener: ResetListener): NonNullable<ResetLine["held"]> {
    const line = Outputs.claim(this.gpioChip, [this.pin], "resetPin", 1);
    const sharing = sharings.get(line) ?? { listeners: new Set(), pulsed: false };
    sharings.set(line, sharing);
    sharing.listeners.add(listener);
    return { line, sharing, listener };
  }
}
