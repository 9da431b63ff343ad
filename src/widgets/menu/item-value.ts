// One item's value: reading it, stepping it and writing it out.
import { clamp } from "../../values/clamp";
import { listOr, refusal } from "../../values/errors";
import { asQuantity } from "../../values/number";
import { boolean, number } from "../../values/settings";
import { asKeyword } from "../../values/text";
import type { ChoiceItem, NumberItem, SwitchItem, Value } from "./items";

export const MOST_DECIMALS = 9;
const MOST_LISTED_OPTIONS = 8;

/** How many decimals write a number out, short of the noise of binary fractions. */
function decimalsOf(value: number): number {
  const rounded = Number(value.toFixed(MOST_DECIMALS));
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(value.toFixed(decimals)) !== rounded) decimals++;
  return decimals;
}

const written = (value: number, ...others: number[]): string =>
  value.toFixed(Math.max(...[value, ...others].map(decimalsOf)));

function toOptionValue({ options }: ChoiceItem, raw: unknown, field: string): Value {
  const word = asKeyword(raw, field);
  const reads = (text: Value): boolean => asKeyword(text, field) === word;
  const option =
    options.find(({ value }) => value === raw) ??
    options.find(({ value }) => reads(value)) ??
    options.find(({ label }) => reads(label)) ??
    options.find(({ value }) => typeof value === "number" && value === asQuantity(raw, field)?.value);
  if (option) return option.value;
  const listed = options.slice(0, MOST_LISTED_OPTIONS).map(({ value }) => String(value));
  throw refusal(field, raw, listOr(options.length > listed.length ? [...listed, "another of its options"] : listed));
}

/** Throws an InputError if the item cannot take it. */
export function toItemValue(item: SwitchItem | NumberItem | ChoiceItem, raw: unknown, field: string): Value {
  if (item.type === "switch") return boolean(false).read(raw, field);
  if (item.type === "choice") return toOptionValue(item, raw, field);
  return number(0, { min: item.min, max: item.max }).read(raw, field);
}

/** A number stops at the ends of its range, and a choice goes round. */
export function stepped(item: NumberItem | ChoiceItem, value: Value, by: 1 | -1): Value {
  if (item.type === "choice") {
    const { options } = item;
    return options.at((options.findIndex((option) => option.value === value) + by) % options.length)!.value;
  }
  const sum = Number(value) + by * item.step;
  const decimals = Math.max(decimalsOf(Number(value)), decimalsOf(item.step));
  // Adding 0 turns -0 into 0.
  return clamp(Number(sum.toFixed(decimals)) + 0, item.min, item.max);
}

export const withUnit = (text: string, unit: string): string => (unit && text ? `${text} ${unit}` : text);

/** A number has at least the decimals of its step, so that it keeps its width while it is edited. */
export function valueText(item: NumberItem | ChoiceItem, value: Value): string {
  if (item.type === "number") return withUnit(written(Number(value), item.step), item.unit);
  return item.options.find((option) => option.value === value)?.label ?? "";
}
