import { LineError } from "../../../controllers/split-commands";
import { attempt } from "../budget";
import { kindOfCall, isSkipped } from "../names/call-names";
import { standsForModule } from "../names/module-names";
import { CParser } from "../parse/c";
import { ExpressionParser } from "../parse/expressions";
import type { Definitions } from "../parse/preprocessor";
import { type Token, Tokens, isName } from "../parse/tokens";
import { assumeVariant } from "./assumptions";
import type { Reading } from "./reading";
import { truthOf } from "./values";

const isCallAt = (tokens: readonly Token[], at: number): boolean =>
  isName(tokens[at].text) && tokens[at + 1]?.text === "(";

/** `0xA8, 0x3F` and `32 + 32` mean something else as text than as one value. */
function isLooseText(body: readonly Token[]): boolean {
  const isOneGroup = new Tokens(body).beyond(0) >= body.length;
  return !isOneGroup && body.every(({ text }, at) => !isCallAt(body, at) && !/[;=]/.test(text));
}

/** Keeps each #define as a routine, so that its name can still say what it is for, and decides each #if. */
export class Macros implements Definitions {
  private readonly reading: Reading;
  private readonly defined = new Set<string>();
  private readonly looseTexts = new Map<string, readonly Token[]>();
  /** The code picks a size or a chip itself, so the profile's is not assumed. */
  private picksModule = false;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  define({ text: name, line }: Token, rest: readonly Token[]): void {
    const { routines, budget, target } = this.reading;
    const end = rest[0]?.touchesLast && rest[0].text === "(" ? new Tokens(rest).beyond(0) : 0;
    const body = this.expand(rest.slice(end));
    this.undefine(name);
    this.defined.add(name);
    this.picksModule ||= body.length === 0 && standsForModule(name, target) !== undefined;
    if (end === 0 && isLooseText(body)) this.looseTexts.set(name, body);
    const parameters = rest
      .slice(0, end)
      .filter(({ text }) => isName(text))
      .map(({ text }) => ({ name: text }));
    const { statements } = new CParser(body, budget).program();
    routines.add({ name, owner: "", line, parameters, body: statements, macro: end > 0 ? "call" : "name" });
  }

  undefine(name: string): void {
    this.defined.delete(name);
    this.looseTexts.delete(name);
  }

  expand(tokens: readonly Token[]): Token[] {
    return tokens.flatMap((token) => {
      const body = this.looseTexts.get(token.text);
      if (!body) return token;
      this.reading.budget.spend(body.length, token.line);
      return body.map(({ text }, at) => (at === 0 ? { ...token, text } : { text, line: token.line }));
    });
  }

  holds(condition: readonly Token[]): boolean | string {
    const { reading } = this;
    const tokens = new Tokens(this.expand(this.withDefinedDecided(condition)));
    const value = attempt(() => reading.evaluate(new ExpressionParser(tokens, false, reading.budget).expression()));
    if (value instanceof LineError || !tokens.done) return condition.map(({ text }) => text).join(" ");
    if (value.kind !== "unknown") return truthOf(value) === true;
    return (condition.length === 1 ? assumeVariant(reading, condition[0]) : undefined) ?? value.name;
  }

  matters(line: readonly Token[]): boolean {
    const calls = line.filter((_, at) => isCallAt(line, at));
    const isPlainCall = calls.length > 0 && line.at(-1)?.text === ";" && !line.some(({ text }) => /[={}]/.test(text));
    return !isPlainCall || calls.some(({ text }) => !isSkipped(kindOfCall(text, { hasByte: true })));
  }

  /** With 1 or 0 in place of each `defined X` and `defined(X)`. */
  private withDefinedDecided(condition: readonly Token[]): Token[] {
    const tokens = new Tokens(condition);
    const decided: Token[] = [];
    while (!tokens.done) {
      const token = tokens.take();
      const name = token.text === "defined" ? tokens.takeGroup().find(({ text }) => isName(text)) : undefined;
      decided.push(name ? { ...token, text: this.isDefined(name) ? "1" : "0" } : token);
    }
    return decided;
  }

  private isDefined(name: Token): boolean {
    if (this.defined.has(name.text)) return true;
    const assumed = this.picksModule ? undefined : assumeVariant(this.reading, name);
    if (assumed === undefined) this.reading.remarks.push({ kind: "notDefined", line: name.line, code: name.text });
    return assumed ?? false;
  }
}
