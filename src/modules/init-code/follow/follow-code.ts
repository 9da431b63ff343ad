import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import { Budget, attempt, tooMuchCode } from "../budget";
import { isStartName } from "../names/call-names";
import type { Target } from "../names/module-names";
import { lastPart } from "../names/words";
import { CParser } from "../parse/c";
import type { Source } from "../parse/comments";
import { dependsOn } from "../mistakes";
import { preprocess } from "../parse/preprocessor";
import { PythonParser } from "../parse/python";
import { type Routine, type Statement, piecesOf } from "../parse/syntax";
import { tokenize } from "../parse/tokens";
import type { Remark } from "../remarks";
import { effectsOf, effectsOfRoutine } from "./effects";
import { enter } from "./enter";
import { evaluate } from "./expressions";
import { constructorOf, findStart, findTable } from "./find-start";
import { Macros } from "./macros";
import { type Reading, onTrial } from "./reading";
import { Routines, titleOf } from "./routines";
import { Scope } from "./scope";
import { bytesOf } from "./senders";
import { runStatement } from "./statements";
import { type Transfer, Wire } from "./wire";

const MOST_ROUTINES = 500;

function newReading(target: Target, isPython: boolean, remarks: Remark[]): Reading {
  const budget = new Budget();
  const reading: Reading = {
    target,
    isPython,
    budget,
    remarks,
    routines: new Routines(target),
    scope: new Scope(isPython),
    wire: new Wire(),
    tables: new Map(),
    evaluate: (expression) => budget.nested(expression.line, () => evaluate(reading, expression)),
    run(statements) {
      for (const statement of statements) {
        const ending = budget.nested(statement.line, () => runStatement(reading, statement));
        if (ending) return ending;
      }
      return undefined;
    },
  };
  return reading;
}

function parse(reading: Reading, { text, isPython }: Source): readonly Statement[] {
  const { budget, remarks, routines } = reading;
  const lines = tokenize(text);
  const parser = isPython
    ? new PythonParser(lines.flat(), budget)
    : new CParser(preprocess(lines, new Macros(reading), remarks), budget);
  const program = parser.program();
  if (program.routines.length > MOST_ROUTINES) throw tooMuchCode(program.routines[MOST_ROUTINES].line);
  for (const routine of program.routines) routines.add(routine);
  return program.statements;
}

/** Runs what stands between a file's functions, which matters only for its names. Gives the first mistake in it. */
function runDefinitions(reading: Reading, statements: readonly Statement[]): LineError | undefined {
  const { wire } = reading;
  const problems = statements.map((statement) => {
    const mark = wire.mark();
    const result = attempt(() => reading.run([statement]));
    // Linux's module_param(…) only looks as if it sent something.
    if (!(result instanceof LineError) && wire.since(mark).every(({ kind }) => kind !== "data")) return undefined;
    wire.rewind(mark);
    reading.remarks.push({ kind: "outside", line: statement.line, lastLine: statement.lastLine });
    return result instanceof LineError ? result : undefined;
  });
  return problems.find((problem) => problem !== undefined);
}

/** Follows the outermost routine of the chain that can be followed. The innermost must be. */
function runStart(reading: Reading, chain: readonly Routine[]): void {
  const { wire, remarks, routines } = reading;
  const maker = constructorOf(reading, chain[0]);
  // It is run only for the fields that it sets.
  if (maker && !chain.includes(maker))
    onTrial(
      reading,
      () => enter(reading, maker, [], maker.line),
      () => false,
    );
  for (const routine of chain.toReversed()) {
    const [mark, remarked] = [wire.mark(), remarks.length];
    const result = attempt(() => enter(reading, routine, [], routine.line));
    if (!(result instanceof LineError)) {
      if (routines.all.filter(({ macro }) => !macro).length > 1)
        remarks.push({ kind: "start", line: routine.line, code: titleOf(routine) });
      return;
    }
    if (routine === chain[0]) throw result;
    wire.rewind(mark);
    remarks.splice(remarked, Infinity, { kind: "unread", line: result.line, code: titleOf(routine) });
  }
}

/** Loose lines that send are the start-up themselves. A function above them that they never call comes first. */
function runScript(reading: Reading, statements: readonly Statement[]): void {
  const { routines } = reading;
  const [only, ...others] = routines.all.filter(({ macro }) => !macro);
  const isLeftOver = only && others.length === 0 && only.parameters.length === 0 && !calls(statements, only.name);
  const at = isLeftOver ? statements.filter(({ line }) => line < only.line).length : statements.length;
  reading.run(statements.slice(0, at));
  if (isLeftOver) enter(reading, only, [], only.line);
  reading.run(statements.slice(at));
}

function calls(statements: readonly Statement[], name: string): boolean {
  return piecesOf(statements).some((piece) => piece.kind === "call" && lastPart(piece.text) === name);
}

function remarkOnUnused(reading: Reading): void {
  const { routines, remarks, tables, wire } = reading;
  const senders = new Set(wire.transfers.map(({ by }) => lastPart(by)));
  for (const routine of routines.all) {
    if (routine.macro || routines.entered.has(routine) || senders.has(routine.name)) continue;
    if (effectsOfRoutine(reading, routine).sendsCommands)
      remarks.push({ kind: "unsent", line: routine.line, code: titleOf(routine) });
  }
  const sent = wire.transfers.flatMap(({ bytes }) => bytes);
  const lines = new Set(sent.map(({ line }) => line));
  for (const [name, { line, value }] of tables) {
    const items = value.kind === "list" ? value.items : [];
    if (
      !items.some((item) => item.kind === "number" && item.line) ||
      items.some((item) => "line" in item && lines.has(item.line ?? 0))
    )
      continue;
    if (isStartName(name) && items.length > sent.length) {
      throw new LineError(
        line,
        `Nothing sends ${describe(name)}, and there are other bytes. Remove it, or join all of them in one array.`,
      );
    }
    remarks.push({ kind: "unsent", line, code: name });
  }
}

function sendTable(reading: Reading): void {
  const name = findTable(reading);
  const table = name === undefined ? undefined : reading.tables.get(name);
  if (!name || !table) return;
  const { line, value } = table;
  if (reading.tables.size > 1) reading.remarks.push({ kind: "start", line, code: name });
  reading.wire.send({ by: name, kind: "table", line, bytes: bytesOf(reading, [value], line) });
}

/** What the start-up in this code sends. Nothing is executed: each step is worked out here. Throws a LineError. */
export function followCode(source: Source, target: Target, remarks: Remark[]): readonly Transfer[] {
  const reading = newReading(target, source.isPython, remarks);
  const { wire, routines } = reading;
  const statements = parse(reading, source);
  const readable = statements.filter(({ kind }) => kind !== "unreadable" && kind !== "declare");
  const hasLooseTable = readable.some(
    (statement) => statement.kind === "expression" && statement.expression.kind === "list",
  );
  const isScript =
    hasLooseTable || routines.all.every(({ macro }) => macro) || effectsOf(reading, readable).sendsCommands;
  const problem = isScript ? void runScript(reading, statements) : runDefinitions(reading, statements);
  const chain = wire.transfers.length === 0 ? findStart(reading) : [];
  if (chain.length > 0) runStart(reading, chain);
  if (wire.transfers.length === 0) sendTable(reading);
  if (wire.transfers.length === 0) {
    const lacking = remarks.find(({ kind }) => kind === "notDefined");
    if (problem) throw problem;
    if (lacking) throw dependsOn(lacking.code ?? "", lacking.line ?? 1);
  }
  remarkOnUnused(reading);
  return wire.transfers;
}
