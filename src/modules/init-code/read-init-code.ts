import { LineError, type WrittenByte } from "../../controllers/split-commands";
import { describe } from "../../values/errors";
import { readBareHex } from "../bare-hex";
import { type CallKind, isPinName, kindOfCall, kindOfFlag } from "./calls";
import { evaluate } from "./expression";
import { CLOSERS, type Token, Tokens, isName, tokenize, unexpected, withoutComments } from "./tokens";

const MOST_BYTES = 4096;
const DEEPEST_LIST = 4;
const CONTROL_WORDS = ["if", "elif", "else", "while", "do", "switch", "try", "goto"];
const NOT_UNDERSTOOD = "Keep only the calls that send commands and data.";

/** Bytes in the order of the text. An array counts where it stands only if no call sends it. */
interface Part {
  readonly bytes: readonly WrittenByte[];
  sentElsewhere?: boolean;
}

const isWord = ({ text }: Token): boolean => /^\w/.test(text);

class Reader {
  private readonly tokens: Tokens;
  private readonly constants = new Map<string, number>();
  private readonly arrays = new Map<string, Part>();
  private readonly parts: Part[] = [];
  private bytesRead = 0;
  private hasFunction = false;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
  }

  read(): WrittenByte[] {
    while (!this.tokens.done) this.statement();
    return this.parts.flatMap((part) => (part.sentElsewhere ? [] : part.bytes));
  }

  private statement(): void {
    const { tokens } = this;
    const first = tokens.peek();
    if (/^#\s*define$/.test(first.text)) return this.define();
    if (first.text.startsWith("#") || CONTROL_WORDS.includes(first.text)) {
      throw new LineError(
        first.line,
        `${describe(first.text)} makes the bytes depend on something else. Keep only the branch for this module.`,
      );
    }
    if (first.text === "for") return this.loop();
    if (["import", "from", "class", "return"].includes(first.text)) return void this.restOfStatement(first.line);
    if (this.startsList()) return void this.parts.push({ bytes: this.list(tokens.takeGroup()) });
    if ([";", ",", "{", "}"].includes(first.text)) return void tokens.take();
    // A return type may stand on a line of its own.
    if (first.text === "void" && tokens.peek(1).line > first.line) return void tokens.take();
    if (!isName(first.text)) throw unexpected(first, "a call such as Write_Command(0xAE), an array or only hex bytes");

    const words = tokens.takeWhile((token) => token.line === first.line && (isWord(token) || token.text === "*"));
    const name = words.findLast(({ text }) => text !== "PROGMEM") ?? first;
    const items = tokens.peek().text === "(" ? tokens.takeGroup() : undefined;
    // Datasheets also head their code with plain words, such as "External setting {".
    if (tokens.peek().text === "{" || (items && words.length > 1)) return this.functionHead(name);
    if (items) return this.call(name, items);
    // Brackets belong to a declaration. A buffer that is filled byte by byte cannot be followed.
    if (words.length > 1 && tokens.peek().text === "[") tokens.takeGroup();
    tokens.skip("PROGMEM");
    if (tokens.skip("=")) return this.assignment(name);
    const declares =
      words.length > 1 && [";", ","].includes(tokens.peek().text) && /int|char|byte|unsigned|^u\d/.test(first.text);
    if (declares || (words.length === 1 && isPinName(name.text))) return void this.restOfStatement(first.line);
    throw new LineError(
      first.line,
      `${describe(words.map(({ text }) => text).join(" "))} is not understood. ${NOT_UNDERSTOOD}`,
    );
  }

  /** A brace opens a list if a comma or its partner comes before any semicolon; else it opens a block. */
  private startsList(): boolean {
    const { tokens } = this;
    if (tokens.peek().text !== "{") return CLOSERS.has(tokens.peek().text);
    return /^\d/.test(tokens.peek(1).text) || (isWord(tokens.peek(1)) && [",", "|", "}"].includes(tokens.peek(2).text));
  }

  private restOfStatement(line: number): Token[] {
    return this.tokens.takeWhile((token) => token.line === line && token.text !== ";");
  }

  private define(): void {
    const { line } = this.tokens.take();
    const [name, ...value] = this.tokens.takeWhile((token) => token.line === line);
    if (name) this.remember(name.text, value);
  }

  /** A definition that is no number, such as a pin macro, matters only if a byte uses it. */
  private remember(name: string, value: readonly Token[]): void {
    try {
      this.constants.set(name, evaluate(value, this.constants));
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.constants.delete(name);
    }
  }

  private functionHead(name: Token): void {
    if (this.tokens.skip(";")) return;
    if (this.hasFunction)
      throw new LineError(
        name.line,
        `${describe(name.text)} is a second function. Paste only the one that starts the display.`,
      );
    this.hasFunction = true;
    if (this.tokens.skip("{")) return;
    this.tokens.takeWhile((token) => token.line === name.line && token.text !== ":");
    this.tokens.expect(":");
  }

  private assignment(name: Token): void {
    const { tokens } = this;
    const wrapped = /^(?:bytes|bytearray)$/.test(tokens.peek().text);
    if (wrapped) tokens.take();
    if (!CLOSERS.has(tokens.peek().text)) return this.scalar(name, this.restOfStatement(name.line));
    const opener = tokens.peek();
    const items = tokens.takeGroup();
    if (opener.text === "(" && items.length === 1 && !wrapped) {
      const closer = { text: ")", line: opener.line };
      return this.scalar(name, [opener, ...items[0], closer, ...this.restOfStatement(name.line)]);
    }
    const part = { bytes: this.list(items) };
    this.arrays.set(name.text, part);
    this.parts.push(part);
  }

  private scalar(name: Token, value: readonly Token[]): void {
    // `status = write_command(0xAE)` still sends its byte.
    const kind = value[1]?.text === "(" ? kindOfCall(value[0].text) : undefined;
    if (kind) this.call(value[0], new Tokens(value.slice(1)).takeGroup());
    else this.remember(name.text, value);
  }

  /** Python's `for byte in (...): write_cmd(byte)`. */
  private loop(): void {
    const { tokens } = this;
    const [{ line }, variable] = [tokens.take(), tokens.take()];
    const refused = new LineError(line, "This loop is not understood. Write its bytes out, or keep only the array.");
    if (!tokens.skip("in")) throw refused;
    const items = CLOSERS.has(tokens.peek().text) ? tokens.takeGroup() : [[tokens.take()]];
    if (!tokens.skip(":")) throw refused;
    const kind = kindOfCall(tokens.take().text);
    if (!kind || kind === "ignored" || !["(", variable.text, ")"].every((text) => tokens.skip(text))) throw refused;
    this.parts.push({ bytes: this.list(items).map((byte) => this.marked(byte, kind, 0)) });
  }

  private call(name: Token, items: Token[][]): void {
    this.parts.push({ bytes: this.callBytes(name, items, 0) });
  }

  private callBytes(name: Token, items: Token[][], depth: number): WrittenByte[] {
    const named = kindOfCall(name.text);
    const flags = items.map((item) => (item.length === 1 ? kindOfFlag(item[0].text) : undefined));
    const kind = named ?? (items.length === 2 ? (flags[1] ?? flags[0]) : undefined);
    if (kind === "ignored") return [];
    if (!kind) throw new LineError(name.line, `It is not clear what ${describe(name.text)} sends. ${NOT_UNDERSTOOD}`);
    const values = named ? items.filter(([{ text }]) => !/^(?:sizeof|len)$/.test(text)) : [items[flags[1] ? 0 : 1]];
    if (values.length === 0) throw new LineError(name.line, `${describe(name.text)} has no byte to send.`);
    const bytes = this.list(values, depth);
    if (kind === "command" && values.length > 1 && bytes[0]?.value === 0 && !bytes[0].isContrast) {
      throw new LineError(
        name.line,
        `The 0 in ${describe(name.text)} could be a command or I2C's control byte. Give the command alone.`,
      );
    }
    return bytes.map((byte, at) => this.marked(byte, kind, at));
  }

  private marked(byte: WrittenByte, kind: CallKind, at: number): WrittenByte {
    return kind === "data" || (kind === "command" && at === 0) ? { ...byte, sentAs: kind } : byte;
  }

  private list(items: readonly Token[][], depth = 0): WrittenByte[] {
    return items.flatMap((item) => {
      const bytes = this.item(item, depth);
      this.bytesRead += bytes.length;
      if (this.bytesRead > MOST_BYTES)
        throw new LineError(item[0].line, "This is more code than any start-up needs. Leave out pictures and fonts.");
      return bytes;
    });
  }

  private item(item: readonly Token[], depth: number): readonly WrittenByte[] {
    const tokens = new Tokens(item);
    const first = tokens.peek();
    const array = item.length === 1 ? this.arrays.get(first.text) : undefined;
    if (array) {
      array.sentElsewhere = true;
      return array.bytes;
    }
    const isCall = isName(first.text) && first.text !== "const" && tokens.peek(1).text === "(";
    if ((isCall || first.text === "[" || first.text === "{") && depth < DEEPEST_LIST) {
      if (isCall) tokens.take();
      const items = tokens.takeGroup();
      if (!tokens.done) throw unexpected(tokens.peek(), "a comma");
      const isList = !isCall || /^(?:bytes|bytearray)$/.test(first.text);
      return isList ? this.list(items, depth + 1) : this.callBytes(first, items, depth + 1);
    }
    if (item.length === 1 && /^(?:self\.)?contrast$/i.test(first.text) && !this.constants.has(first.text)) {
      return [{ value: 0, line: first.line, isContrast: true }];
    }
    const value = evaluate(item, this.constants);
    if (!(value >= 0 && value <= 255))
      throw new LineError(first.line, `${value} is not a byte. Use 0 to 255, or 0x00 to 0xFF.`);
    return [{ value, line: first.line }];
  }
}

/** The bytes that a vendor's C, Arduino or Python code sends, or bare hex. Throws a LineError. */
export function readInitCode(code: string): WrittenByte[] {
  const text = withoutComments(code);
  return readBareHex(text) ?? new Reader(new Tokens(tokenize(text))).read();
}
