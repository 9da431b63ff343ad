import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import { type Statement, node } from "../parse/syntax";
import { effectsOf, forget } from "./effects";
import { assign } from "./expressions";
import { type Ending, type Reading, onTrial } from "./reading";
import { type Value, itemsOf, truthOf } from "./values";

type Loop = Extract<Statement, { kind: "while" | "each" }>;

function endless(value: Value, line: number): LineError {
  if (value.kind === "unknown" && value.problem) return value.problem;
  const name = describe(value.kind === "unknown" ? value.name : "for");
  return new LineError(line, `This loop depends on ${name}. Paste its definition too, or write the loop's bytes out.`);
}

/** Yields before each round, with the loop's variables set. */
function* rounds(reading: Reading, loop: Loop): Generator<void> {
  const { line } = loop;
  if (loop.kind === "each") {
    const list = reading.evaluate(loop.list);
    if (list.kind !== "list") throw endless(list, line);
    reading.budget.spend(list.items.length >> 4, line);
    const names = loop.names.map((name) => node("name", name, line));
    for (const item of itemsOf(list)) {
      if (names.length === 1) reading.scope.declare(names[0].text, item);
      else assign(reading, { ...node("list", "", line), parts: names }, item);
      yield;
    }
    return;
  }
  if (loop.testsLast) yield;
  for (;;) {
    const condition = reading.evaluate(loop.condition);
    if (condition.kind === "unknown") throw endless(condition, line);
    if (!truthOf(condition)) return;
    yield;
    reading.run(loop.step);
  }
}

function repeat(reading: Reading, loop: Loop): Ending | "ended" | "paints" {
  const { wire, budget } = reading;
  const start = wire.mark();
  for (const each = rounds(reading, loop); !each.next().done;) {
    budget.spend(1, loop.line);
    const ending = reading.run(loop.body);
    if (ending?.exit === "break") break;
    if (ending?.exit === "return") return ending;
    if (wire.isSendingPicture && wire.mark() !== start) return "paints";
  }
  return "ended";
}

/** Follows a loop round by round. One that only waits, or that fills the screen, is cut short. */
export function loop(reading: Reading, statement: Loop): Ending | undefined {
  const { line, lastLine } = statement;
  const { maySend, changes } = effectsOf(reading, [statement]);
  const briefly = (): ReturnType<typeof repeat> => reading.budget.briefly(() => repeat(reading, statement));
  const result = maySend ? repeat(reading, statement) : onTrial(reading, briefly);
  if (result === "ended") return undefined;
  if (typeof result === "object") return result;
  forget(reading, changes, line);
  reading.remarks.push({ kind: result === "paints" ? "drawing" : "quiet", line, lastLine });
  return undefined;
}
