import type { Budget } from "../budget";
import { StatementParser } from "./statement-parser";
import { type Statement, type StatementBody, node } from "./syntax";
import { type Token, isName, unexpected } from "./tokens";

/** Python and MicroPython. Uneven indentation is taken as it comes, as a pasted first line often loses its own. */
export class PythonParser extends StatementParser {
  private base: string | undefined;

  constructor(tokens: readonly Token[], budget: Budget) {
    super(tokens, true, budget);
  }

  protected read(): StatementBody[] {
    const { tokens } = this;
    const indent = tokens.peek().indent ?? Infinity;
    tokens.skip("async");
    if (tokens.skip(";", "pass")) return [];
    switch (tokens.peek().text) {
      case "import":
      case "from":
      case "assert":
      case "del":
      case "@":
        tokens.takeStatement();
        return [];
      case "global":
        return [{ kind: "global", names: tokens.takeStatement().map(({ text }) => text) }];
      case "def":
        return this.routine(indent);
      case "class":
        this.base = tokens.peek(2).text === "(" ? tokens.peek(3).text : undefined;
        return this.inClass(tokens.peek(1).text, () => this.bodyAfterHead(indent, true));
      case "if":
        return [this.branches(indent)];
      case "for":
        return [this.eachLoop(indent)];
      case "while":
        tokens.take();
        return [{ kind: "while", condition: this.values.expression(), body: this.body(indent), step: [] }];
      case "try":
        return this.tryBlock(indent);
      case "with":
      case "finally":
        return this.bodyAfterHead(indent);
      default:
        return [this.exitStatement() ?? this.annotated() ?? this.simpleStatement()];
    }
  }

  /**
   * The colon, and the statements behind it or indented below it. Text from a PDF has no indentation left, which does
   * no harm to a lone function or a loop of one line.
   */
  private body(indent: number, mayBeFlat = false): Statement[] {
    const { tokens } = this;
    tokens.expect(":");
    if (!tokens.startsLine) return this.statementsWhile(() => !tokens.startsLine);
    if ((tokens.peek().indent ?? Infinity) <= indent) {
      if (!mayBeFlat) throw unexpected(tokens.peek(), "an indented line");
      return this.statement();
    }
    return this.statementsWhile(() => (tokens.peek().indent ?? Infinity) > indent);
  }

  private bodyAfterHead(indent: number, mayBeFlat = false): Statement[] {
    do this.tokens.takeGroup();
    while (!this.tokens.sees(":") && !this.tokens.startsLine);
    return this.body(indent, mayBeFlat);
  }

  private routine(indent: number): StatementBody[] {
    const { tokens } = this;
    const [{ line }, { text: name }] = [tokens.take(), tokens.take()];
    const parameters = this.parameters();
    while (!tokens.sees(":") && !tokens.startsLine) tokens.takeGroup();
    this.routines.push({
      name,
      owner: this.owner,
      base: this.base,
      line,
      parameters,
      body: this.body(indent, this.routines.length === 0),
    });
    return [];
  }

  private continuesWith(word: string, indent: number): boolean {
    return this.tokens.sees(word) && (this.tokens.peek().indent ?? -1) >= indent;
  }

  private branches(indent: number): StatementBody {
    const { tokens } = this;
    tokens.take();
    const head = { kind: "if", condition: this.values.expression(), body: this.body(indent) } as const;
    if (this.continuesWith("else", indent)) return { ...head, otherwise: this.bodyAfterHead(indent) };
    if (!this.continuesWith("elif", indent)) return { ...head, otherwise: [] };
    const { line } = tokens.peek();
    const next = this.budget.nested(line, () => this.branches(indent));
    return { ...head, otherwise: [{ ...next, line, lastLine: tokens.peek(-1).line }] };
  }

  private eachLoop(indent: number): StatementBody {
    const { tokens } = this;
    const names: string[] = [];
    for (tokens.take(); !tokens.sees("in") && !tokens.startsLine;) names.push(tokens.take().text);
    tokens.expect("in");
    return {
      kind: "each",
      names: names.filter(isName),
      list: this.values.expressions(),
      body: this.body(indent, true),
    };
  }

  /** Nothing is taken to fail, so the handlers are left out. */
  private tryBlock(indent: number): Statement[] {
    const body = this.bodyAfterHead(indent);
    while (this.continuesWith("except", indent)) this.bodyAfterHead(indent);
    return this.continuesWith("else", indent) ? [...body, ...this.bodyAfterHead(indent)] : body;
  }

  /** `rows: int = 64` */
  private annotated(): StatementBody | undefined {
    const { tokens } = this;
    const { text, line } = tokens.peek();
    if (!isName(text) || tokens.peek(1).text !== ":" || tokens.peek(2).indent !== undefined) return undefined;
    if (text === "else" || text === "except") return undefined;
    do tokens.takeGroup();
    while (!tokens.sees("=") && !tokens.startsLine);
    if (!tokens.skip("=")) return { kind: "declare", name: text };
    const expression = node("assign", "", line, node("name", text, line), this.values.expression());
    return { kind: "expression", expression };
  }
}
