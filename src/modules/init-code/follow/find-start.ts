import { isSending, isStartName, kindOfCall } from "../names/call-names";
import { bestNamed, withoutOtherModules } from "../names/module-names";
import { rivals } from "../mistakes";
import { type Routine, piecesOf } from "../parse/syntax";
import { callsIn, effectsOf, effectsOfRoutine } from "./effects";
import type { Reading } from "./reading";
import { titleOf } from "./routines";

// Which function or table of a whole file is the start-up.

/** A table counts for no more than this, so that a font does not outweigh the start-up. */
const HEAVIEST_TABLE = 40;

function calleesOf({ routines }: Reading, routine: Routine): Routine[] {
  return piecesOf(routine.body)
    .flatMap(callsIn)
    .flatMap((call) => routines.calledBy(call, routine));
}

/** About how many bytes a routine holds itself, in its calls and in the tables that it names. */
function weightOf(reading: Reading, routine: Routine): number {
  const weights = piecesOf(routine.body).map((piece) => {
    if (piece.kind === "call")
      return effectsOf(reading, [{ ...piece, parts: [] }], routine).maySend ? Math.max(1, piece.parts.length - 1) : 0;
    const table = piece.kind === "name" && isStartName(piece.text) ? reading.scope.get(piece.text) : undefined;
    const length = table?.kind === "list" ? table.items.length : piece.kind === "list" ? piece.parts.length : 0;
    return Math.min(length, HEAVIEST_TABLE);
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}

const isConstructor = ({ name, owner }: Routine): boolean =>
  name === owner || name === "constructor" || name === "__init__";
const startsUp = (routine: Routine): boolean => isStartName(routine.name) || isConstructor(routine);

export function constructorOf({ routines }: Reading, { owner }: Routine): Routine | undefined {
  return routines.all.find((routine) => routine.name === owner || (routine.owner === owner && isConstructor(routine)));
}

/** A library such as u8g2 picks its tables in a `switch`, by a message that is not in the file. */
const isDispatcher = ({ body }: Routine): boolean =>
  body.some((statement) => statement.kind === "block" && statement.isSwitch);

function candidates(reading: Reading): Routine[] {
  const functions = reading.routines.all.filter((routine) => !routine.macro);
  if (functions.length === 1 && !isDispatcher(functions[0])) return functions;
  const sending = functions.filter((routine) => effectsOfRoutine(reading, routine).maySend);
  const named = sending.filter(startsUp);
  const plainly = named.filter((routine) => effectsOfRoutine(reading, routine).sendsCommands);
  if (named.length > 0) return plainly.length > 0 ? plainly : named;
  const table = [...reading.tables.keys()].find(isStartName);
  return sending.filter((routine) => {
    if (table)
      return (
        !isDispatcher(routine) && piecesOf(routine.body).some((piece) => piece.kind === "name" && piece.text === table)
      );
    return routine.parameters.length === 0 || !isSending(kindOfCall(routine.name, { hasByte: true }));
  });
}

/** The routine that holds most of the start-up, then the one that calls it, and so on outward. */
export function findStart(reading: Reading): Routine[] {
  const all = withoutOtherModules(candidates(reading), titleOf, reading.target);
  const callees = new Map(all.map((routine) => [routine, new Set(calleesOf(reading, routine))]));
  const callersOf = (inner: Routine): Routine[] => all.filter((outer) => callees.get(outer)?.has(inner));
  const weights = all.map((routine) => weightOf(reading, routine));
  const most = Math.max(...weights);
  const heavy = all.filter((_, at) => weights[at] === most || weights[at] * 2 > most);
  const outermost = heavy.filter((routine) => !heavy.some((outer) => callees.get(outer)?.has(routine)));
  const [core, rival] = bestNamed(outermost.length > 0 ? outermost : heavy, titleOf, reading.target);
  if (!core) return [];
  // Code that chooses between them is followed instead.
  const chooser = rival && callersOf(core).find((outer) => callees.get(outer)?.has(rival));
  if (rival && !chooser) throw rivals(titleOf(core), titleOf(rival), rival.line);
  const chain = [chooser ?? core];
  for (let outer = callersOf(chain[0]); outer.length === 1 && !chain.includes(outer[0]); outer = callersOf(outer[0])) {
    reading.budget.spend(all.length, outer[0].line);
    chain.push(outer[0]);
  }
  return chain;
}

/** The name of the table that is the start-up, where no code sends one. */
export function findTable({ tables, target }: Reading): string | undefined {
  const names = [...tables.keys()];
  const [table, rival] = bestNamed(names.some(isStartName) ? names.filter(isStartName) : names, (name) => name, target);
  if (rival) throw rivals(table, rival, tables.get(rival)?.line ?? 1);
  return table;
}
