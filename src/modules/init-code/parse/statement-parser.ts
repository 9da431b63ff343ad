import { LineError } from "../../../controllers/split-commands";
import { type Budget, attempt } from "../budget";
import { notUnderstood } from "../mistakes";
import { ExpressionParser } from "./expressions";
import type { Parameter, Program, Routine, Statement, StatementBody } from "./syntax";
import { type Token, Tokens, isName } from "./tokens";

const CONTROL_WORD = /^(?:if|elif|else|for|while|do|switch|case|match|return|def|#)$/i;

/**
 * What the parsers of C and Python share. A whole file holds much that they cannot read and that does not matter, so
 * a mistake becomes an unreadable statement, and parsing goes on behind it.
 */
export abstract class StatementParser {
  protected readonly tokens: Tokens;
  protected readonly values: ExpressionParser;
  protected readonly routines: Routine[] = [];
  protected readonly budget: Budget;
  /** The class that is being read. */
  protected owner = "";

  constructor(tokens: readonly Token[], isPython: boolean, budget: Budget) {
    this.tokens = new Tokens(tokens);
    this.values = new ExpressionParser(this.tokens, isPython, budget);
    this.budget = budget;
  }

  program(): Program {
    return { statements: this.statementsWhile(() => true), routines: this.routines };
  }

  /** Reads the next statement, which may stand for none or several. Throws a LineError. */
  protected abstract read(): StatementBody[];

  protected statementsWhile(goesOn: () => boolean): Statement[] {
    const statements: Statement[][] = [];
    while (!this.tokens.done && goesOn()) statements.push(this.statement());
    return statements.flat();
  }

  protected statement(): Statement[] {
    const { tokens } = this;
    const [start, { line }] = [tokens.at, tokens.peek()];
    const found = this.routines.length;
    const read = attempt(() => this.budget.nested(line, () => this.read()));
    if (read instanceof LineError) this.routines.length = found;
    const bodies = read instanceof LineError ? [this.unreadable(start, read)] : read;
    return bodies.map((body) => ({ line, lastLine: tokens.peek(-1).line, ...body }));
  }

  private unreadable(start: number, problem: LineError): StatementBody {
    this.budget.spend(20 + this.tokens.at - start, problem.line);
    this.tokens.at = start;
    const taken = this.tokens.takeStatement();
    const called = taken.filter(({ text }, at) => isName(text) && taken[at + 1]?.text === "(");
    const head = taken.slice(
      0,
      Math.max(
        0,
        taken.findIndex(({ text }) => /^[[(]$|=$/.test(text)),
      ),
    );
    const target =
      taken.some(({ text }) => text === "=") && taken[head.length].text !== "("
        ? head.findLast(({ text }) => isName(text) && text !== "PROGMEM")?.text
        : undefined;
    const isSelfContained = (target !== undefined || called.length > 0) && !CONTROL_WORD.test(taken[0].text);
    return { kind: "unreadable", problem, names: called.map(({ text }) => text), target, isSelfContained };
  }

  /** A call or an assignment. */
  protected simpleStatement(): StatementBody {
    const { tokens } = this;
    const start = tokens.at;
    const expression = this.values.expression();
    if (tokens.skip(";", ",") || tokens.startsLine || tokens.sees("}", ")")) return { kind: "expression", expression };
    // Datasheets also put calls side by side, with nothing between them.
    if (expression.kind === "call" && tokens.peek(1).text === "(") return { kind: "expression", expression };
    tokens.at = start;
    const words = tokens.takeStatement();
    throw notUnderstood(words.map(({ text }) => text).join(" "), words[0].line);
  }

  protected exitStatement(): StatementBody | undefined {
    const { tokens } = this;
    const { text } = tokens.peek();
    if (tokens.sees("raise", "throw", "goto")) {
      tokens.takeStatement();
      return { kind: "exit", exit: "fail" };
    }
    if (text !== "return" && text !== "break" && text !== "continue") return undefined;
    tokens.take();
    const hasValue = !tokens.startsLine && !tokens.sees(";", "}");
    const value = hasValue ? this.values.expressions() : undefined;
    tokens.skip(";");
    return { kind: "exit", exit: text, value };
  }

  /** Reads `(const uint8_t *list, int count = 1)` or `(self, count: int = 1)`. */
  protected parameters(): Parameter[] {
    const { tokens } = this;
    const end = tokens.at + tokens.beyond(0) - 1;
    const parameters: Parameter[] = [];
    for (tokens.take(); tokens.at < end; tokens.skip(",")) {
      const head: string[] = [];
      while (tokens.at < end && !tokens.sees(",", "=")) head.push(tokens.takeGroup()[0].text);
      const name = head.includes(":") ? head[head.indexOf(":") - 1] : head.findLast(isName);
      const fallback = tokens.skip("=") ? this.values.expression() : undefined;
      if (name && name !== "void" && (name !== "self" || head.includes("*")))
        parameters.push({ name, fallback, takesRest: head[0] === "*" && head[1] !== "*" });
    }
    tokens.skip(")");
    return parameters;
  }

  protected inClass(name: string, read: () => StatementBody[]): StatementBody[] {
    const outer = this.owner;
    this.owner = name;
    try {
      return read().map((member) => (name ? asMember(name, member) : member));
    } finally {
      this.owner = outer;
    }
  }
}

/** Two classes of one file may give one name two values, so each is kept as `Class::name`. */
function asMember(owner: string, member: StatementBody): StatementBody {
  const qualified = (name: string): string => (/[.:]/.test(name) ? name : `${owner}::${name}`);
  if (member.kind === "declare") return { ...member, name: qualified(member.name) };
  if (member.kind !== "expression" || member.expression.kind !== "assign") return member;
  const [target, value] = member.expression.parts;
  return {
    ...member,
    expression: { ...member.expression, parts: [{ ...target, text: qualified(target.text) }, value] },
  };
}
