import { InputError, refusal } from "./errors";
import { type RawSettings, type Schema, type Setting, type Values, readSetting } from "./settings";
import { decodeText } from "./text";

/** Room for the items of a screen that holds pictures. */
const LONGEST_JSON = 2_000_000;

export function isRecord(value: unknown): value is RawSettings {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** The entries of an array, or of its JSON as text. */
export function toEntries(raw: unknown, field: string): unknown[] {
  let list = raw instanceof Uint8Array && raw.length <= LONGEST_JSON ? decodeText(raw) : raw;
  if (typeof list === "string" && list.length <= LONGEST_JSON) {
    try {
      list = JSON.parse(list.trim());
    } catch {
      // It is refused below, as text.
    }
  }
  if (!Array.isArray(list)) throw refusal(field, raw, "a list, or its JSON as text");
  return list as unknown[];
}

/** A list of at most so many objects. */
export function listSetting<T>(
  most: number,
  readEntry: (entry: RawSettings, field: string) => T,
): Setting<readonly T[]> {
  return {
    fallback: [],
    isList: true,
    read(raw, field) {
      const entries = toEntries(raw, field);
      if (entries.length > most)
        throw new InputError(`${field} has ${entries.length} entries, past the limit of ${most}. Use fewer.`);
      return Array.from(entries, (entry, at) => {
        if (!isRecord(entry)) throw refusal(`${field}[${at}]`, entry, "an object of settings");
        return readEntry(entry, `${field}[${at}]`);
      });
    },
  };
}

/** Reads the settings of one entry, whose errors name it: `rows[2].decimals`. */
export function readEntrySettings<S extends Schema>(schema: S, entry: RawSettings, field: string): Values<S> {
  const read = Object.entries(schema).map(([name, setting]) => [
    name,
    readSetting(setting, entry[name], `${field}.${name}`),
  ]);
  return Object.fromEntries(read) as Values<S>;
}
