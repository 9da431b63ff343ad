import { HardwareError } from "../values/errors";
import { explainGpio } from "./faults";
import { host } from "./host";

/** The chip of a Pi's header has had several numbers, but keeps its label. */
const HEADER_LABELS = ["pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"];

/** The chip's higher lines run a Pi's SD card, Wi-Fi and Ethernet, and the kernel would hand them out all the same. */
export const LAST_HEADER_LINE = 27;

export interface GpioChip {
  readonly path: string;
  readonly label: string;
  readonly lines: number;
}

export function isPiHeader({ label }: GpioChip): boolean {
  return HEADER_LABELS.includes(label);
}

function inspect(path: string): GpioChip | HardwareError {
  const gpio = host.gpio();
  try {
    return { path, ...gpio.chipInfo(path) };
  } catch (cause) {
    return explainGpio(path, cause);
  }
}

/** `wanted` is a path, a label, or "" for the header's chip. Throws a HardwareError. */
export function findChip(wanted: string): GpioChip {
  const byPath = wanted.startsWith("/");
  // A Pi 5 links gpiochip4 to gpiochip0. Taking the lowest number gives every display the same path.
  const names = host
    .devices()
    .filter((name) => /^gpiochip\d+$/.test(name))
    .sort((a, b) => a.length - b.length || a.localeCompare(b));
  const results = (byPath ? [wanted] : names.map((name) => `/dev/${name}`)).map(inspect);
  const chips = results.filter((result): result is GpioChip => !(result instanceof HardwareError));
  const isOnlyChoice = byPath || (wanted === "" && results.length === 1);
  const chip = isOnlyChoice ? chips[0] : chips.find((each) => (wanted ? each.label === wanted : isPiHeader(each)));
  if (chip) return chip;

  const failure = results.find((result) => result instanceof HardwareError);
  if (failure) throw failure;
  if (chips.length === 0) {
    throw new HardwareError(
      "no-device",
      "There is no /dev/gpiochip device. Pins need Linux 5.10 or later. In a container, pass the device in.",
    );
  }
  const choices = chips.map(({ path, label }) => `${path} (${label})`).join(", ");
  const missing = wanted ? `is labelled "${wanted}"` : "is that of a Raspberry Pi's header";
  throw new HardwareError("no-device", `No GPIO chip ${missing}. Set gpioChip to one of ${choices}.`);
}
