import type { Budget } from "../budget";
import { type FunctionHead, declaredNameAhead, functionAhead, listAhead } from "./c-heads";
import { StatementParser } from "./statement-parser";
import { type Expression, type Statement, type StatementBody, node } from "./syntax";
import { type Token, isName } from "./tokens";

const CONTAINERS = ["class", "struct", "union", "namespace", "impl", "enum"];
const MODIFIERS = ["typedef", "export", "public", "private", "protected", "final", "static", "const", "pub", "async"];

/** C, C++ and Arduino, and as much of Java, C# and JavaScript as looks the same. Semicolons may be missing. */
export class CParser extends StatementParser {
  constructor(tokens: readonly Token[], budget: Budget) {
    super(tokens, false, budget);
  }

  protected read(): StatementBody[] {
    const { tokens } = this;
    const { text, problem } = tokens.peek();
    if (problem) throw problem;
    if (tokens.skip(";", ",", "}")) return [];
    if (text === "{" && !listAhead(tokens, 0)) return [{ kind: "block", body: this.body() }];
    switch (text.toLowerCase()) {
      case "import":
      case "from":
      case "using":
      case "package":
      case "@":
        tokens.takeStatement();
        return [];
      case "if":
        return [this.branches()];
      case "switch":
        return [this.switchBlock()];
      case "for":
        return this.forLoop();
      case "while":
        return [{ kind: "while", condition: this.condition(), body: this.body(), step: [] }];
      case "do":
        tokens.take();
        return [{ kind: "while", body: this.body(), condition: this.condition(), step: [], testsLast: true }];
      case "try":
      case "finally":
        tokens.take();
        return this.body();
      case "catch":
        while (!tokens.done && tokens.takeGroup()[0].text !== "{");
        return [];
      case "else":
        return [this.simpleStatement()];
      default:
        return this.withoutKeyword();
    }
  }

  private withoutKeyword(): StatementBody[] {
    const { tokens } = this;
    const exit = this.exitStatement();
    if (exit) return [exit];
    // A label, or `public:`.
    if (isName(tokens.peek().text) && tokens.peek(1).text === ":") {
      tokens.at += 2;
      return [];
    }
    const members = this.container();
    if (members) return members;
    const head = functionAhead(tokens);
    if (head) return this.routine(head);
    const nameAt = declaredNameAhead(tokens);
    if (nameAt === undefined) return [this.simpleStatement()];
    tokens.at += nameAt;
    return this.declarations();
  }

  /** A block, or one statement. The last brace may not have been copied. */
  private body(): Statement[] {
    const { tokens } = this;
    if (!tokens.skip("{")) return this.statement();
    const body = this.statementsWhile(() => !tokens.sees("}"));
    tokens.skip("}");
    return body;
  }

  /** A keyword and the bracket behind it. */
  private condition(): Expression {
    const { tokens } = this;
    tokens.take();
    tokens.skip("constexpr");
    tokens.expect("(");
    const condition = this.values.expression();
    tokens.expect(")");
    return condition;
  }

  private branches(): StatementBody {
    const { tokens } = this;
    const [condition, body] = [this.condition(), this.body()];
    if (tokens.peek(1).text === "else") tokens.skip(";");
    return { kind: "if", condition, body, otherwise: tokens.skip("else", "Else") ? this.body() : [] };
  }

  /** Becomes a chain of `if`s, each with the statements from its label to the next `break`. */
  private switchBlock(): StatementBody {
    const { tokens } = this;
    const value = this.condition();
    const subject = node("name", "switch", value.line);
    const cases: { label?: Expression; body: Statement[] }[] = [];
    tokens.expect("{");
    while (tokens.sees("case", "default")) {
      const label = tokens.take().text === "case" ? this.values.expression() : undefined;
      tokens.expect(":");
      cases.push({ label, body: this.statementsWhile(() => !tokens.sees("case", "default", "}")) });
    }
    tokens.expect("}");
    for (let at = cases.length - 2; at >= 0; at--) {
      if (cases[at].body.at(-1)?.kind !== "exit") cases[at].body = [...cases[at].body, ...cases[at + 1].body];
      this.budget.spend(cases[at].body.length, value.line);
    }
    const lines = { line: value.line, lastLine: tokens.peek(-1).line };
    let chain = cases.find(({ label }) => !label)?.body ?? [];
    for (const { label, body } of cases.toReversed()) {
      if (!label) continue;
      const condition = node("binary", "==", label.line, subject, label);
      chain = [{ ...lines, line: label.line, kind: "if", condition, body, otherwise: chain }];
    }
    return {
      kind: "block",
      isSwitch: true,
      body: [{ ...lines, kind: "declare", name: subject.text, value }, ...chain],
    };
  }

  private forLoop(): StatementBody[] {
    const { tokens } = this;
    const { line } = tokens.take();
    tokens.expect("(");
    const mark = [1, 2, 3, 4].find((ahead) => [":", "of", "in"].includes(tokens.peek(ahead).text));
    if (mark) {
      const names = [tokens.peek(mark - 1).text];
      tokens.at += mark + 1;
      const list = this.values.expression();
      tokens.expect(")");
      return [{ kind: "each", names, list, body: this.body() }];
    }
    const start = this.statementsWhile(() => tokens.peek(-1).text !== ";");
    const condition = tokens.sees(";") ? node("number", "1", line) : this.values.expression();
    tokens.expect(";");
    const step = this.statementsWhile(() => !tokens.sees(")"));
    tokens.expect(")");
    return [...start, { kind: "while", condition, step, body: this.body() }];
  }

  /** The members of a class, a struct, a namespace or an enum count as standing outside it. */
  private container(): StatementBody[] | undefined {
    const { tokens } = this;
    let at = 0;
    while (MODIFIERS.includes(tokens.peek(at).text) && at < MODIFIERS.length) at++;
    const [word, next] = [tokens.peek(at).text, tokens.peek(at + 1).text];
    const name = next === "class" ? tokens.peek(at + 2).text : next;
    if (!CONTAINERS.includes(word) && !(word === "extern" && name === '"C"')) return undefined;
    while (!["{", "(", "=", ";", ""].includes(tokens.peek(at).text) && at < 30) at++;
    if (tokens.peek(at).text !== "{") return undefined;
    tokens.at += at;
    const members = this.inClass(isName(name) ? name : "", () => (word === "enum" ? this.enumerators() : this.body()));
    return !tokens.startsLine && isName(tokens.peek().text) ? [...members, ...this.declarations()] : members;
  }

  private enumerators(): StatementBody[] {
    const list = this.values.expression();
    let next = node("number", "0", list.line);
    return list.parts.map((item) => {
      const [name, value] = item.kind === "assign" ? item.parts : [item, next];
      next = node(
        "binary",
        "+",
        item.line,
        { ...name, text: `${this.owner}::${name.text}` },
        node("number", "1", item.line),
      );
      return { kind: "declare", name: name.text, value };
    });
  }

  private routine({ name, parametersAt, bodyAt }: FunctionHead): StatementBody[] {
    const { tokens } = this;
    const [start, { line }] = [tokens.at, tokens.peek()];
    tokens.at += parametersAt ?? 0;
    const parameters = parametersAt === undefined ? [] : this.parameters();
    tokens.at = start + bodyAt;
    const path = name.split(/::|\./);
    const owner = path.length > 1 ? path[0] : this.owner;
    this.routines.push({ name: path[path.length - 1], owner, line, parameters, body: this.body() });
    return [];
  }

  /** From the first name on: `a[4] PROGMEM = {…}, *b, c = 1;` */
  private declarations(): StatementBody[] {
    const { tokens } = this;
    const declared: StatementBody[] = [];
    do {
      while (tokens.skip("*"));
      const { text: name, line } = tokens.take();
      let value = tokens.sees("[") ? node("list", "", line) : undefined;
      const isPrototype = tokens.sees("(");
      while (!tokens.sees("=", ",", ";", "{", "}") && !tokens.startsLine) {
        // Rust's `name: [u8; 3]` has a semicolon in a bracket, which goes with its group.
        tokens.takeGroup();
      }
      if (tokens.skip("=") || (tokens.sees("{") && listAhead(tokens, 0))) value = this.values.expression();
      if (!isPrototype) declared.push({ kind: "declare", name, value });
    } while (tokens.skip(","));
    tokens.skip(";");
    return declared;
  }
}
