import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import type { Expression } from "../parse/syntax";
import { unexpected } from "../parse/tokens";
import { type Value, itemsOf, known, listOf, truthOf, unknown } from "./values";

const LITERAL = /^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+(?:\.\d+)?)(?:u8|u?l{0,2})$/i;
/** A list that the code makes longer than this is a picture, whose bytes do not matter. */
export const LONGEST_LIST = 512;

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&": (a, b) => a & b,
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "//": (a, b) => Math.floor(a / b),
  "%": (a, b) => a % b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function literal({ text, line }: Expression): Value {
  const digits = LITERAL.exec(text.replaceAll("_", ""))?.[1];
  if (digits === undefined)
    return { ...unknown(text, line), problem: unexpected({ text, line }, "a number such as 0xAE") };
  if (!/^0\d+$/.test(digits) || Number(digits) < 8) return known(Number(digits));
  const message = `${describe(digits)} could be octal, decimal or hex. Write it with 0x, or without the 0.`;
  return { ...unknown(text, line), problem: new LineError(line, message) };
}

/** Undefined where that is not known. Only Python's tuples are compared, so lists need no more depth than one. */
function areEqual(a: Value, b: Value, isItem = false): boolean | undefined {
  if (a.kind === "unknown" || b.kind === "unknown") return undefined;
  if (a.kind === "number" && b.kind === "number") return a.value === b.value;
  if (a.kind === "text" && b.kind === "text") return a.text === b.text;
  if (a.kind !== "list" || b.kind !== "list") return false;
  if (a.items.length !== b.items.length) return false;
  if (isItem || a.items.length > LONGEST_LIST) return undefined;
  const verdicts = a.items.map((item, at) => areEqual(item, b.items[at], true));
  return verdicts.includes(undefined) ? undefined : !verdicts.includes(false);
}

function compared(operator: string, a: Value, b: Value): boolean | undefined {
  if (operator !== "in") {
    const equal = areEqual(a, b);
    return equal === undefined ? undefined : equal === (operator === "==");
  }
  if (b.kind !== "list" || b.items.length > 32) return undefined;
  const verdicts = b.items.map((item) => areEqual(a, item));
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

/** Python joins and repeats lists, and C moves a pointer along one. */
function onList(operator: string, a: Value, b: Value, isPython: boolean): Value | undefined {
  if (a.kind !== "list" || a.items.length > LONGEST_LIST) return undefined;
  if (b.kind === "list") return operator === "+" ? listOf([...itemsOf(a), ...itemsOf(b)]) : undefined;
  if (b.kind !== "number" || !Number.isInteger(b.value) || b.value < 0) return undefined;
  if (!isPython) return operator === "+" ? { ...a, from: a.from + b.value } : undefined;
  const length = a.items.length * b.value;
  if (operator !== "*" || length > LONGEST_LIST) return undefined;
  return listOf(Array.from({ length }, (_, at) => a.items[at % a.items.length]));
}

export function binary({ text, line }: Expression, a: Value, b: Value, isPython: boolean): Value {
  if (["==", "!=", "in"].includes(text)) {
    const verdict = compared(text, a, b);
    if (verdict !== undefined) return known(verdict);
  } else if (a.kind === "number" && b.kind === "number") {
    return { ...known(ARITHMETIC[text](a.value, b.value)), line: a.line };
  }
  // JavaScript makes a key such as "128x64" this way.
  const [left, right] = [a, b].map((value) =>
    value.kind === "text" ? value.text : value.kind === "number" ? String(value.value) : undefined,
  );
  if (text === "+" && left && right) return { kind: "text", text: (left + right).slice(0, LONGEST_LIST) };
  return onList(text, a, b, isPython) ?? [a, b].find(({ kind }) => kind === "unknown") ?? unknown(text, line);
}

export function unary({ text, line }: Expression, value: Value): Value {
  if (value.kind === "unknown") return value;
  if (text === "!") return known(!truthOf(value));
  if (text === "&") return value.kind === "number" ? listOf([value]) : value;
  if (value.kind !== "number") return unknown(text, line);
  return text === "+" ? value : known(text === "~" ? ~value.value : -value.value);
}
