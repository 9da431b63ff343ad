import { LineError, type WrittenByte } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";

export interface Known {
  readonly kind: "number";
  readonly value: number;
  /** Where it stands in a table. */
  readonly line?: number;
  readonly sentAs?: WrittenByte["sentAs"];
}

/** An array, or a pointer into one. An empty one also stands for NULL and None. */
export interface List {
  readonly kind: "list";
  readonly items: Value[];
  readonly from: number;
}

/** It is an error only if a byte or a branch depends on it. */
export interface Unknown {
  readonly kind: "unknown";
  /** The name that lacks a value. */
  readonly name: string;
  readonly line: number;
  /** It is what a call returned: whether that worked, or a handle. */
  readonly isOutcome?: true;
  /** The code gave it a value that could not be followed, so none may be assumed. */
  readonly wasSet?: true;
  /** A better explanation than that the name has no value. */
  readonly problem?: LineError;
  readonly sentAs?: WrittenByte["sentAs"];
}

export type Value =
  | Known
  | List
  | Unknown
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "fields"; readonly fields: Map<string, Value> };

export const known = (value: number | boolean): Known => ({ kind: "number", value: Number(value) });
export const listOf = (items: Value[]): List => ({ kind: "list", items, from: 0 });
export const unknown = (name: string, line: number): Unknown => ({ kind: "unknown", name, line });
export const outcome = (name: string, line: number): Unknown => ({ ...unknown(name, line), isOutcome: true });
export const itemsOf = ({ items, from }: List): Value[] => items.slice(from);

/** Whether a condition holds. Undefined: that is not known. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind === "unknown") return undefined;
  if (value.kind === "number") return value.value !== 0;
  if (value.kind === "text") return value.text !== "";
  return value.kind === "fields" || value.items.length > 0;
}

export function noValue({ name, line, problem }: Unknown): LineError {
  const cure = /^ox/i.test(name)
    ? "It starts with the letter O: write 0x with a zero."
    : "Paste its definition too, or write its value.";
  return problem ?? new LineError(line, `${describe(name)} has no known value. ${cure}`);
}
