import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import { STRING } from "./comments";

export interface Token {
  readonly text: string;
  readonly line: number;
  /** The width of the blank before it, if it starts a line. */
  readonly indent?: number;
  /** No blank comes before it, which tells `#define F(x)` from `#define F (x)`. */
  readonly touchesLast?: boolean;
  /** It stands for lines that could not be read. */
  readonly problem?: LineError;
}

const LONGEST_WORD = 200;
// A name keeps what leads to it, as in self.spi.write or dev->height.
const WORD = /(?:::)?\w+(?:(?:\.|->|::)\w+)*/.source;
const OPERATOR = /\+\+|--|&&|\|\||[=!]==?|->|=>|::|:=|(?:<<|>>|\/\/|[-+*/%&|^<>])=?/.source;
const TOKEN = new RegExp(`#[ \\t]*\\w+|[bBfru]?(?:${STRING})|${WORD}|${OPERATOR}|\\S`, "g");

/** The tokens of each line that has any. A backslash at the end joins two lines. */
export function tokenize(code: string): Token[][] {
  const lines: Token[][] = [];
  let isJoined = false;
  for (const [at, text] of code.split("\n").entries()) {
    const tokens: Token[] = Array.from(text.matchAll(TOKEN), ({ 0: found, index }) => ({
      text: found.replace(/^::(?=\w)/, ""),
      line: at + 1,
      touchesLast: /\S/.test(text.charAt(index - 1)),
    }));
    const long = tokens.find((token) => token.text.length > LONGEST_WORD && !isString(token.text));
    if (long) throw unexpected(long, "a name or a number");
    const continues = tokens.at(-1)?.text === "\\";
    if (continues) tokens.pop();
    if (isJoined) {
      for (const token of tokens) lines[lines.length - 1].push(token);
    } else if (tokens.length > 0) {
      const indent = text.slice(0, text.search(/\S/)).replaceAll("\t", "        ").length;
      lines.push(tokens.with(0, { ...tokens[0], indent }));
    }
    isJoined = continues && lines.length > 0;
  }
  return lines;
}

export const isName = (text: string): boolean => /^[a-z_][\w.:>-]*$/i.test(text);
export const isString = (text: string): boolean => /^\w?["']./.test(text);

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** For each bracket that is closed, how many tokens later. */
function bracketSpans(tokens: readonly Token[]): Map<number, number> {
  const spans = new Map<number, number>();
  const open: number[] = [];
  const awaited = (): string | undefined => CLOSERS.get(tokens[open[open.length - 1]]?.text);
  for (const [at, { text }] of tokens.entries()) {
    if (CLOSERS.has(text)) open.push(at);
    // A block ends even if a bracket inside it was left open.
    while (text === "}" && open.length > 0 && awaited() !== "}") open.pop();
    if (text !== awaited()) continue;
    const opener = open.pop() ?? at;
    spans.set(opener, at - opener);
  }
  return spans;
}

/** Reads tokens from left to right. Past the end, a token's text is "". */
export class Tokens {
  at = 0;
  private readonly tokens: readonly Token[];
  private readonly spans: ReadonlyMap<number, number>;
  private readonly end: Token;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    this.spans = bracketSpans(tokens);
    this.end = { text: "", line: tokens.at(-1)?.line ?? 1, indent: -1 };
  }

  get done(): boolean {
    return this.at >= this.tokens.length;
  }

  get startsLine(): boolean {
    return this.peek().indent !== undefined;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  /** Where `peek` finds what follows this token, or what follows its partner if it is a bracket. */
  beyond(ahead: number): number {
    return ahead + (this.spans.get(this.at + ahead) ?? 0) + 1;
  }

  take(): Token {
    return this.done ? this.end : this.tokens[this.at++];
  }

  /** Takes the next token if it is one of these. */
  skip(...texts: string[]): boolean {
    if (!this.sees(...texts)) return false;
    this.at++;
    return true;
  }

  expect(text: string): void {
    if (!this.skip(text)) throw unexpected(this.peek(), describe(text));
  }

  /** Takes one token, or a bracket with all up to its partner. */
  takeGroup(): Token[] {
    const start = this.at;
    this.at = Math.min(start + this.beyond(0), this.tokens.length);
    return this.tokens.slice(start, this.at);
  }

  /** Takes at least one group, and all that follow up to the end of the statement. */
  takeStatement(): Token[] {
    const start = this.at;
    do this.takeGroup();
    while (!this.startsLine && !this.sees(";", "}"));
    return this.tokens.slice(start, this.at);
  }
}

export function unexpected({ text, line, problem }: Token, expected: string): LineError {
  return problem ?? new LineError(line, `Expected ${expected}, but found ${text === "" ? "nothing" : describe(text)}.`);
}
