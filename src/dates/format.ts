import { relativeFormatter } from "./intl";
import type { DateStyle } from "./settings";
import { DAY, HOUR, MINUTE, SECOND } from "./time-zone";
import { formatTokens, tickOf } from "./tokens";

/** Text, and how long it stays true. */
export interface TimedText {
  readonly text: string;
  readonly lastsMs: number;
}

/** Timers run on another clock than dates, and may fire a hair before the boundary. */
const PAST_THE_BOUNDARY_MS = 3;
const RELATIVE_UNITS = [
  ["year", 365 * DAY],
  ["month", 30 * DAY],
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
] as const;
const DURATION_UNITS = [
  ["d", DAY],
  ["h", HOUR],
  ["m", MINUTE],
  ["s", SECOND],
] as const;

const untilNext = (tick: number, time: number): number => tick - (((time % tick) + tick) % tick) + PAST_THE_BOUNDARY_MS;

/** Its two largest units: "3d 4h", "12m 05s". */
export function formatDuration(ms: number): string {
  const length = Math.abs(ms);
  const largest = DURATION_UNITS.findIndex(([, unit]) => length >= unit || unit === SECOND);
  const [[name, unit], next] = [DURATION_UNITS[largest], DURATION_UNITS.at(largest + 1)];
  const rest = next && String(Math.floor((length % unit) / next[1])).padStart(unit === DAY ? 1 : 2, "0") + next[0];
  return `${ms <= -SECOND ? "-" : ""}${Math.floor(length / unit)}${name}${rest ? ` ${rest}` : ""}`;
}

function formatRelative(ahead: number, locale: string): string {
  const [name, unit] = RELATIVE_UNITS.find(([, length]) => Math.abs(ahead) >= length) ?? [];
  if (!name || !unit) return relativeFormatter(locale, "auto").format(0, "second");
  return relativeFormatter(locale, "always").format(Math.trunc(ahead / unit), name);
}

/** What moves is looked at once a minute at least, which also catches a jump of the machine's clock. */
export function formatTime(time: number | "now", { dateFormat, locale, timeZone }: DateStyle): TimedText {
  const now = Date.now();
  const moment = time === "now" ? now : time;
  if (dateFormat === "duration") return { text: formatDuration(time === "now" ? 0 : time), lastsMs: Infinity };
  if (dateFormat === "relative")
    return { text: formatRelative(moment - now, locale), lastsMs: untilNext(MINUTE, now - moment) };
  const lastsMs = time === "now" ? untilNext(tickOf(dateFormat), now) : Infinity;
  return { text: formatTokens(moment, dateFormat, locale, timeZone), lastsMs };
}
