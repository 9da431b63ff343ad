import { HardwareError } from "../values/errors";
import type { GpioAddon } from "./addon";
import { explainGpio } from "./faults";
import type { GpioChip } from "./gpio-chip";
import { host } from "./host";
import { type Claim, chipWith, claimOn, stake, withdraw } from "./pin-claims";

/** The property that named the lines. Displays may share the first two. */
type PinUse = "dcPin" | "resetPin" | "csPin" | "vccPin" | "dataPins or strobePin";

const SHARED_USES: readonly PinUse[] = ["dcPin", "resetPin"];

/** GPIO lines that this process drives. Levels are a bit for each line. Everything throws HardwareErrors. */
export class Outputs implements Claim {
  readonly chip: GpioChip;
  readonly pins: readonly number[];
  readonly use: PinUse;
  readonly holder: string;
  private users = 1;
  private levels: number;
  private readonly gpio: GpioAddon;
  private readonly request: number;

  /** A line that another display already drives for the same use is joined at its present level. */
  static claim(gpioChip: string, pins: readonly number[], use: PinUse, levels: number): Outputs {
    const chip = chipWith(gpioChip, pins, use);
    for (const pin of pins) {
      const other = claimOn(chip, pin);
      if (!(other instanceof Outputs)) continue;
      if (other.use !== use || !SHARED_USES.includes(use)) {
        const cure = "Use another pin: displays can share only dcPin and resetPin.";
        throw new HardwareError("pin-busy", `GPIO ${pin} (${use}) is another display's ${other.use}. ${cure}`);
      }
      other.retain();
      return other;
    }
    return new Outputs(chip, pins, use, levels);
  }

  private constructor(chip: GpioChip, pins: readonly number[], use: PinUse, levels: number) {
    this.gpio = host.gpio();
    this.chip = chip;
    this.pins = pins;
    this.use = use;
    this.holder = `a display's ${use}`;
    this.levels = levels;
    this.request = stake(this, () => this.gpio.requestOutputs(chip.path, pins, levels));
  }

  set(levels: number): void {
    if (levels === this.levels) return;
    try {
      this.gpio.setLevels(this.request, levels, 2 ** this.pins.length - 1);
    } catch (cause) {
      throw explainGpio(this.chip.path, cause);
    }
    this.levels = levels;
  }

  /** For D0 to D7 and a strobe, in that order. */
  strobe(idleLevel: number, bytes: Buffer): Promise<unknown> {
    return this.gpio.strobeBytes(this.request, idleLevel, bytes).catch((cause: unknown) => {
      throw explainGpio(this.chip.path, cause);
    });
  }

  retain(): void {
    this.users++;
  }

  /** Once for each `claim` and `retain`. */
  release(): void {
    if (--this.users > 0) return;
    withdraw(this);
    this.gpio.release(this.request);
  }
}
