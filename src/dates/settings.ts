import { InputError, describe, refusal } from "../values/errors";
import { type Setting, type Values, name } from "../values/settings";
import { dateFormatter } from "./intl";
import { toDuration, toTime } from "./parse";
import { withoutLiterals } from "./tokens";

/** Habits from other tools, which Moment's tokens would turn into a wrong date without a word. */
const MISTAKES: readonly [RegExp, string][] = [
  [/%[a-zA-Z]/, "% codes are not known"],
  [/yy/, "the year is YYYY and the day DD"],
  [/[Hh]:MM|MM:[sS]/, "MM is the month, and the minutes are mm"],
  [/:SS(?!S)/, "the seconds are ss"],
  [/(?<!d)dd[./-]M|M[./-]dd(?!d)/, "dd is a weekday, and the day of the month is DD"],
  [/(?<!m)mm[./-]Y|Y[./-]mm/, "mm are the minutes, and the month is MM"],
];

const typed = name();

const dateFormat: Setting<string> = {
  fallback: "",
  read(raw, field) {
    const format = typed.read(raw, field);
    if (/^(relative|duration)$/i.test(format)) return format.toLowerCase();
    const [, mistake] = MISTAKES.find(([pattern]) => pattern.test(withoutLiterals(format))) ?? [];
    if (mistake)
      throw new InputError(`${field} is ${describe(raw)}, but ${mistake}. Write it like YYYY-MM-DD HH:mm:ss.`);
    return format;
  },
};

/** A setting that Intl must know. It throws a RangeError at what it cannot read. */
function knownToIntl(read: (text: string) => string | undefined, accepted: string): Setting<string> {
  return {
    fallback: "",
    read(raw, field) {
      const text = typed.read(raw, field);
      try {
        const known = read(text);
        if (known) return known;
      } catch {
        // It is refused below.
      }
      throw refusal(field, raw, accepted);
    },
  };
}

export const dateSettings = {
  dateFormat,
  locale: knownToIntl(
    // Linux writes "de_DE.UTF-8".
    (text) => Intl.DateTimeFormat.supportedLocalesOf(text.replace(/\..*/, "").replaceAll("_", "-"))[0],
    'a language code such as "en-GB" or "de"',
  ),
  timeZone: knownToIntl((text) => {
    const timeZone = text.replace(/\s*\/\s*/g, "/").replaceAll(" ", "_");
    return dateFormatter("en", { timeZone, timeZoneName: "longOffset" }) && timeZone;
  }, 'a time zone such as "Europe/Berlin" or "UTC"'),
};

export type DateStyle = Values<typeof dateSettings>;

/** The moment or the length of time that a value means in this style, in milliseconds. */
export function readTime(value: unknown, field: string, { dateFormat: format, timeZone }: DateStyle): number {
  return format === "duration" ? toDuration(value, field) : toTime(value, field, timeZone);
}
