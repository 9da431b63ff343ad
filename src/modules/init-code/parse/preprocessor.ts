import { LineError } from "../../../controllers/split-commands";
import { dependsOn } from "../mistakes";
import type { Remark } from "../remarks";
import type { Token } from "./tokens";

/** What the preprocessor asks of whoever knows the names. */
export interface Definitions {
  define(name: Token, rest: readonly Token[]): void;
  undefine(name: string): void;
  /** With the text of those macros put in that cannot stand as one value. */
  expand(tokens: readonly Token[]): Token[];
  /** Whether a condition holds, or the name that it depends on. */
  holds(condition: readonly Token[]): boolean | string;
  /** Whether a line that cannot be placed in or out might change what is sent. */
  matters(line: readonly Token[]): boolean;
}

interface Conditional {
  readonly line: number;
  /** "done": an earlier branch was taken, or the whole is left out. */
  state: "taking" | "waiting" | "done" | LineError;
}

/** `#ifdef X` as `defined X`, and `#ifndef X` as `! defined X`. */
function conditionOf(directive: string, line: number, rest: readonly Token[]): readonly Token[] {
  if (!directive.endsWith("def")) return rest;
  const words = directive === "ifndef" ? ["!", "defined"] : ["defined"];
  return [...words.map((text) => ({ text, line })), ...rest.slice(0, 1)];
}

/** The tokens that a C compiler would see, with most macros left as they are. */
export function preprocess(lines: readonly Token[][], definitions: Definitions, remarks: Remark[]): Token[] {
  const kept: Token[][] = [];
  const open: Conditional[] = [];
  let leftOut: (Remark & { lastLine: number }) | undefined;

  const decide = (directive: string, line: number, rest: readonly Token[]): Conditional["state"] => {
    const holds = definitions.holds(conditionOf(directive, line, rest));
    if (typeof holds === "string") return dependsOn(holds, line);
    return holds ? "taking" : "waiting";
  };
  const keepProblem = (problem: LineError): void => {
    kept.push([{ text: "#", line: problem.line, indent: 0, problem }]);
  };

  for (const [at, tokens] of lines.entries()) {
    const [{ text, line }, ...rest] = tokens;
    const directive = /^#\s*(\w+)/.exec(text)?.[1].toLowerCase();
    const inner = open.at(-1);
    const state = inner?.state ?? "taking";
    if (directive) leftOut = undefined;

    if (directive?.startsWith("if")) {
      const isIncludeGuard =
        directive === "ifndef" && lines[at + 1]?.length === 2 && lines[at + 1][1].text === rest[0]?.text;
      if (state !== "taking") open.push({ line, state: state instanceof LineError ? state : "done" });
      else open.push({ line, state: isIncludeGuard ? "taking" : decide(directive, line, rest) });
    } else if (directive === "elif" || directive === "else") {
      if (!inner) keepProblem(dependsOn(text, line));
      else if (state === "taking") inner.state = "done";
      else if (state === "waiting") inner.state = directive === "else" ? "taking" : decide(directive, line, rest);
    } else if (directive === "endif") {
      open.pop();
    } else if (state === "taking") {
      if (directive === "define" && rest.length > 0) definitions.define(rest[0], rest.slice(1));
      else if (directive === "undef") definitions.undefine(rest[0]?.text ?? "");
      else if (directive) keepProblem(dependsOn(text, line));
      else kept.push(definitions.expand(tokens));
    } else if (state instanceof LineError && !directive && definitions.matters(tokens)) {
      keepProblem(state);
    } else if (leftOut) {
      leftOut.lastLine = line;
    } else if (!directive) {
      remarks.push((leftOut = { kind: "branch", line, lastLine: line }));
    }
  }
  const unclosed = open.find(({ state }) => state !== "taking");
  if (unclosed) throw new LineError(unclosed.line, "This #if is never closed. Copy the code up to its #endif.");
  return kept.flat();
}
