import { LineError } from "../../../controllers/split-commands";
import { isSkipped, kindOfCall, kindOfVariable } from "../names/call-names";
import { dependsOn, notUnderstood } from "../mistakes";
import { lastPart } from "../names/words";
import { type Expression, type Statement, node, piecesOf } from "../parse/syntax";
import { effectsOf, effectsOfRoutine, forget } from "./effects";
import { UNSURE_RESULT } from "./enter";
import { assign } from "./expressions";
import { loop } from "./loops";
import type { Ending, Reading } from "./reading";
import { bytesOf } from "./senders";
import { type Unknown, truthOf, unknown } from "./values";

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** A name alone, such as `CS_LOW;`, is a macro. */
function macroStatement(reading: Reading, name: Expression): void {
  const macro = reading.routines.macro(name);
  const named = kindOfCall(name.text, { hasByte: false });
  const kind = isSkipped(named) ? named : kindOfVariable(name.text);
  const isPlain = macro && !effectsOfRoutine(reading, macro).sendsCommands;
  if (kind && (isPlain || !macro)) reading.remarks.push({ kind, line: name.line });
  else if (macro) reading.evaluate(name);
  else if (!reading.scope.get(name.text)) throw notUnderstood(name.text, name.line);
}

function expressionStatement(reading: Reading, { expression, line, lastLine }: Of<"expression">): void {
  const { kind, text, parts } = expression;
  if (kind !== "call") reading.budget.interpret(kind === "assign" ? parts[0].text : text, line);
  if (kind === "name") return macroStatement(reading, expression);
  if (kind !== "list" && kind !== "call" && kind !== "assign") {
    const pieces = piecesOf([expression]).filter((piece): piece is Expression => "text" in piece);
    const byte = pieces.find((piece) => piece.kind === "number" && (piece === expression || /^0x/i.test(piece.text)));
    // A byte that nothing sends is a garbled call. Without one, it is a page's heading or the like.
    if (!pieces.some((piece) => piece.kind === "call" || piece.kind === "assign")) {
      if (byte) throw notUnderstood(byte.text, line);
      return void reading.remarks.push({ kind: "quiet", line, lastLine });
    }
  }
  const value = reading.evaluate(expression);
  if (kind === "list") reading.wire.send({ by: "", kind: "table", line, bytes: bytesOf(reading, [value], line) });
  const hardware = kind === "assign" && parts[1].kind !== "call" ? kindOfVariable(parts[0].text) : undefined;
  if (hardware) reading.remarks.push({ kind: hardware, line, lastLine });
}

/** A branch on something unknown is no error if it cannot send, or if it only asks whether a call worked. */
function unknownBranch(reading: Reading, statement: Of<"if">, condition: Unknown): Ending | undefined {
  const { body, otherwise, line, lastLine } = statement;
  const sending = [body, otherwise].filter((branch) => effectsOf(reading, branch).maySend);
  const leaves = (branch: Statement[]): boolean => branch.at(-1)?.kind === "exit";
  const onward = [body, otherwise].filter((branch) => !leaves(branch));
  if (sending.length === 0) {
    const exits = piecesOf([...body, ...otherwise]).filter((piece) => piece.kind === "exit");
    // Which value a helper returns, or whether a loop goes on, is no mere guard.
    const steers = exits.some(({ exit }) => exit === "continue" || exit === "break") && !condition.isOutcome;
    if (steers && statement.condition.parts[0]?.text !== "switch")
      throw condition.problem ?? dependsOn(condition.name, line);
    forget(reading, effectsOf(reading, onward.length === 1 ? onward[0] : [...body, ...otherwise]).changes, line);
    reading.remarks.push({ kind: exits.length > 0 ? "guard" : "quiet", line, lastLine });
    if (onward.length === 0) return { exit: exits[0].exit === "break" ? "break" : "return", value: condition };
    if (exits.some(({ exit, value }) => exit === "return" && value) && reading.routines.active.length > 0)
      reading.scope.declare(UNSURE_RESULT, condition);
    return undefined;
  }
  // `if (failed) { report(); return; }`, or `if (worked) { … }`
  const taken =
    onward.length === 1 && condition.isOutcome && !effectsOf(reading, sending[0]).sendsCommands ? onward : sending;
  if (!condition.isOutcome || taken.length > 1 || leaves(taken[0]))
    throw condition.problem ?? dependsOn(condition.name, line);
  reading.remarks.push({ kind: "succeeds", line });
  return reading.run(taken[0]);
}

function unreadable(reading: Reading, statement: Of<"unreadable">): void {
  const { problem, target, line, lastLine } = statement;
  if (effectsOf(reading, [statement]).maySend) throw problem;
  if (target) {
    const value = { ...unknown(target, line), problem };
    reading.scope.set(target, value);
    reading.tables.set(target, { line, value });
  }
  reading.remarks.push({ kind: "quiet", line, lastLine });
}

/** Follows one statement. Throws a LineError. */
export function runStatement(reading: Reading, statement: Statement): Ending | undefined {
  const { scope } = reading;
  const { line } = statement;
  switch (statement.kind) {
    case "expression":
      return void expressionStatement(reading, statement);
    case "declare": {
      const value = statement.value ? reading.evaluate(statement.value) : unknown(lastPart(statement.name), line);
      // `extern int rows;` says nothing new.
      if (!statement.value && reading.routines.active.length === 0 && scope.get(statement.name)) return undefined;
      scope.declare(statement.name, value);
      return void assign(reading, node("name", statement.name, line), value);
    }
    case "global":
      return void statement.names.forEach((name) => scope.share(name));
    case "block": {
      const ending = reading.run(statement.body);
      return statement.isSwitch && ending?.exit === "break" ? undefined : ending;
    }
    case "if": {
      const condition = reading.evaluate(statement.condition);
      if (condition.kind === "unknown") return unknownBranch(reading, statement, condition);
      const { body, otherwise } = statement;
      const [taken, left] = truthOf(condition) ? [body, otherwise] : [otherwise, body];
      if (left.length > 0)
        reading.remarks.push({ kind: "branch", line: left[0].line, lastLine: left.at(-1)?.lastLine });
      return reading.run(taken);
    }
    case "while":
    case "each":
      return loop(reading, statement);
    case "exit":
      if (statement.exit !== "fail")
        return { exit: statement.exit, value: statement.value && reading.evaluate(statement.value) };
      throw new LineError(line, "The code gives up or jumps here. Check the controller, the width and the height.");
    case "unreadable":
      return void unreadable(reading, statement);
  }
}
