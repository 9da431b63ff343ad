import { InputError } from "../../src/values/errors";
import { limitWords, limits } from "../../src/values/limits";
import {
  type Setting,
  boolean,
  integer,
  milliseconds,
  name,
  number,
  oneOf,
  seconds,
  text,
} from "../../src/values/settings";

const pages: Setting<readonly string[]> = {
  fallback: [],
  read(raw, field) {
    const typed = text()
      .read(raw, field)
      .split(/[,;，、\n]/);
    const names = typed.map((page) => name().read(page, field)).filter((page) => page !== "");
    if (names.length > limits.pages) throw new InputError(`${field} has more than the limit of ${limitWords.pages}.`);
    return names;
  },
};

export const displaySettings = {
  rotation: oneOf(0, 90, 180, 270),
  mirror: boolean(false),
  pages,
  contrast: integer(undefined, 0, 255),
  debounceMs: milliseconds(10, 60_000),
  maxFps: number(30, { min: 0.01, max: 1000, units: ["fps", "hz"] }),
  refreshSeconds: seconds(60),
  pixelShiftSeconds: seconds(0),
  dimAfterSeconds: seconds(0),
  dimTo: oneOf("quarter", "night"),
  sleepAfterSeconds: seconds(0),
  onStop: oneOf("off", "keep"),
};
