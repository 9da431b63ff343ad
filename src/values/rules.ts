import { InputError, describe, listOr, refusal } from "./errors";
import { limits } from "./limits";
import { isRecord, listSetting } from "./list-setting";
import { asQuantity } from "./number";
import { type RawSettings, type Schema, type Setting, isBlank, oneOf, readSetting } from "./settings";
import { asKeyword } from "./text";

export const comparison = oneOf("eq", "neq", "lt", "lte", "gt", "gte", "else");

/** A value as rules compare it. */
interface Comparable {
  readonly text: string;
  readonly number?: { readonly value: number; readonly unit: string };
}

export interface Rule {
  readonly when: (typeof comparison)["fallback"];
  readonly than: Comparable;
  /** Settings, already read. */
  readonly set: RawSettings;
  /** What to draw in place of the value. */
  readonly value?: unknown;
}

const LONGEST_COMPARED = 1000;

function toComparable(value: unknown, field: string): Comparable | undefined {
  if (value === null) return { text: "null" };
  if ((typeof value === "string" || value instanceof Uint8Array) && value.length > LONGEST_COMPARED) return undefined;
  const text = asKeyword(value, field);
  return text === undefined ? undefined : { text, number: asQuantity(value, field) };
}

/** Below, at or above 0. NaN where the two have no order, as a word and a number have none. */
function compare(a: Comparable | undefined, b: Comparable): number {
  if (!a || !a.number !== !b.number) return NaN;
  if (!a.number || !b.number) return a.text === b.text ? 0 : a.text < b.text ? -1 : 1;
  const [unit, other] = [a.number.unit.toLowerCase(), b.number.unit.toLowerCase()];
  return unit && other && unit !== other ? NaN : a.number.value - b.number.value;
}

const HOLDS: Record<Rule["when"], (order: number) => boolean> = {
  eq: (order) => order === 0,
  neq: (order) => order !== 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
  else: () => true,
};

/** The first rule that the value meets. Where there is no value at all, only `else` holds. */
export function matchingRule(rules: readonly Rule[], value: unknown, field: string): Rule | undefined {
  if (rules.length === 0) return undefined;
  if (value === undefined) return rules.find(({ when }) => when === "else");
  const comparable = toComparable(value, field);
  return rules.find(({ when, than }) => HOLDS[when](compare(comparable, than)));
}

function readSet(schema: Schema, raw: unknown, field: string): Pick<Rule, "set" | "value"> {
  if (!isRecord(raw)) throw refusal(field, raw, 'the settings to apply, such as {"blink": true}');
  const names = ["value", ...Object.keys(schema)];
  const rule: { set: Record<string, unknown>; value?: unknown } = { set: {} };
  for (const [key, value] of Object.entries(raw)) {
    const name = names.find((known) => known.toLowerCase() === key.trim().toLowerCase());
    if (!name)
      throw new InputError(`${field} has ${describe(key)}, which is not a setting here. Use ${listOr(names)}.`);
    if (name === "value") rule.value = value;
    else rule.set[name] = readSetting(schema[name], value, `${field}.${key}`);
  }
  return rule;
}

/** Rules that may set any of the schema's settings. */
export function rulesFor(schema: Schema): Setting<readonly Rule[]> {
  return listSetting(limits.rules, (entry, field) => {
    const when = readSetting(comparison, entry.when, `${field}.when`);
    const than = toComparable(when === "else" ? "" : entry.than, `${field}.than`);
    const isOrdering = !["eq", "neq", "else"].includes(when);
    if (!than || (isOrdering && isBlank(entry.than)))
      throw refusal(`${field}.than`, entry.than, "the number or text to compare with");
    return { when, than, ...readSet(schema, entry.set, `${field}.set`) };
  });
}
