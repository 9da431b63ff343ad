import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import { tooMuchCode } from "../budget";
import { ADDRESSES, type Sending, isHandleName, kindOfFlag } from "../names/call-names";
import { snakeCase } from "../names/words";
import type { Expression } from "../parse/syntax";
import type { Reading } from "./reading";
import { type Value, itemsOf, listOf, unknown } from "./values";
import { MOST_BYTES, type SentByte } from "./wire";

// Which arguments of a sending call are bytes. The others say which display, how many, or at what level of D/C#.

export interface Argument {
  readonly written: Expression;
  readonly value: Value;
}

const FLAG_VALUES = [0x00, 0x01, 0x40, 0x80, 0xc0];

/** The numbers in these values and the lists among them, in order. */
export function bytesOf({ budget }: Reading, values: readonly Value[], line: number): SentByte[] {
  const bytes: SentByte[] = [];
  const add = (value: Value): void => {
    if (bytes.length > MOST_BYTES) throw tooMuchCode(line);
    if (value.kind === "list") budget.nested(line, () => itemsOf(value).forEach(add));
    else if (value.kind === "number" || value.kind === "unknown") bytes.push({ ...value, line: value.line ?? line });
    else bytes.push(unknown(value.kind === "text" ? value.text : "{…}", line));
  };
  values.forEach(add);
  budget.spend(bytes.length, line);
  return bytes;
}

const nameOf = ({ written }: Argument): string => (written.kind === "unary" ? written.parts[0] : written).text;

function isHandle(argument: Argument): boolean {
  const { value } = argument;
  const name = nameOf(argument);
  if (value.kind === "unknown") return value.isOutcome === true || isHandleName(name) || isHandleName(value.name);
  if (value.kind !== "number") return value.kind !== "list";
  return (
    isHandleName(name) && (/addr/i.test(name) ? ADDRESSES.includes(value.value) : /i2c|iic|spi|port|bus|fd/i.test(name))
  );
}

/** An array called `cmd` is no flag, nor is a CONTRAST_CMD that stands for an opcode. */
function flagOf({ written, value }: Argument): "command" | "data" | undefined {
  if (value.kind === "text") return kindOfFlag(value.text);
  const isConstant = value.kind === "number" && FLAG_VALUES.includes(value.value) && /[A-Z]/.test(written.text);
  return written.kind === "name" && (isConstant || value.kind === "unknown") ? kindOfFlag(written.text) : undefined;
}

/** The level of D/C# that one argument gives to the others, as in `put(0xAE, OLED_CMD)`. */
export function flagAmong(given: readonly Argument[]): { kind: "command" | "data"; rest: Argument[] } | undefined {
  const flag = given.length > 1 ? given.findLast(flagOf) : undefined;
  const kind = flag && flagOf(flag);
  return kind && { kind, rest: given.filter((argument) => argument !== flag) };
}

/** C passes an array's length beside it. What follows that is a timeout or the like. */
function cutToLength(given: readonly Argument[], isPython: boolean): Value[] {
  const at = given.findLastIndex(({ value }) => value.kind === "list");
  const values = given.map(({ value }) => value);
  const [list, length] = [values[at], values.at(at + 1)];
  if (list?.kind !== "list") return values;
  const items = itemsOf(list);
  const before = given.slice(0, at).filter(({ written }) => !/^(?:sizeof|len)$|\.length$/.test(written.text));
  const isMeasured = !isPython || given[at + 1]?.written.text === "len";
  if (
    length &&
    (length.kind !== "number" || length.value > items.length || (!isMeasured && length.value !== items.length))
  ) {
    const { text, line } = given[at].written;
    const cure = "Send the whole array, or write its bytes out.";
    throw new LineError(line, `What follows ${describe(text)} is not its length, ${items.length}. ${cure}`);
  }
  return [...before.map(({ value }) => value), listOf(items.slice(0, length?.value))];
}

/** The bytes that a call sends, each with its level of D/C# where the call tells it. */
export function bytesOfCall(reading: Reading, call: Expression, kind: Sending, all: readonly Argument[]): SentByte[] {
  // STM32's HAL_I2C_Mem_Write(bus, address, register, size of the register, …)
  const meant = /i2_?c_mem_write/.test(snakeCase(call.text)) ? all.toSpliced(3, 1) : all;
  const first = meant.findIndex((argument, at) => at === meant.length - 1 || !isHandle(argument));
  const given = meant.slice(first).filter(({ written }, at) => at === 0 || !isAside(written));
  if (given.length === 0) throw new LineError(call.line, `${describe(call.text)} has no byte to send.`);
  const bytes = bytesOf(reading, cutToLength(given, reading.isPython), call.line);
  return bytes.map((byte, at) =>
    kind === "data" || (kind === "command" && at === 0) ? { ...byte, sentAs: kind } : byte,
  );
}

/** A named argument or an acknowledge flag, behind the bytes. */
function isAside({ kind, text, parts }: Expression): boolean {
  return kind === "pair" ? /stop|timeout|delay/.test(parts[0].text) : /(?:^|_)ACK(?:_|$)/.test(text);
}
