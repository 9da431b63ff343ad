import { LineError } from "../../controllers/split-commands";
import { describe } from "../../values/errors";

export interface Token {
  readonly text: string;
  readonly line: number;
}

const TOKEN = /#[ \t]*\w+|\w+(?:(?:\.|->|::)\w+)*|"[^"]*"|<<|>>|\/\/|\S/g;

export function tokenize(code: string): Token[] {
  return code.split("\n").flatMap((line, at) => (line.match(TOKEN) ?? []).map((text) => ({ text, line: at + 1 })));
}

export const isName = (text: string): boolean => /^[a-z_]/i.test(text);

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** Reads tokens from left to right. Past the end, a token's text is "". */
export class Tokens {
  private at = 0;
  private readonly tokens: readonly Token[];
  private readonly end: Token;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    this.end = { text: "", line: tokens.at(-1)?.line ?? 1 };
  }

  get done(): boolean {
    return this.at >= this.tokens.length;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  take(): Token {
    return this.tokens[this.at++] ?? this.end;
  }

  /** Takes the next token if it is `text`. */
  skip(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.at++;
    return true;
  }

  expect(text: string): void {
    if (!this.skip(text)) throw unexpected(this.peek(), describe(text));
  }

  takeWhile(fits: (token: Token) => boolean): Token[] {
    const taken: Token[] = [];
    while (!this.done && fits(this.peek())) taken.push(this.take());
    return taken;
  }

  /** Takes a bracket and its partner, and returns what stands between them, split at its own commas. */
  takeGroup(): Token[][] {
    const opener = this.take();
    const awaited = [CLOSERS.get(opener.text)];
    const items: Token[][] = [[]];
    for (;;) {
      const token = this.take();
      if (token.text === "" || token.text === ";")
        throw new LineError(opener.line, `This ${opener.text} is never closed.`);
      if (CLOSERS.has(token.text)) awaited.push(CLOSERS.get(token.text));
      else if (token.text === awaited.at(-1)) awaited.pop();
      if (awaited.length === 0) return items.filter((item) => item.length > 0);
      if (token.text === "," && awaited.length === 1) items.push([]);
      else items[items.length - 1].push(token);
    }
  }
}

export function unexpected({ text, line }: Token, expected: string): LineError {
  return new LineError(line, `Expected ${expected}, but found ${text === "" ? "nothing" : describe(text)}.`);
}
