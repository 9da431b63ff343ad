import { formatDuration, formatTime } from "../../dates/format";
import { fromIsoText } from "../../dates/parse";
import { type DateStyle, readTime } from "../../dates/settings";
import { DAY, MINUTE, SECOND } from "../../dates/time-zone";
import { formatNumber } from "../../values/format";
import { asQuantity } from "../../values/number";
import type { Field } from "./fields";

const DASH = "–";

export interface ValueStyle extends DateStyle {
  readonly decimals: number | undefined;
  readonly unit: string;
  /** What the field is called. */
  readonly name: string;
}

export interface ValueText {
  readonly text: string;
  readonly unit: string;
  /** If it is one. */
  readonly number?: number;
  /** Until it reads differently. */
  readonly lastsMs?: number;
}

const SIGNIFICANT_DIGITS = 4;
/** One separator, no leading zero, and at most a short unit: an address, a serial number or a sentence is text. */
const PLAIN_NUMBER = /^[-+−]?(?:0|[1-9]\d{0,14})(?:[.,]\d+)?(?: ?[^\d\s.,:-][^\s]{0,7})?$/;
const NAMES_OF_CODES = /version|firmware|serial|\b(id|ver|mac|pin|code|mode|name|host|ssid)\b/i;
const NAMES_OF_DURATIONS = /uptime|runtime|duration/i;

/** At most four significant digits, but every whole one. */
function significant(value: number): string {
  const size = Math.abs(value);
  if (size >= 10 ** (SIGNIFICANT_DIGITS - 1)) return formatNumber(value, 0);
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

function quantityOf(
  value: string | number,
  { name, decimals }: ValueStyle,
  field: string,
): ReturnType<typeof asQuantity> {
  if (typeof value === "number") return { value, unit: "" };
  if (!PLAIN_NUMBER.test(value) || (decimals === undefined && NAMES_OF_CODES.test(name.replaceAll("_", " "))))
    return undefined;
  // "1,234" could be either number, so it is shown as it came.
  return decimals === undefined && /^[-+−]?[1-9]\d{0,2},\d{3}(?!\d)/.test(value) ? undefined : asQuantity(value, field);
}

/** Throws an InputError if a row wants a date, and the value is none. */
export function valueText(value: Field["value"], style: ValueStyle, field: string): ValueText {
  const { unit, decimals, dateFormat, timeZone } = style;
  if (value === null) return { text: DASH, unit: "" };
  if (dateFormat !== "") return { ...formatTime(readTime(value, field, style), style), unit: "" };
  if (typeof value === "boolean") return { text: value ? "yes" : "no", unit: "" };
  const quantity = quantityOf(value, style, field);
  if (quantity && unit === "s" && NAMES_OF_DURATIONS.test(style.name))
    return { text: formatDuration(quantity.value * SECOND), unit: "" };
  if (quantity) {
    const text = decimals === undefined ? significant(quantity.value) : formatNumber(quantity.value, decimals);
    return { text, unit: unit || quantity.unit, number: quantity.value };
  }
  // A whole ISO date has no room in a row, and its time of day says enough while it is fresh.
  const time = String(value).length > "2025-03-09".length ? fromIsoText(String(value), timeZone) : NaN;
  if (Number.isNaN(time)) return { text: String(value), unit };
  const isFresh = Math.abs(Date.now() - time) < DAY / 2;
  const { text } = formatTime(time, { ...style, dateFormat: isFresh ? "HH:mm" : "YYYY-MM-DD" });
  return { text, unit: "", lastsMs: isFresh ? MINUTE : undefined };
}
