import { HardwareError } from "../values/errors";
import { errorCode, explainGpio } from "./faults";
import { type GpioChip, LAST_HEADER_LINE, findChip, isPiHeader } from "./gpio-chip";
import { type GpioAddon, host } from "./host";

/** The property that named the lines. Displays may share the first two. */
type PinUse = "dcPin" | "resetPin" | "csPin" | "vccPin" | "dataPins or strobePin";

const SHARED_USES: readonly PinUse[] = ["dcPin", "resetPin"];

const claimed = new Map<string, Outputs>();
const keyOf = (chip: GpioChip, pin: number): string => `${chip.path} ${pin}`;

/** GPIO lines that this process drives. Levels are a bit for each line. Everything throws HardwareErrors. */
export class Outputs {
  readonly use: PinUse;
  private users = 1;
  private levels: number;
  private readonly gpio: GpioAddon;
  private readonly chip: GpioChip;
  private readonly pins: readonly number[];
  private readonly request: number;

  /** A line that another display already drives for the same use is joined at its present level. */
  static claim(gpioChip: string, pins: readonly number[], use: PinUse, levels: number): Outputs {
    const chip = findChip(gpioChip);
    for (const pin of pins) {
      if (pin >= chip.lines) {
        throw new HardwareError(
          "no-device",
          `${chip.path} has no GPIO ${pin} for ${use}. Use 0 to ${chip.lines - 1}, or check gpioChip.`,
        );
      }
      if (pin > LAST_HEADER_LINE && gpioChip === "" && isPiHeader(chip)) {
        const cure = `Use the GPIO number, 0 to ${LAST_HEADER_LINE}, not the header pin's. On a Compute Module, set gpioChip.`;
        throw new HardwareError("no-device", `GPIO ${pin} (${use}) is not on a Pi's header. ${cure}`);
      }
      const other = claimed.get(keyOf(chip, pin));
      if (!other) continue;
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
    this.levels = levels;
    try {
      this.request = this.gpio.requestOutputs(chip.path, pins, levels);
    } catch (cause) {
      throw errorCode(cause) === "EBUSY" ? this.busy(cause) : explainGpio(chip.path, cause);
    }
    for (const pin of pins) claimed.set(keyOf(chip, pin), this);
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
  strobe(idleLevel: number, bytes: Buffer): Promise<void> {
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
    for (const pin of this.pins) claimed.delete(keyOf(this.chip, pin));
    this.gpio.release(this.request);
  }

  private busy(cause: unknown): HardwareError {
    const holders = this.pins.map((pin) => ({ pin, holder: this.gpio.lineHolder(this.chip.path, pin) }));
    const { pin, holder } = holders.find((line) => line.holder !== "") ?? holders[0];
    const by = holder === "" || holder === "?" ? "another program or a kernel driver" : `"${holder}"`;
    return new HardwareError("pin-busy", `GPIO ${pin} (${this.use}) is held by ${by}. Free it, or use another pin.`, {
      cause,
    });
  }
}
