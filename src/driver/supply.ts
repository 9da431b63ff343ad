import { Outputs } from "../bus/gpio";
import { wait } from "./wait";

/** VCC needs 100 ms to settle and the glass as long to discharge. A timer may fire a little early. */
const SETTLING_MS = 102;

/** The pin that switches the panel's supply. */
export class Supply {
  private line: Outputs | undefined;
  private isOn: boolean | undefined;
  private released = false;
  private readonly gpioChip: string;
  private readonly pin: number;

  constructor(gpioChip: string, pin: number) {
    this.gpioChip = gpioChip;
    this.pin = pin;
  }

  /** Comes before display-on. */
  async raise(): Promise<void> {
    if (this.isOn) return;
    this.drive(true);
    await wait(SETTLING_MS);
  }

  /** Comes after display-off. */
  async lower(): Promise<void> {
    if (this.isOn === false) return;
    await wait(SETTLING_MS);
    this.drive(false);
  }

  /** A Pi goes on driving the last level. */
  release(): void {
    this.released = true;
    this.line?.release();
  }

  /** The line is claimed this late because a claim sets a level, and the panel may still be lit from an earlier run. */
  private drive(on: boolean): void {
    if (this.released) return;
    this.line ??= Outputs.claim(this.gpioChip, [this.pin], "vccPin", Number(on));
    this.line.set(Number(on));
    this.isOn = on;
  }
}
