import { refusal } from "../values/errors";
import { asQuantity } from "../values/number";
import { asText } from "../values/text";
import { DAY, HOUR, MINUTE, SECOND, fromWallClock } from "./time-zone";

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;
/** As HTTP, e-mail and `Date.toString` write it. */
const WITH_MONTH_NAME = /^[a-z]{3},? (?:\d\d? [a-z]{3}|[a-z]{3} \d\d) \d{4} \d\d:\d\d:\d\d (?:GMT|UTC|[+-]\d{4})/i;
/** As milliseconds this is 1973, and as seconds the year 5138. */
const SMALLEST_IN_MILLISECONDS = 1e11;
const YEAR_10000 = 253_402_300_800_000;
const DURATION_UNITS: Record<string, number | undefined> = {
  "": SECOND,
  s: SECOND,
  ms: 1,
  min: MINUTE,
  h: HOUR,
  d: DAY,
};

/** A Function node's dates are no instances of this realm's Date. */
export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === "[object Date]";

/** NaN unless it is ISO text of a day that exists. With no offset, it is a time in the given zone. */
export function fromIsoText(text: string, timeZone: string): number {
  const match = ISO.exec(text);
  if (!match) return NaN;
  const [year, month, day, hour, minute, second] = match
    .slice(1, 7)
    .map((part = "0") => Number(part.replace(",", ".")));
  const midnight = Date.UTC(year, month - 1, day);
  if (new Date(midnight).getUTCMonth() !== month - 1 || hour > 24 || minute > 59 || second >= 61) return NaN;
  const wall = midnight + hour * HOUR + minute * MINUTE + Math.round(second * SECOND);
  if (!match[7]) return fromWallClock(wall, timeZone);
  const [, sign = "+", hours = "0", minutes = "0"] = /([+-])(\d\d):?(\d\d)?/.exec(match[7]) ?? [];
  return wall - Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

function asTime(value: unknown, field: string, timeZone: string): number {
  if (isDate(value)) return value.getTime();
  const text = asText(value, field)?.trim() ?? "";
  if (typeof value === "number" || typeof value === "bigint" || /^\d+([.,]\d+)?$/.test(text)) {
    const count = Number(text ? text.replace(",", ".") : value);
    return Math.round(Math.abs(count) < SMALLEST_IN_MILLISECONDS ? count * SECOND : count);
  }
  return WITH_MONTH_NAME.test(text) ? Date.parse(text) : fromIsoText(text, timeZone);
}

/** In milliseconds since 1970. A date such as 03/04/2025 is refused, since it is another day in each country. */
export function toTime(value: unknown, field: string, timeZone = ""): number {
  const time = asTime(value, field, timeZone);
  if (Math.abs(time) < YEAR_10000) return time;
  throw refusal(field, value, 'a date: a timestamp in milliseconds or seconds, or text such as "2025-03-09 14:05"');
}

/** In milliseconds, from seconds, a number with its unit, or a time such as Tasmota's "2T03:04:05". */
export function toDuration(value: unknown, field: string): number {
  const clock = /^(?:(\d+)T)?(\d+):(\d\d):(\d\d)$/.exec(asText(value, field)?.trim() ?? "");
  if (clock) return [DAY, HOUR, MINUTE, SECOND].reduce((sum, unit, at) => sum + unit * Number(clock[at + 1] ?? 0), 0);
  const quantity = asQuantity(value, field);
  const unit = quantity && Object.hasOwn(DURATION_UNITS, quantity.unit) && DURATION_UNITS[quantity.unit];
  if (!quantity || !unit) throw refusal(field, value, "a duration in seconds");
  return quantity.value * unit;
}
