import { HardwareError, InputError, toError } from "../values/errors";
import { limits } from "../values/limits";
import type { LineEvent } from "./addon";
import { errorCode } from "./faults";
import { isPiHeader } from "./gpio-chip";
import { host } from "./host";
import { type Claim, alreadyInUse, chipWith, stake, withdraw } from "./pin-claims";
import { I2C_PINS, SPI_PINS } from "./wiring";

export interface Edge {
  readonly pin: number;
  /** After the edge. A switch to ground is 0 while it is closed. */
  readonly level: 0 | 1;
  /** When the kernel saw it, on the clock of `process.hrtime`. A busy event loop does not move it. */
  readonly timeMs: number;
}

export interface WatchOptions {
  /** The property that named the pins, for errors. */
  readonly use: string;
  /** A level counts once it has lasted this long. Leave it out for an encoder, which needs the order of its edges. */
  readonly debounceMs?: number;
  /** Hears what `onEdge` throws, and a HardwareError if the chip goes away, which closes the watch. */
  readonly onError: (error: Error) => void;
}

export interface LineWatch {
  /** Each pin's level: as it was found, then as of the last edge that was delivered. */
  readonly levels: ReadonlyMap<number, 0 | 1>;
  /** Frees the pins at once, and no edge follows. It may be called twice, and from `onEdge`. */
  close(): void;
}

/** A Pi's kernel would hand out the pins of a bus that is switched on, and that bus would be dead until a reboot. */
function pinsOfRunningBuses(): Map<number, string> {
  const devices = host.devices();
  const roles = new Map<number, string>();
  I2C_PINS.forEach(({ SDA, SCL }, bus) => {
    if (devices.includes(`i2c-${bus}`)) roles.set(SDA, `SDA of I2C bus ${bus}`).set(SCL, `SCL of I2C bus ${bus}`);
  });
  SPI_PINS.forEach(({ MOSI, SCLK }, bus) => {
    if (!devices.some((name) => name.startsWith(`spidev${bus}.`))) return;
    roles.set(MOSI, `MOSI of SPI bus ${bus}`).set(SCLK, `SCLK of SPI bus ${bus}`);
  });
  return roles;
}

function claimFor(gpioChip: string, pins: readonly number[], use: string): Claim {
  if (pins.length === 0 || pins.length > limits.inputPins) {
    throw new InputError(`${use} has ${pins.length} pins. Give from 1 to ${limits.inputPins} different pins.`);
  }
  const repeated = pins.find((pin, at) => pins.indexOf(pin) < at);
  if (repeated !== undefined) throw new InputError(`${use} has GPIO ${repeated} twice. Give each pin only once.`);
  const chip = chipWith(gpioChip, pins, use);
  for (const [pin, role] of isPiHeader(chip) ? pinsOfRunningBuses() : []) {
    if (pins.includes(pin)) throw alreadyInUse(pin, use, role);
  }
  return { chip, pins, use, holder: `an input (${use})` };
}

/**
 * Makes pins inputs with their pull-ups on, and calls `onEdge` for each change, in the order in which they happened.
 * A pin's edges alternate. `gpioChip` is as on `oled-bus`. Throws a HardwareError, or an InputError for the list itself.
 */
export function watchLines(
  gpioChip: string,
  pins: readonly number[],
  { use, debounceMs = 0, onError }: WatchOptions,
  onEdge: (edge: Edge) => void,
): LineWatch {
  const claim = claimFor(gpioChip, pins, use);
  const { path } = claim.chip;
  const gpio = host.gpio();
  const granted = stake(claim, () => gpio.watchInputs(path, pins, Math.round(debounceMs * 1000), hear));
  const levels = new Map(pins.map((pin, bit) => [pin, (granted.levels >> bit) & 1 ? 1 : 0] as const));
  let isOpen = true;

  function close(): void {
    if (!isOpen) return;
    isOpen = false;
    withdraw(claim);
    gpio.release(granted.request);
  }

  function deliver({ line: pin, level, nanoseconds }: LineEvent): void {
    // The kernel repeats a level when a bounce is over before it looks, and when the pull-up first lifts a line.
    if (!isOpen || levels.get(pin) === level) return;
    levels.set(pin, level);
    try {
      onEdge({ pin, level, timeMs: nanoseconds / 1e6 });
    } catch (thrown) {
      onError(toError(thrown));
    }
  }

  function hear(news: LineEvent[] | Error): void {
    if (Array.isArray(news)) return news.forEach(deliver);
    close();
    const cure = "Plug it in again.";
    onError(
      new HardwareError("bus-error", `The pins of ${path} can no longer be read (${errorCode(news)}). ${cure}`, {
        cause: news,
      }),
    );
  }

  return { levels, close };
}
