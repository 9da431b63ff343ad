import { LineError } from "../../../controllers/split-commands";
import type { Budget } from "../budget";
import { type Expression, node } from "./syntax";
import { CLOSERS, type Token, type Tokens, isName, isString, unexpected } from "./tokens";

const TYPE_WORD =
  /^(?:void|static|extern|const|unsigned|signed|bool|char|byte|int|long|short|uchar|uint|[us]\d+|u?int\d+u?|\w+_t)$/i;
export const isTypeWord = (text: string): boolean => TYPE_WORD.test(text);

const ASSIGNMENT = /^(?:<<|>>|\/\/|[-+*/%&|^:])?=$/;
const SPELLINGS = new Map(Object.entries({ and: "&&", or: "||", not: "!", is: "==", "===": "==", "!==": "!=" }));
const COMPARISONS = ["== != in", "< <= > >="];
const BITS = ["|", "^", "&"];

/** How tightly each operator binds. The two languages differ in whether `a & b == c` compares first. */
function bindings(isPython: boolean): Map<string, number> {
  const middle = isPython ? [...COMPARISONS, ...BITS] : [...BITS, ...COMPARISONS];
  const loosestFirst = ["||", "&&", ...middle, "<< >>", "+ -", "* / // %"];
  return new Map(loosestFirst.flatMap((group, at) => group.split(" ").map((operator) => [operator, at + 1])));
}
const [C_BINDINGS, PYTHON_BINDINGS] = [bindings(false), bindings(true)];

/** Reads the expressions of C and Python, which are mostly the same. Throws a LineError. */
export class ExpressionParser {
  private readonly tokens: Tokens;
  private readonly isPython: boolean;
  private readonly budget: Budget;
  private openBrackets = 0;

  constructor(tokens: Tokens, isPython: boolean, budget: Budget) {
    this.tokens = tokens;
    this.isPython = isPython;
    this.budget = budget;
  }

  expression(): Expression {
    return this.budget.nested(this.tokens.peek().line, () => {
      const left = this.choice();
      const { text, line } = this.tokens.peek();
      if (!ASSIGNMENT.test(text)) return left;
      this.tokens.take();
      const [operator, right] = [text.replace(/:?=$/, ""), this.expression()];
      return node("assign", "", line, left, operator ? node("binary", operator, line, left, right) : right);
    });
  }

  /** One expression, or a list of those that commas separate. */
  expressions(): Expression {
    const parts = [this.expression()];
    while (this.tokens.skip(",") && !this.tokens.done) parts.push(this.expression());
    return parts.length > 1 ? { ...node("list", "", parts[0].line), parts } : parts[0];
  }

  /** Whether the next token can belong to the expression so far. Outside brackets, Python's end with their line. */
  private get continues(): boolean {
    return this.openBrackets > 0 || !this.tokens.startsLine;
  }

  private choice(): Expression {
    const { tokens } = this;
    const first = this.operation(0);
    if (tokens.skip("?")) {
      // Rust's "?" passes a failure on.
      if (tokens.sees(";", ")", "}")) return first;
      const ifSo = this.expression();
      tokens.expect(":");
      return node("choice", "", first.line, first, ifSo, this.expression());
    }
    if (!this.continues || !tokens.skip("if")) return first;
    const condition = this.operation(0);
    tokens.expect("else");
    return node("choice", "", first.line, condition, first, this.expression());
  }

  private operation(tighterThan: number): Expression {
    const { tokens } = this;
    let left = this.unary();
    while (this.continues || !this.isPython) {
      const isNotIn = tokens.sees("not") && tokens.peek(1).text === "in";
      const operator = isNotIn ? "in" : (SPELLINGS.get(tokens.peek().text) ?? tokens.peek().text);
      const binding = (this.isPython ? PYTHON_BINDINGS : C_BINDINGS).get(operator) ?? 0;
      if (binding <= tighterThan) break;
      const isIsNot = tokens.take().text === "is" && tokens.sees("not");
      if (isNotIn || isIsNot) tokens.take();
      left = node("binary", operator, left.line, left, this.operation(binding));
      if (isNotIn || isIsNot) left = node("unary", "!", left.line, left);
    }
    return left;
  }

  private unary(): Expression {
    const { tokens } = this;
    const { text, line } = tokens.peek();
    const operand = (): Expression => this.budget.nested(line, () => this.unary());
    if (tokens.skip("await", "new")) return operand();
    if (tokens.skip("typeof")) return node("opaque", text, line, operand());
    if (tokens.skip("not")) return this.budget.nested(line, () => node("unary", "!", line, this.operation(2)));
    if (tokens.skip("!", "~", "-", "+", "*", "&")) return node("unary", text, line, operand());
    if (tokens.skip("++", "--")) return stepped(operand(), text, "");
    if (text === "sizeof" && tokens.peek(1).text !== "(") return node("call", tokens.take().text, line, operand());
    if (!this.skipCast()) return this.postfix(this.primary());
    return operand();
  }

  /** `(uint8_t)`, `(struct panel *)`, `static_cast<uint8_t>` and the `byte[]` before a list. */
  private skipCast(): boolean {
    const { tokens } = this;
    const [first, second, third] = [0, 1, 2].map((ahead) => tokens.peek(ahead).text);
    if (first.endsWith("_cast") && second === "<") {
      while (!tokens.done && !tokens.skip(">")) tokens.take();
      return true;
    }
    if (isTypeWord(first) && second === "[" && third === "]") {
      tokens.at += 3;
      return true;
    }
    if (first !== "(" || !isName(second) || this.isPython) return false;
    const end = tokens.beyond(0);
    const isPointer = tokens.peek(end - 2).text === "*";
    const isBeforeValue = end === 3 && /^\w/.test(tokens.peek(end).text) && tokens.peek(end).indent === undefined;
    const isType = isTypeWord(second) && /^[\w)[*]/.test(third) && /^[\w({&*~-]/.test(tokens.peek(end).text);
    if (isPointer || isBeforeValue || isType) tokens.takeGroup();
    return isPointer || isBeforeValue || isType;
  }

  private primary(): Expression {
    const { tokens } = this;
    const token = tokens.take();
    const { text, line } = token;
    if (isString(text)) {
      const parts = [stringOf(token)];
      while (this.continues && isString(tokens.peek().text)) parts.push(stringOf(tokens.take()));
      return parts.length > 1 ? { ...node("list", "", line), parts: parts.flatMap((part) => part.parts) } : parts[0];
    }
    if (/^\d/.test(text)) return node("number", text, line);
    if (isName(text)) return node("name", text, line);
    if (!CLOSERS.has(text)) throw unexpected(token, "a number such as 0xAE");
    const parts = this.items(token);
    const isOneValue = text === "(" && parts.length === 1 && tokens.peek(-2).text !== ",";
    return isOneValue ? parts[0] : { ...node("list", "", line), parts };
  }

  private postfix(start: Expression): Expression {
    const { tokens } = this;
    let left = start;
    while (this.continues || (!this.isPython && left.kind === "name" && tokens.sees("("))) {
      const { text, line } = tokens.peek();
      if (text === "(" && left.kind === "name") {
        left = { ...left, kind: "call", parts: this.items(tokens.take()) };
      } else if (text === "[") {
        const places = this.items(tokens.take());
        const isPlain = places.length === 1 && places[0].kind !== "pair";
        left = isPlain ? node("index", "", line, left, places[0]) : node("opaque", left.text, line, left);
      } else if (tokens.skip(".", "->")) {
        const member = tokens.take().text;
        left = tokens.sees("(")
          ? { ...node("call", member, line), parts: this.items(tokens.take()), receiver: left }
          : node("index", "", line, left, node("string", member, line));
      } else if (tokens.skip("++", "--")) left = stepped(left, text, "after");
      else break;
    }
    return left;
  }

  /** What stands between this bracket and its partner. */
  private items(opener: Token): Expression[] {
    const { tokens } = this;
    const closer = CLOSERS.get(opener.text) ?? "";
    const items: Expression[] = [];
    this.openBrackets++;
    try {
      while (!tokens.skip(closer)) {
        if (tokens.sees("", ";")) throw new LineError(opener.line, `This ${opener.text} is never closed.`);
        if (tokens.skip(",")) continue;
        items.push(this.item());
        if (!tokens.sees(",", closer, "", ";")) throw unexpected(tokens.peek(), "a comma or the end of the value");
      }
      return items;
    } finally {
      this.openBrackets--;
    }
  }

  private item(): Expression {
    const { tokens } = this;
    const isField = tokens.skip(".");
    const { text, line } = tokens.peek();
    const mark = tokens.peek(1).text;
    if (isName(text) && (this.isPython ? mark === "=" : isField || mark === ":")) {
      tokens.at += 2;
      return node("pair", "", line, node("string", text, line), this.expression());
    }
    const first = tokens.sees(":") ? node("opaque", ":", line) : this.expression();
    if (!tokens.skip(":")) return first;
    return node("pair", "", line, first, tokens.sees("]") ? first : this.expression());
  }
}

function stepped(target: Expression, operator: string, when: string): Expression {
  const { line } = target;
  return node("assign", when, line, target, node("binary", operator[0], line, target, node("number", "1", line)));
}

const ESCAPES = new Map(Object.entries({ n: 10, r: 13, t: 9, a: 7, b: 8, f: 12, v: 11 }));

/** A string of bytes, such as b"\xAE\x00", is a list of numbers. */
function stringOf({ text, line }: Token): Expression {
  const content = text.slice(text.search(/["']/) + 1, -1);
  if (!/^b/i.test(text) && !content.startsWith("\\x")) return node("string", content, line);
  const bytes = (content.match(/\\x[\da-f]{2}|\\[0-7]{1,3}|\\?./gi) ?? []).map((written) => {
    if (written.length === 1) return written.charCodeAt(0);
    if (/^\\\d/.test(written)) return parseInt(written.slice(1), 8);
    return written.length > 2 ? parseInt(written.slice(2), 16) : (ESCAPES.get(written[1]) ?? written.charCodeAt(1));
  });
  return node("list", "", line, ...bytes.map((byte) => node("number", String(byte), line)));
}
