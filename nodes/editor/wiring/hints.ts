import type { BusSurvey } from "../../../src/bus/survey";
import type { RawSettings } from "../../../src/values/settings";
import { busSettings } from "../../bus/settings";
import { comesFromEnvironment, understood } from "../setting-values";

/** A key under `bus.hint` in the locales, and what fills it. */
type Hint = [key: string, values?: Record<string, number>];

const SLOW_HZ = 100_000;

function i2cHints(values: RawSettings, { i2c }: BusSurvey): Hint[] {
  const bus = understood(busSettings.i2cBus, values.i2cBus);
  if (bus === undefined) return [];
  const found = i2c.find((other) => other.bus === bus);
  if (!found) return [["i2cOff", { bus }]];
  return found.hz && found.hz <= SLOW_HZ ? [["slow", { kilohertz: found.hz / 1000 }]] : [];
}

function spiHints(values: RawSettings, { spi }: BusSurvey): Hint[] {
  const bus = understood(busSettings.spiBus, values.spiBus);
  const device = understood(busSettings.spiDevice, values.spiDevice);
  if (bus === undefined || device === undefined) return [];
  return spi.some((other) => other.bus === bus && other.device === device) ? [] : [["spiOff", { bus, device }]];
}

/** What is likely to keep a panel with valid settings dark or slow. */
export function hintsFor(values: RawSettings, survey: BusSurvey | undefined): Hint[] {
  const kind = understood(busSettings.interface, values.interface);
  if (!kind) return [];
  if (kind === "i2c") return survey ? i2cHints(values, survey) : [];
  const hints = survey && kind.startsWith("spi") ? spiHints(values, survey) : [];
  const hasReset =
    comesFromEnvironment(values.resetPin) || understood(busSettings.resetPin, values.resetPin) !== undefined;
  return hasReset ? hints : [...hints, ["noReset"]];
}
