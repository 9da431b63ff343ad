import { InputError, refusal } from "../values/errors";
import { interfaceNames } from "../values/interfaces";
import { quantityOrNaN } from "../values/number";
import { type Setting, integer, oneOf, text } from "../values/settings";
import { asKeyword } from "../values/text";

const HIGHEST_PIN = 511;
const PIN_PREFIX = /\b(?:gpio|bcm)[ _-]?/g;
/** Arduino libraries write -1. */
const NO_PIN = ["none", "-1"];
const HERTZ = new Map([
  ["", 1],
  ["hz", 1],
  ["k", 1e3],
  ["khz", 1e3],
  ["m", 1e6],
  ["mhz", 1e6],
]);

/** Boards print the address shifted left by one, and scanners print it with or without 0x. */
const ADDRESSES = new Map([
  ...["3c", "0x3c", "3ch", "60", "78", "0x78", "78h", "120"].map((word) => [word, 0x3c] as const),
  ...["3d", "0x3d", "3dh", "61", "7a", "0x7a", "7ah", "122"].map((word) => [word, 0x3d] as const),
]);

const address: Setting<number> = {
  fallback: 0x3c,
  read(raw, field) {
    const value = ADDRESSES.get(asKeyword(raw, field) ?? "");
    if (value === undefined) throw refusal(field, raw, "0x3C or 0x3D (printed on some boards as 0x78 and 0x7A)");
    return value;
  },
};

function asPin(word: string): number | undefined {
  return /^\d+$/.test(word) && Number(word) <= HIGHEST_PIN ? Number(word) : undefined;
}

export function pin<F extends number | undefined>(fallback: F): Setting<number | F> {
  return {
    fallback,
    read(raw, field) {
      const word = asKeyword(raw, field) ?? "";
      if (NO_PIN.includes(word) && fallback === undefined) return fallback;
      const line = asPin(word.replace(PIN_PREFIX, ""));
      if (line === undefined) throw refusal(field, raw, "a GPIO number (BCM on a Pi), such as 25");
      return line;
    },
  };
}

/** GPIO numbers in a list, or in text with any usual separator. Undefined if one of them is none. */
export function asPins(raw: unknown, field: string): number[] | undefined {
  const words = Array.isArray(raw) ? raw.map((item) => asKeyword(item, field) ?? "?") : [asKeyword(raw, field) ?? "?"];
  const items = words
    .join(",")
    .replace(PIN_PREFIX, "")
    .split(/[\s,;、[\]]+/)
    .filter((item) => item !== "");
  const pins = items.flatMap((item) => asPin(item) ?? []);
  return pins.length < items.length ? undefined : pins;
}

const dataPins: Setting<readonly number[] | undefined> = {
  fallback: undefined,
  read(raw, field) {
    const pins = asPins(raw, field);
    if (!pins) throw refusal(field, raw, "eight GPIO numbers for D0 to D7, separated by commas");
    if (pins.length !== 8) throw new InputError(`${field} has ${pins.length} pins. Give eight, for D0 to D7.`);
    return pins;
  },
};

const speedHz: Setting<number | undefined> = {
  fallback: undefined,
  read(raw, field) {
    const { value, unit } = quantityOrNaN(raw, field);
    const hertz = value * (HERTZ.get(unit.toLowerCase()) ?? NaN);
    if (!(hertz >= 10_000)) throw refusal(field, raw, 'at least 10000 hertz, such as 4000000 or "4 MHz"');
    return Math.round(hertz);
  },
};

/** A path or a label. Blank: the chip of a Pi's header. */
const gpioChip: Setting<string> = {
  fallback: "",
  read(raw, field) {
    const typed = text().read(raw, field).trim();
    const chipNumber = /^(?:(?:\/dev\/)?gpiochip ?)?(\d{1,4})$/i.exec(typed)?.[1];
    if (chipNumber !== undefined) return `/dev/gpiochip${Number(chipNumber)}`;
    if (/^\/dev\/[\w/.-]+$|^\w[\w .:@-]{1,30}$/.test(typed) && /[a-z]/i.test(typed) && !typed.includes(".."))
      return typed;
    throw refusal(field, raw, 'a number, a path such as "/dev/gpiochip0", or a chip\'s label');
  },
};

export const busSettings = {
  interface: oneOf(...interfaceNames),
  i2cBus: integer(1, 0, 9999),
  address,
  spiBus: integer(0, 0, 32_767),
  spiDevice: integer(0, 0, 255),
  speedHz,
  dcPin: pin(24),
  resetPin: pin(undefined),
  vccPin: pin(undefined),
  csPin: pin(undefined),
  dataPins,
  strobePin: pin(undefined),
  gpioChip,
};
