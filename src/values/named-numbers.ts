import { InputError, refusal } from "./errors";
import { parsedIfJson } from "./json";
import { limitWords, limits } from "./limits";
import { toNumber } from "./number";
import { asList } from "./points";

export interface NamedNumber {
  name: string;
  value: number;
}

/** One number, a list of them, or `{name: number}`. */
export function toNamedNumbers(raw: unknown, field: string): NamedNumber[] {
  const value = parsedIfJson(raw, field);
  const series = asList(value, field)?.map((item, at) => toNumber(item, `${field}[${at}]`));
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
