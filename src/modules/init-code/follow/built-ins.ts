import { lastPart } from "../names/words";
import { isTypeWord } from "../parse/expressions";
import type { Expression } from "../parse/syntax";
import { LONGEST_LIST } from "./operators";
import type { Reading } from "./reading";
import { bytesOf } from "./senders";
import { type Value, itemsOf, known, listOf, unknown } from "./values";

/** Undefined: the result is not known. */
type BuiltIn = (values: Value[]) => Value | undefined;

function numeric(work: (...numbers: number[]) => Value | undefined): BuiltIn {
  return (values) => {
    const numbers = values.flatMap((value) => (value.kind === "number" ? [value.value] : []));
    return numbers.length > 0 && numbers.length === values.length ? work(...numbers) : undefined;
  };
}

function counting(length: number, item: (at: number) => number): Value | undefined {
  return length <= LONGEST_LIST ? listOf(Array.from({ length }, (_, at) => known(item(at)))) : undefined;
}

const same: BuiltIn = ([value]) => value;
const length: BuiltIn = ([list]) => (list?.kind === "list" ? known(list.items.length) : undefined);
const zeros = numeric((count) => counting(count, () => 0));
const bytes: BuiltIn = ([from = listOf([])]) => (from.kind === "list" ? listOf(itemsOf(from)) : zeros([from]));

/** In items, not bytes: it is only ever divided by an item's size, or given as a number of bytes. */
function sizeOf(value: Value | undefined): number {
  if (value?.kind !== "list") return value?.kind === "unknown" && !isTypeWord(value.name) ? NaN : 1;
  const first = value.items.at(0);
  return value.items.length * (first?.kind === "list" ? first.items.length : 1);
}

const range = numeric((...limits) => {
  const [start, end, step = 1] = limits.length === 1 ? [0, limits[0]] : limits;
  // A longer loop waits or paints, and is cut short anyway.
  return counting(Math.min(Math.ceil((end - start) / step), LONGEST_LIST), (at) => start + at * step);
});

const BUILT_INS: readonly (readonly [RegExp, BuiltIn])[] = [
  [/^(?:const|int|byte|uint8_t|uint8|memoryview|PSTR|F|Number)$/, same],
  [/^(?:bytes|bytearray|list|tuple|Buffer\.from|Buffer|Buffer\.alloc|Uint8Array|Uint8Array\.from)$/, bytes],
  [/^(?:len|ARRAY_SIZE|_?countof|COUNT_OF|count_of)$/, length],
  [/^sizeof$/, ([value]) => (sizeOf(value) > 0 ? known(sizeOf(value)) : undefined)],
  [/^pgm_read_byte(?:_near)?$/, ([list]) => (list?.kind === "list" ? list.items[list.from] : undefined)],
  [/^x?range$/, range],
  [/^(?:BIT|_BV)$/, numeric((bit) => known(2 ** bit))],
  [/^(?:Math\.)?min$/, numeric((a, b) => known(Math.min(a, b)))],
  [/^(?:Math\.)?max$/, numeric((a, b) => known(Math.max(a, b)))],
  [/^(?:bool|str|hex|abs|float|dict|type|enumerate|zip|ord|chr|round|Math\.\w+)$/, () => undefined],
];

function builtIn(name: string): BuiltIn | undefined {
  return BUILT_INS.find(([pattern]) => pattern.test(name))?.[1];
}

const isListMethod = ({ text, parts }: Expression): boolean =>
  (parts.length > 0 ? /\.(?:append|extend|push)$/ : /\.(?:data|size)$/).test(text);

export const isBuiltIn = (call: Expression): boolean => builtIn(call.text) !== undefined || isListMethod(call);

/** The result of a call that belongs to the language, or undefined for any other. */
export function callBuiltIn(reading: Reading, call: Expression, values: Value[]): Value | undefined {
  const { text, line } = call;
  const work = builtIn(text);
  if (work) {
    const value = work(values) ?? values.find(({ kind }) => kind === "unknown") ?? unknown(`${text}()`, line);
    if (value.kind === "list") reading.budget.spend(value.items.length >> 3, line);
    return value;
  }
  if (!isListMethod(call)) return undefined;
  const [holder, method] = [text.replace(/\.\w+$/, ""), lastPart(text)];
  const list = reading.scope.get(holder);
  if (list?.kind !== "list") return unknown(holder, line);
  for (const value of method === "extend" ? bytesOf(reading, values, line) : values) list.items.push(value);
  return method === "data" ? list : known(list.items.length);
}
