import { formatTime } from "../../src/dates/format";
import { dateSettings } from "../../src/dates/settings";
import { HOUR, MINUTE } from "../../src/dates/time-zone";
import type { RawSettings } from "../../src/values/settings";
import type { Form } from "./form";
import { understood } from "./setting-values";
import { type Suggestion, suggest } from "./suggestions";

export const DATE_FORMATS = [
  "HH:mm",
  "HH:mm:ss",
  "h:mm A",
  "ddd D MMM",
  "dddd D MMMM",
  "ddd HH:mm",
  "DD.MM.YYYY",
  "MM/DD/YYYY",
  "YYYY-MM-DD",
  "relative",
  "duration",
];
const LOCALES = ["en-GB", "en-US", "de", "fr", "es", "it", "nl", "pl", "pt", "sv", "ru", "ja", "zh"];

/** Each format beside what it would show now. */
export function dateExamples(values: RawSettings): Suggestion[] {
  const [locale, timeZone] = (["locale", "timeZone"] as const).map(
    (name) => understood(dateSettings[name], values[name]) ?? "",
  );
  const timeFor = (format: string): number =>
    format === "duration" ? 76 * HOUR : Date.now() - (format === "relative" ? 5 * MINUTE : 0);
  return DATE_FORMATS.map((value) => ({
    value,
    note: formatTime(timeFor(value), { dateFormat: value, locale, timeZone }).text,
  }));
}

export function suggestPlaces(form: Form): void {
  suggest(form, "locale", () =>
    LOCALES.map((value) => ({ value, note: new Intl.DisplayNames(value, { type: "language" }).of(value) })),
  );
  suggest(form, "timeZone", () => {
    const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
    return [...new Set([own, "UTC", ...Intl.supportedValuesOf("timeZone")])].map((value) => ({ value }));
  });
}
