// Intl costs 8 MB at first use, so it is reached only for names, a locale or a time zone that a flow asks for.
const MOST_FORMATTERS = 32;
const formatters = new Map<string, Intl.DateTimeFormat | Intl.RelativeTimeFormat>();

function cached<T extends Intl.DateTimeFormat | Intl.RelativeTimeFormat>(key: string, make: () => T): T {
  if (!formatters.has(key) && formatters.size >= MOST_FORMATTERS) formatters.clear();
  const formatter = (formatters.get(key) as T | undefined) ?? make();
  formatters.set(key, formatter);
  return formatter;
}

/** A blank locale is the machine's. Dates are reckoned in the Gregorian calendar and Latin digits, whatever the locale. */
export function dateFormatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const all = { calendar: "gregory", numberingSystem: "latn", ...options };
  return cached(JSON.stringify([locale, options]), () => new Intl.DateTimeFormat(locale || undefined, all));
}

export function relativeFormatter(locale: string, numeric: "auto" | "always"): Intl.RelativeTimeFormat {
  return cached(`${locale} ${numeric}`, () => new Intl.RelativeTimeFormat(locale || undefined, { numeric }));
}

export function partOf(parts: readonly Intl.DateTimeFormatPart[], type: Intl.DateTimeFormatPartTypes): string {
  return parts.find((part) => part.type === type)?.value ?? "";
}
