import { sizeNamed } from "../names/module-names";
import type { Parameter, Routine } from "../parse/syntax";
import type { Reading } from "./reading";
import type { Argument } from "./senders";
import { type Value, listOf, outcome, unknown } from "./values";

/** A variable that no code can name. It is set once a routine may already have returned something else. */
export const UNSURE_RESULT = "unsure result";

/** For a parameter that no argument gives. The profile knows the size better than a default does. */
function leftOut(reading: Reading, { name, fallback }: Parameter, line: number, isStart: boolean): Value {
  if (!fallback || (isStart && sizeNamed(name, reading.target) !== undefined)) return unknown(name, line);
  if (isStart) reading.remarks.push({ kind: "defaultValue", line: fallback.line, code: name });
  return reading.evaluate(fallback);
}

function bind(reading: Reading, { parameters, line }: Routine, given: readonly Argument[]): Map<string, Value> {
  const isStart = reading.routines.active.length === 0 && given.length === 0;
  const byPlace = given.filter(({ written }) => written.kind !== "pair" && written.text !== "self");
  const values = byPlace.flatMap(({ written, value }) =>
    reading.isPython && written.text === "*" && value.kind === "list" ? value.items : [value],
  );
  reading.budget.spend(parameters.length + values.length, line);
  return new Map(
    parameters.map((parameter, at) => {
      const { name, takesRest } = parameter;
      const byName = given.find(({ written }) => written.kind === "pair" && written.parts[0].text === name)?.value;
      const value = takesRest ? listOf(values.slice(at)) : (byName ?? values.at(at));
      return [name, value ?? leftOut(reading, parameter, line, isStart)];
    }),
  );
}

/** Follows a routine with these arguments, and gives what it returns. */
export function enter(reading: Reading, routine: Routine, given: readonly Argument[], line: number): Value {
  const { routines, scope } = reading;
  const { name, body, macro } = routine;
  const variables = bind(reading, routine, given);
  const only = macro && body.length === 1 && body[0].kind === "expression" ? body[0].expression : undefined;
  if (macro) reading.budget.spend(scope.localCount >> 2, line);
  routines.active.push(routine);
  routines.entered.add(routine);
  try {
    // A plain #define has no variables of its own.
    if (only && variables.size === 0) return reading.evaluate(only);
    const value = scope.inside(routine, variables, () => {
      const result = only ? reading.evaluate(only) : reading.run(body)?.value;
      return scope.get(UNSURE_RESULT) ?? result;
    });
    return value ?? outcome(name, line);
  } finally {
    routines.active.pop();
  }
}
