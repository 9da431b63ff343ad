import { type CallKind, isSendingRegister, kindOfCall, kindOfFlag, takesTable } from "../names/call-names";
import { type Expression, type Piece, type Routine, node, piecesOf } from "../parse/syntax";
import { isBuiltIn } from "./built-ins";
import type { Reading } from "./reading";
import { unknown } from "./values";

// What a piece of code could do, found without following it.

export interface Effects {
  /** It has a call that plainly sends commands. */
  sendsCommands: boolean;
  /** It has a call that sends, or one that nothing is known about. */
  maySend: boolean;
  worksPins: boolean;
  /** The names that it assigns to, in whole or in part. */
  readonly changes: Set<string>;
}

/** "buffer" of `buffer[1]`, `&buffer[1]` and `buffer + 1`. */
export function rootOf(target: Expression): string {
  let root = target;
  while (root.parts.length > 0) root = root.parts[0];
  return root.text;
}

function kindAsWritten(name: string, parts: readonly Expression[]): CallKind | undefined {
  const hasByte = parts.some(({ kind, text }) => kind === "number" && Number(text) > 1);
  const kind = kindOfCall(name, { hasByte, isSwitch: hasSwitch(parts) });
  if (parts.some(({ text }) => takesTable(name, text))) return "command";
  const isFlagged =
    parts.length > 1 &&
    parts.some(({ kind, text }) => (kind === "string" || !/[a-z]/.test(text)) && kindOfFlag(text) === "command");
  return isFlagged && (kind ?? "write") === "write" ? "command" : kind;
}

export const hasSwitch = (parts: readonly Expression[]): boolean =>
  parts.some(({ text }) => /^(?:EN|DIS)ABLE$/.test(text));

/** The calls that a piece makes itself. A macro's name alone may be one. */
export function callsIn(piece: Piece): Expression[] {
  if (piece.kind === "call") return [piece];
  if (piece.kind === "unreadable") return piece.names.map((name) => node("call", name, piece.line));
  return piece.kind === "expression" && piece.expression.kind === "name" ? [piece.expression] : [];
}

const ofRoutines = new WeakMap<Routine, Effects>();
const nothing = (): Effects => ({ sendsCommands: false, maySend: false, worksPins: false, changes: new Set() });

export function effectsOfRoutine(reading: Reading, routine: Routine): Effects {
  const effects = ofRoutines.get(routine) ?? nothing();
  if (ofRoutines.has(routine)) return effects;
  // Noted first, so that a routine that calls itself comes to an end.
  ofRoutines.set(routine, effects);
  Object.assign(
    effects,
    reading.budget.nested(routine.line, () => effectsOf(reading, routine.body, routine)),
  );
  for (const piece of piecesOf(routine.body)) if (piece.kind === "declare") effects.changes.delete(piece.name);
  for (const { name } of routine.parameters) effects.changes.delete(name);
  return effects;
}

function addCall(reading: Reading, effects: Effects, call: Expression, caller?: Routine): void {
  const { routines, budget } = reading;
  const macro = call.kind === "name" ? routines.macro(call) : undefined;
  const called = (macro ? [macro] : routines.calledBy(call, caller)).map((routine) =>
    effectsOfRoutine(reading, routine),
  );
  if (called.length === 0 && isBuiltIn(call)) return;
  const kind = kindAsWritten(routines.realName(call), call.parts);
  const sendsCommands = kind === "command" || (kind !== "drawing" && called.some((inner) => inner.sendsCommands));
  const isUnclear = called.length === 0 || called.some((inner) => inner.maySend);
  effects.sendsCommands ||= sendsCommands;
  effects.maySend ||= sendsCommands || (kind ? ["data", "parameter", "write"].includes(kind) : isUnclear);
  effects.worksPins ||= kind === "pin" || called.some((inner) => inner.worksPins);
  for (const { changes } of called) {
    budget.spend(changes.size, call.line);
    for (const name of changes) effects.changes.add(name);
  }
}

export function effectsOf(reading: Reading, roots: readonly Piece[], caller?: Routine): Effects {
  const effects = nothing();
  const pieces = piecesOf(roots);
  reading.budget.spend(pieces.length, roots[0]?.line ?? 1);
  for (const piece of pieces) {
    for (const call of callsIn(piece)) addCall(reading, effects, call, caller);
    if (piece.kind === "assign") {
      const targets = piece.parts[0].kind === "list" ? piece.parts[0].parts : [piece.parts[0]];
      for (const target of targets) effects.changes.add(rootOf(target));
      effects.maySend ||= isSendingRegister(piece.parts[0].text);
    } else if (piece.kind === "call" && /\.(?:append|extend|push|insert|pop|remove|reverse)$/.test(piece.text)) {
      effects.changes.add(piece.text.replace(/\.\w+$/, ""));
    } else if (piece.kind === "unreadable") {
      if (piece.target) effects.changes.add(piece.target);
      effects.maySend ||= !piece.isSelfContained;
    }
  }
  return effects;
}

/** After code that was not followed, what it could have changed is no longer known. */
export function forget({ scope, budget }: Reading, names: Iterable<string>, line: number): void {
  for (const name of names) {
    const old = scope.get(name);
    budget.spend(old?.kind === "list" ? old.items.length >> 4 : 1, line);
    if (old?.kind === "list") old.items.fill(unknown(name, line));
    scope.set(name, { ...unknown(name, line), wasSet: true });
  }
}
