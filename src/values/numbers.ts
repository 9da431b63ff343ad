import { InputError, refusal } from "./errors";
import { limitWords, limits } from "./limits";
import { toNumber } from "./number";
import { asList } from "./points";
import { decodeText } from "./text";

export interface NamedNumber {
  name: string;
  value: number;
}

/** MQTT and HTTP deliver JSON as text or bytes, unless told to parse it. */
export function unpacked(raw: unknown): unknown {
  const text = raw instanceof Uint8Array && raw.length <= limits.points * 30 ? decodeText(raw) : raw;
  if (typeof text !== "string" || text.length > limits.textCharacters || !text.trimStart().startsWith("{")) return text;
  try {
    return JSON.parse(text.trim());
  } catch {
    return text;
  }
}

/** A list of numbers, or undefined if the value is no list. */
function asSeries(raw: unknown, field: string): number[] | undefined {
  return asList(unpacked(raw), field)?.map((item, at) => toNumber(item, `${field}[${at}]`));
}

/** One number, a list of them, or `{name: number}`. */
export function toNamedNumbers(raw: unknown, field: string): NamedNumber[] {
  const value = unpacked(raw);
  const series = asSeries(value, field);
  if (!series && (typeof value !== "object" || value === null || ArrayBuffer.isView(value))) {
    return [{ name: "", value: toNumber(value, field) }];
  }
  const names = series ? [] : Object.keys(value as object);
  const count = series?.length ?? names.length;
  if (count === 0) throw refusal(field, raw, "a number, a list of numbers, or {label: number}");
  if (count > limits.bars)
    throw new InputError(`${field} has ${count} values, past the limit of ${limitWords.bars}. Send fewer.`);
  return (
    series?.map((item) => ({ name: "", value: item })) ??
    names.map((name) => ({ name, value: toNumber((value as Record<string, unknown>)[name], `${field}.${name}`) }))
  );
}

export function requireRange(min: number | undefined, max: number | undefined, field = "max"): void {
  if (min !== undefined && max !== undefined && min >= max) throw refusal(field, max, `a number above min, ${min}`);
}
