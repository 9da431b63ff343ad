import { InputError, listOr, refusal } from "./errors";
import { limitWords, limits } from "./limits";
import { quantityOrNaN } from "./number";
import { asKeyword, asText } from "./text";

/** One property of a node. The runtime reads with it and the editor validates with it, so it uses no Node API. */
export interface Setting<T> {
  /** What a blank means. */
  readonly fallback: T;
  readonly choices?: readonly (string | number)[];
  /** It is saved as an array, and edited as a list. */
  readonly isList?: boolean;
  /** Gets a value that is not blank. Throws an InputError. */
  read(raw: unknown, field: string): T;
}

export type Schema = Record<string, Setting<unknown>>;
export type Values<S extends Schema> = { [Name in keyof S]: S[Name]["fallback"] };
export type RawSettings = Readonly<Record<string, unknown>>;

export function isBlank(raw: unknown): boolean {
  return raw === undefined || raw === null || (typeof raw === "string" && raw.trim() === "");
}

/** The NAME of a value that reads `${NAME}`. */
export function environmentVariable(raw: unknown): string | undefined {
  return typeof raw === "string" ? /^\$\{([\w$][\w.$-]*)\}$/.exec(raw.trim())?.[1] : undefined;
}

export function readSetting<T>(setting: Setting<T>, raw: unknown, field: string): T {
  if (isBlank(raw)) return setting.fallback;
  const variable = environmentVariable(raw);
  if (variable) throw new InputError(`${field} needs the environment variable ${variable}, which is not set.`);
  return setting.read(raw, field);
}

export function readSettings<S extends Schema>(schema: S, raw: RawSettings): Values<S> {
  const entries = Object.entries(schema).map(([name, setting]) => [name, readSetting(setting, raw[name], name)]);
  return Object.fromEntries(entries) as Values<S>;
}

interface Range {
  min?: number;
  max?: number;
  whole?: boolean;
  /** The units that may follow the number. Left out: any, as for the ends of a sensor's range. */
  units?: readonly string[];
}

export function number<F extends number | undefined>(fallback: F, range: Range = {}): Setting<number | F> {
  const { min = -Infinity, max = Infinity, whole = false, units } = range;
  const accepted = `a ${whole ? "whole " : ""}number${max < Infinity ? ` from ${min} to ${max}` : ""}`;
  return {
    fallback,
    read(raw, field) {
      const { value, unit } = quantityOrNaN(raw, field);
      const unitFits = !unit || !units || units.includes(unit.toLowerCase());
      if (value >= min && value <= max && unitFits && (!whole || Number.isInteger(value))) return value;
      throw refusal(field, raw, accepted);
    },
  };
}

export function integer<F extends number | undefined>(fallback: F, min: number, max: number): Setting<number | F> {
  return number(fallback, { min, max, whole: true, units: [] });
}

export function decimals(): Setting<number | undefined> {
  return integer(undefined, 0, 20);
}

export function seconds(fallback: number, range: Range = {}): Setting<number> {
  return number(fallback, { min: 0, max: limits.seconds, ...range, units: ["s", "sec", "seconds"] });
}

export function milliseconds(fallback: number, max: number): Setting<number> {
  return number(fallback, { min: 0, max, units: ["ms"] });
}

export function asSwitch(raw: unknown, field: string): boolean | undefined {
  const word = asKeyword(raw, field) ?? "";
  if (["true", "1", "on", "yes"].includes(word)) return true;
  return ["false", "0", "off", "no"].includes(word) ? false : undefined;
}

export function boolean(fallback: boolean): Setting<boolean> {
  return {
    fallback,
    read(raw, field) {
      const value = asSwitch(raw, field);
      if (value === undefined) throw refusal(field, raw, "true or false");
      return value;
    },
  };
}

const comparable = (word: string): string => word.replace(/(?<=\p{L})[ _-]/gu, "").replace("centre", "center");

/** The first choice is the default. */
export function oneOf<const T extends readonly (string | number)[]>(...choices: T): Setting<T[number]> {
  const byWord = new Map(choices.map((choice) => [comparable(String(choice).toLowerCase()), choice]));
  return {
    fallback: choices[0],
    choices,
    read(raw, field) {
      const choice = byWord.get(comparable(asKeyword(raw, field) ?? ""));
      if (choice === undefined) throw refusal(field, raw, listOr(choices));
      return choice;
    },
  };
}

/** This word, or true or false as people write them. */
export function switchOr<const T extends string>(choice: T): Setting<boolean | T> {
  return {
    fallback: false,
    choices: ["false", "true", choice],
    read(raw, field) {
      const value = asKeyword(raw, field) === choice ? choice : asSwitch(raw, field);
      if (value === undefined) throw refusal(field, raw, `true, false or ${choice}`);
      return value;
    },
  };
}

/** Free text, kept as typed. */
export function text(): Setting<string> {
  return {
    fallback: "",
    read(raw, field) {
      const typed = typeof raw === "number" ? String(raw) : asText(raw, field);
      if (typed === undefined) throw refusal(field, raw, "text");
      return typed;
    },
  };
}

/** The name of a page or a box. */
export function name(): Setting<string> {
  const free = text();
  return {
    fallback: "",
    read(raw, field) {
      const typed = free.read(raw, field).trim().normalize();
      if (typed.length > limits.nameCharacters)
        throw refusal(field, raw, `a name of at most ${limitWords.nameCharacters}`);
      return typed;
    },
  };
}
