import { LineError, type WrittenByte } from "../../controllers/split-commands";
import { describe } from "../../values/errors";
import { toHex } from "../../values/hex";
import { type CallKind, kindOfCall, kindOfFlag } from "./calls";
import { evaluate } from "./expression";
import { type Token, Tokens, isName, unexpected } from "./tokens";

const MOST_BYTES = 4096;
const DEEPEST_LIST = 4;
const CONTROL_BYTES = [0x00, 0x40, 0x80, 0xc0];
const ADDRESS_BYTES = [0x3c, 0x3d, 0x78, 0x7a];

export const KEEP_ONLY_CALLS = "Keep only the calls that send commands and data.";

/** The arguments of a call or the items of a list. */
export type Items = readonly (readonly Token[])[];

export interface NamedArray {
  readonly name: Token;
  readonly bytes: readonly WrittenByte[];
  isUsed: boolean;
}

export const isBytesType = (name: string): boolean => name === "bytes" || name === "bytearray";

/** Notes the level of D/C# that a call gives to the byte at this place among its arguments. */
export function marked(byte: WrittenByte, kind: CallKind, at: number): WrittenByte {
  return kind === "data" || (kind === "command" && at === 0) ? { ...byte, sentAs: kind } : byte;
}

/** The names that the code has defined so far, and the bytes that its lists and calls stand for. */
export class Scope {
  private readonly constants = new Map<string, number>();
  private readonly arrays = new Map<string, NamedArray>();
  private bytesRead = 0;

  /** A definition that is no number, such as a pin macro, matters only if a byte uses it. */
  defineConstant(name: string, value: readonly Token[]): void {
    const number = this.valueOf(value);
    this.arrays.delete(name);
    if (number === undefined) this.constants.delete(name);
    else this.constants.set(name, number);
  }

  defineArray(name: Token, bytes: readonly WrittenByte[]): NamedArray {
    const array = { name, bytes, isUsed: false };
    this.arrays.set(name.text, array);
    return array;
  }

  list(items: Items, depth = 0): WrittenByte[] {
    return items.flatMap((item) => {
      const bytes = this.item(item, depth);
      this.bytesRead += bytes.length;
      if (this.bytesRead > MOST_BYTES)
        throw new LineError(item[0].line, "This is more code than any start-up needs. Leave out pictures and fonts.");
      return bytes;
    });
  }

  call(name: Token, items: Items, depth = 0): WrittenByte[] {
    if (isBytesType(name.text)) {
      // bytearray(2) is two zeros: a buffer that later lines fill.
      if (items.length === 1 && this.valueOf(items[0]) === undefined) return this.list(items, depth);
      throw new LineError(name.line, `${describe(name.text)} makes an empty buffer here. ${KEEP_ONLY_CALLS}`);
    }
    const named = kindOfCall(
      name.text,
      items.some((item) => (this.valueOf(item) ?? 0) > 1),
    );
    const flags = items.length === 2 ? items.map((item) => this.flag(item)) : [];
    const kind = named ?? flags[1] ?? flags[0];
    if (kind === "ignored") return [];
    if (!kind) throw new LineError(name.line, `It is not clear what ${describe(name.text)} sends. ${KEEP_ONLY_CALLS}`);
    const values = named ? this.withoutLength(name, items) : [items[flags[1] ? 0 : 1]];
    if (values.length === 0) throw new LineError(name.line, `${describe(name.text)} has no byte to send.`);
    const first = values.length > 1 && kind === "command" ? this.valueOf(values[0]) : undefined;
    if (first !== undefined && [0x00, 0x40, ...ADDRESS_BYTES].includes(first)) {
      const other = ADDRESS_BYTES.includes(first) ? "address" : "control byte";
      throw new LineError(
        name.line,
        `The ${toHex(first)} in ${describe(name.text)} could be a command or I2C's ${other}. Give the command alone.`,
      );
    }
    return this.list(values, depth).map((byte, at) => marked(byte, kind, at));
  }

  private valueOf(expression: readonly Token[]): number | undefined {
    try {
      return evaluate(expression, this.constants);
    } catch (error) {
      if (error instanceof LineError) return undefined;
      throw error;
    }
  }

  private arrayOf(item: readonly Token[] | undefined): NamedArray | undefined {
    return item?.length === 1 ? this.arrays.get(item[0].text) : undefined;
  }

  /** An array called `cmd` is no flag, nor is a CONTRAST_CMD that stands for an opcode. */
  private flag(item: readonly Token[]): CallKind | undefined {
    const value = this.valueOf(item) ?? 0;
    const fits = item.length === 1 && !this.arrayOf(item) && (value === 1 || CONTROL_BYTES.includes(value));
    return fits ? kindOfFlag(item[0].text) : undefined;
  }

  /** C passes an array's length after it. */
  private withoutLength(name: Token, items: Items): Items {
    const [array, last] = [this.arrayOf(items.at(-2)), items.at(-1)];
    if (!array || !last || this.arrayOf(last)) return items;
    const isMeasured = /^(?:sizeof|len|ARRAY_SIZE)$/.test(last[0].text) && !last.some(({ text }) => /[+-]/.test(text));
    if (isMeasured || this.valueOf(last) === array.bytes.length) return items.slice(0, -1);
    throw new LineError(
      name.line,
      `What follows ${describe(array.name.text)} is not its length, ${array.bytes.length}. Send the whole array, or write its bytes out.`,
    );
  }

  private item(item: readonly Token[], depth: number): readonly WrittenByte[] {
    const array = this.arrayOf(item);
    if (array) {
      array.isUsed = true;
      return array.bytes;
    }
    const tokens = new Tokens(item);
    const first = tokens.peek();
    const isCall = isName(first.text) && first.text !== "const" && tokens.peek(1).text === "(";
    const isTuple = first.text === "(" && item.some(({ text }) => text === ",");
    if ((isCall || isTuple || first.text === "[" || first.text === "{") && depth < DEEPEST_LIST) {
      if (isCall) tokens.take();
      const items = tokens.takeGroup();
      if (!tokens.done) throw unexpected(tokens.peek(), "a comma");
      return isCall ? this.call(first, items, depth + 1) : this.list(items, depth + 1);
    }
    if (item.length === 1 && /^(?:self\.)?contrast$/i.test(first.text) && this.valueOf(item) === undefined) {
      return [{ value: 0, line: first.line, isContrast: true }];
    }
    const value = evaluate(item, this.constants);
    if (!(value >= 0 && value <= 255))
      throw new LineError(first.line, `${value} is not a byte. Use 0 to 255, or 0x00 to 0xFF.`);
    return [{ value, line: first.line }];
  }
}
