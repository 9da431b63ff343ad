import { LineError, type WrittenByte } from "../../controllers/split-commands";
import { describe } from "../../values/errors";
import { readBareHex } from "../bare-hex";
import { isPinName, kindOfCall } from "./calls";
import { withoutComments } from "./comments";
import { type Items, KEEP_ONLY_CALLS, type NamedArray, Scope, isBytesType, marked } from "./scope";
import { CLOSERS, type Token, Tokens, isName, tokenize, unexpected } from "./tokens";

const CONTROL_WORD = /^(?:if|elif|else|while|do|switch|try|goto)$/i;
const TYPE_WORD = /^(?:void|static|extern|const|unsigned|bool|char|byte|int|long|uchar|u\d+|\w+_t)$/i;

const isWord = ({ text }: Token): boolean => /^\w/.test(text);

const hasCall = (tokens: readonly Token[]): boolean =>
  tokens.some(({ text }, at) => isName(text) && !/^(?:const|sizeof|len)$/.test(text) && tokens[at + 1]?.text === "(");

function notUnderstood(words: readonly Token[]): LineError {
  const quoted = describe(words.map(({ text }) => text).join(" "));
  return new LineError(words[0].line, `${quoted} is not understood. ${KEEP_ONLY_CALLS}`);
}

/** Reads statement by statement. Whatever it passes over must be unable to send a byte. */
class Reader {
  private readonly tokens: Tokens;
  private readonly scope = new Scope();
  private readonly sent: WrittenByte[] = [];
  private readonly arrays: NamedArray[] = [];
  private hasFunction = false;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
  }

  read(): readonly WrittenByte[] {
    while (!this.tokens.done) this.statement();
    const unused = this.arrays.filter(({ isUsed }) => !isUsed);
    // An array alone is the whole code. Beside other bytes it may be a buffer, a picture, or the code for a flip.
    const stray = unused.at(this.sent.length > 0 ? 0 : 1)?.name;
    if (!stray) return unused[0]?.bytes ?? this.sent;
    throw new LineError(
      stray.line,
      `Nothing sends ${describe(stray.text)}, and there are other bytes. Remove it, or join all of them in one array.`,
    );
  }

  private statement(): void {
    const { tokens } = this;
    const first = tokens.peek();
    if (/^#\s*define$/i.test(first.text)) return this.define();
    if (first.text.startsWith("#") || CONTROL_WORD.test(first.text)) {
      throw new LineError(
        first.line,
        `${describe(first.text)} makes the bytes depend on something else. Keep only the branch for this module.`,
      );
    }
    if (/^for$/i.test(first.text)) return this.loop();
    if (["import", "from", "class"].includes(first.text)) return void this.restOfStatement(first.line);
    if (first.text === "return") return this.result(this.restOfStatement(first.line).slice(1));
    if (this.startsList()) return void this.sent.push(...this.scope.list(tokens.takeGroup()));
    if ([";", ",", "{", "}", "await", "async"].includes(first.text)) return void tokens.take();
    // A return type may stand on a line of its own.
    if (first.text === "void" && tokens.peek(1).line > first.line) return void tokens.take();
    if (!isName(first.text)) throw unexpected(first, "a call such as Write_Command(0xAE), an array or only hex bytes");
    this.afterWords(tokens.takeWhile((token) => token.line === first.line && (isWord(token) || token.text === "*")));
  }

  /** A call, a function's head, a declaration, an assignment or a pin macro. */
  private afterWords(words: readonly Token[]): void {
    const { tokens } = this;
    const name = words.findLast(({ text }) => text !== "PROGMEM") ?? words[0];
    const isTyped = words.length > 1 && TYPE_WORD.test(words[0].text);
    const items = tokens.peek().text === "(" ? tokens.takeGroup() : undefined;
    // Datasheets also head their code with plain words, such as "External setting {".
    if (tokens.peek().text === "{" || (items && words[0].text === "def")) return this.functionHead(name);
    if (items && words.length === 1) return void this.sent.push(...this.scope.call(name, items));
    if (items && isTyped && tokens.skip(";")) return;
    if (items) throw notUnderstood(words);
    // Brackets belong to a declaration. A buffer that is filled byte by byte cannot be followed.
    while (words.length > 1 && tokens.peek().text === "[") tokens.takeGroup();
    tokens.skip("PROGMEM");
    if (tokens.skip("=")) return this.assignment(name);
    const mayBeSkipped = isTyped || (words.length === 1 && isPinName(name.text));
    if (!mayBeSkipped || hasCall(this.restOfStatement(name.line))) throw notUnderstood(words);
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
    if (name) this.scope.defineConstant(name.text, value);
  }

  private functionHead(name: Token): void {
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
    const { tokens, scope } = this;
    const wrapper = isBytesType(tokens.peek().text) ? tokens.take() : undefined;
    if (!CLOSERS.has(tokens.peek().text)) return this.scalar(name, this.restOfStatement(name.line));
    const opener = tokens.peek();
    const items = tokens.takeGroup();
    if (opener.text === "(" && items.length === 1 && !wrapper) {
      const closer = { text: ")", line: opener.line };
      return this.scalar(name, [opener, ...items[0], closer, ...this.restOfStatement(name.line)]);
    }
    this.arrays.push(scope.defineArray(name, wrapper ? scope.call(wrapper, items) : scope.list(items)));
  }

  private scalar(name: Token, value: readonly Token[]): void {
    const string = value.find(({ text }) => text.startsWith('"\\x'));
    if (string) {
      const cure = "Write the commands and their parameters as hex bytes.";
      throw new LineError(string.line, `A byte string may hold counts and delays, as CircuitPython's do. ${cure}`);
    }
    // `self.rst = Pin(12)` only makes a pin.
    if (!(isPinName(name.text) && /pin$|inout$/i.test(value[0]?.text ?? ""))) this.result(value);
    this.scope.defineConstant(name.text, value);
  }

  /** `status = write_command(0xAE)` and `return write_command(0xAF)` still send their byte. */
  private result(value: readonly Token[]): void {
    if (!hasCall(value)) return;
    const tokens = new Tokens(value);
    tokens.skip("await");
    const name = tokens.take();
    const items = isName(name.text) && tokens.peek().text === "(" ? tokens.takeGroup() : undefined;
    if (!items || !tokens.done) throw notUnderstood(value);
    this.sent.push(...this.scope.call(name, items));
  }

  /** Python's `for byte in (...): write_cmd(byte)`. */
  private loop(): void {
    const { tokens } = this;
    const [{ line }, variable] = [tokens.take(), tokens.take()];
    const refused = new LineError(line, "This loop is not understood. Write its bytes out, or keep only the array.");
    if (!tokens.skip("in")) throw refused;
    const items: Items = CLOSERS.has(tokens.peek().text) ? tokens.takeGroup() : [[tokens.take()]];
    if (!tokens.skip(":")) throw refused;
    const kind = kindOfCall(tokens.take().text, true);
    if (!kind || kind === "ignored" || !["(", variable.text, ")"].every((text) => tokens.skip(text))) throw refused;
    this.sent.push(...this.scope.list(items).map((byte) => marked(byte, kind, 0)));
  }
}

/** The bytes that a vendor's C, Arduino or Python code sends, or bare hex. Throws a LineError. */
export function readInitCode(code: string): readonly WrittenByte[] {
  const text = withoutComments(code);
  return readBareHex(text) ?? new Reader(new Tokens(tokenize(text))).read();
}
