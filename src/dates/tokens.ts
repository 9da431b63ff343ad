// Moment's tokens, which Node-RED's users know from its Inject and Change nodes.
import { dateFormatter, partOf } from "./intl";
import { DAY, MINUTE, SECOND, zoneOffset } from "./time-zone";

interface Moment {
  readonly time: number;
  /** Its UTC fields are what the zone's clocks show. */
  readonly wall: Date;
  readonly offset: number;
  readonly locale: string;
  /** Many languages name a month differently beside a day. */
  readonly hasDay: boolean;
}

const padded = (value: number, length = 2): string => String(value).padStart(length, "0");
const named = ({ wall, locale }: Moment, options: Intl.DateTimeFormatOptions): string =>
  dateFormatter(locale, { ...options, timeZone: "UTC" }).format(wall);

function monthName(moment: Moment, month: "short" | "long"): string {
  const besideDay =
    moment.hasDay &&
    partOf(
      dateFormatter(moment.locale, { day: "numeric", month, timeZone: "UTC" }).formatToParts(moment.wall),
      "month",
    );
  return besideDay && /\D/.test(besideDay) ? besideDay : named(moment, { month });
}

function ordinal(day: number, locale: string): string {
  const language = dateFormatter(locale, {}).resolvedOptions().locale.split("-")[0];
  if (language !== "en")
    return /^(de|da|nb|nn|no|fi|cs|sk|pl|hu|hr|sl|et|lv)$/.test(language) ? `${day}.` : String(day);
  return `${day}${(day < 11 || day > 13 ? ["th", "st", "nd", "rd"][day % 10] : undefined) ?? "th"}`;
}

const dayOfYear = (wall: Date): number =>
  Math.floor((wall.getTime() - Date.UTC(wall.getUTCFullYear(), 0, 1)) / DAY) + 1;

/** An ISO week belongs to the year of its Thursday. */
function isoWeek(wall: Date): number {
  return Math.ceil(dayOfYear(new Date(wall.getTime() + (4 - (wall.getUTCDay() || 7)) * DAY)) / 7);
}

function offsetText(offset: number, separator: string): string {
  const minutes = Math.abs(offset) / MINUTE;
  return `${offset < 0 ? "-" : "+"}${padded(Math.floor(minutes / 60))}${separator}${padded(minutes % 60)}`;
}

const NUMBERS: Record<string, (wall: Date) => number> = {
  M: (wall) => wall.getUTCMonth() + 1,
  D: (wall) => wall.getUTCDate(),
  H: (wall) => wall.getUTCHours(),
  h: (wall) => wall.getUTCHours() % 12 || 12,
  k: (wall) => wall.getUTCHours() || 24,
  m: (wall) => wall.getUTCMinutes(),
  s: (wall) => wall.getUTCSeconds(),
  W: isoWeek,
  w: isoWeek,
};
const TIME = { hour: "numeric", minute: "2-digit" } as const;
const LONG_DATE = { year: "numeric", month: "long", day: "numeric" } as const;

type Token = (moment: Moment) => string | number;

const TOKENS: Record<string, Token> = {
  ...Object.fromEntries(
    Object.entries(NUMBERS).flatMap(([letter, read]): [string, Token][] => [
      [letter, ({ wall }: Moment) => read(wall)],
      [letter + letter, ({ wall }: Moment) => padded(read(wall))],
    ]),
  ),
  YYYY: ({ wall }) => wall.getUTCFullYear(),
  YY: ({ wall }) => padded(wall.getUTCFullYear() % 100),
  Q: ({ wall }) => Math.floor(wall.getUTCMonth() / 3) + 1,
  MMMM: (moment) => monthName(moment, "long"),
  MMM: (moment) => monthName(moment, "short"),
  DDDD: ({ wall }) => padded(dayOfYear(wall), 3),
  DDD: ({ wall }) => dayOfYear(wall),
  Do: ({ wall, locale }) => ordinal(wall.getUTCDate(), locale),
  dddd: (moment) => named(moment, { weekday: "long" }),
  ddd: (moment) => named(moment, { weekday: "short" }),
  dd: (moment) => [...named(moment, { weekday: "short" })].slice(0, 2).join(""),
  d: ({ wall }) => wall.getUTCDay(),
  E: ({ wall }) => wall.getUTCDay() || 7,
  A: ({ wall }) => (wall.getUTCHours() < 12 ? "AM" : "PM"),
  a: ({ wall }) => (wall.getUTCHours() < 12 ? "am" : "pm"),
  SSS: ({ wall }) => padded(wall.getUTCMilliseconds(), 3),
  SS: ({ wall }) => padded(Math.floor(wall.getUTCMilliseconds() / 10)),
  S: ({ wall }) => Math.floor(wall.getUTCMilliseconds() / 100),
  Z: ({ offset }) => offsetText(offset, ":"),
  ZZ: ({ offset }) => offsetText(offset, ""),
  X: ({ time }) => Math.floor(time / SECOND),
  x: ({ time }) => time,
  LT: (moment) => named(moment, TIME),
  LTS: (moment) => named(moment, { ...TIME, second: "2-digit" }),
  L: (moment) => named(moment, { year: "numeric", month: "2-digit", day: "2-digit" }),
  l: (moment) => named(moment, {}),
  ll: (moment) => named(moment, { ...LONG_DATE, month: "short" }),
  LL: (moment) => named(moment, LONG_DATE),
  LLL: (moment) => named(moment, { ...LONG_DATE, ...TIME }),
  LLLL: (moment) => named(moment, { ...LONG_DATE, ...TIME, weekday: "long" }),
};

const LONGEST_FIRST = Object.keys(TOKENS).sort((a, b) => b.length - a.length);
const PIECE = new RegExp(`\\[([^\\]]*)\\]|${LONGEST_FIRST.join("|")}`, "g");

/** The format without the text in its square brackets. */
export const withoutLiterals = (format: string): string => format.replace(/\[[^\]]*\]/g, " ");

export function formatTokens(time: number, format: string, locale: string, timeZone: string): string {
  const offset = zoneOffset(time, timeZone);
  const moment = { time, offset, locale, wall: new Date(time + offset), hasDay: withoutLiterals(format).includes("D") };
  return format.replace(PIECE, (piece, literal: string | undefined) =>
    // An inline icon keeps its brackets.
    literal?.startsWith("mdi:") ? piece : (literal ?? String(TOKENS[piece](moment))),
  );
}

/** How often a clock in this format changes. Every zone's hours and days begin with a minute of UTC. */
export function tickOf(format: string): number {
  const tokens = withoutLiterals(format);
  if (/x|(?<!LT)S/.test(tokens)) return SECOND / 10;
  return /[sX]|LTS/.test(tokens) ? SECOND : MINUTE;
}
