import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import { type CallKind, type Sending, isSending, isSkipped, kindOfCall, takesTable } from "../names/call-names";
import { lastPart } from "../names/words";
import type { Expression, Routine } from "../parse/syntax";
import { builtIn, isListMethod } from "./built-ins";
import { effectsOfRoutine, forget, hasSwitch } from "./effects";
import { type Reading, onTrial } from "./reading";
import { enter } from "./enter";
import { type Argument, bytesOf, bytesOfCall, flagAmong } from "./senders";
import { type Value, itemsOf, listOf, outcome, unknown } from "./values";

/** Fewer bytes than this are no start-up. */
const SHORTEST_TABLE = 6;

function unclear({ text, line }: Expression): LineError {
  const cure = "Paste its definition too, or delete the line if it sends no command.";
  return new LineError(line, `It is not clear what ${describe(text)} sends. ${cure}`);
}

export function rivals(first: string, second: string, line: number): LineError {
  const names = `${describe(first)} and ${describe(second)}`;
  return new LineError(line, `${names} could each be the start-up. Keep only the one for this module.`);
}

export const titleOf = ({ owner, name }: Routine): string => (owner ? `${owner}.${name}` : name);

const argumentsOf = (reading: Reading, { parts }: Expression): Argument[] =>
  parts.map((written) => ({ written, value: reading.evaluate(written) }));

const hasByte = (given: readonly Argument[]): boolean => given.some(({ value }) => value.kind === "number" && value.value > 1);

function kindOf({ routines }: Reading, call: Expression, given: readonly Argument[]): CallKind | undefined {
  const hints = { hasByte: hasByte(given), isSwitch: hasSwitch(call.parts) };
  const holder = call.receiver ? `${call.receiver.text}.` : "";
  return kindOfCall(holder + call.text, hints) ?? kindOfCall(routines.realName(call), hints);
}

/** An item of a table, which keeps its line. There, a call such as U8X8_C(0xAE) stands for its bytes. */
export function tableItem(reading: Reading, item: Expression): Value {
  const isMark = item.kind === "call" && !builtIn(item.text) && reading.routines.calledBy(item).length === 0;
  const kind = isMark ? kindOfCall(item.text, { hasByte: true }) : undefined;
  if (isSending(kind)) return listOf(bytesOfCall(reading, item, kind, argumentsOf(reading, item)));
  if (isSkipped(kind)) {
    reading.remarks.push({ kind, line: item.line });
    return listOf([]);
  }
  const value = reading.evaluate(item);
  return value.kind === "number" ? { ...value, line: value.line ?? item.line } : value;
}

function send(reading: Reading, call: Expression, named: Sending, all: readonly Argument[]): Value {
  const { wire } = reading;
  const { text, line } = call;
  const isFramed = wire.isInI2cTransfer && named !== "command";
  const flag = named === "write" && !isFramed ? flagAmong(all) : undefined;
  const kind = isFramed ? "write" : (flag?.kind ?? named);
  // Inside an I2C transfer, `true` asks for an acknowledge.
  const given = flag?.rest ?? all.filter(({ written }) => !isFramed || !/^(?:true|false)$/.test(written.text));
  wire.send({ by: text, kind, line, bytes: bytesOfCall(reading, call, kind, given) });
  return outcome(text, line);
}

/** A sender's own body is followed only as far down as calls say what is a command. Below that lie pins and buses. */
function callSender(reading: Reading, call: Expression, kind: Sending, given: readonly Argument[], routine?: Routine): Value {
  const { wire } = reading;
  if (!routine || !effectsOfRoutine(reading, routine).sendsCommands) return send(reading, call, kind, given);
  const mark = wire.mark();
  const isPlain = (): boolean => wire.since(mark).length > 0 && wire.since(mark).every((sent) => sent.kind !== "write");
  const follow = (): Value => enter(reading, routine, given, call.line);
  if (given.length === 0) return follow();
  return onTrial(reading, follow, isPlain) ?? send(reading, call, kind, given);
}

/** Follows a routine of the paste, unless it only does what the driver does itself. */
function callRoutine(reading: Reading, call: Expression, routine: Routine, given: readonly Argument[], kind?: CallKind): Value | undefined {
  const { wire, budget } = reading;
  const { sendsCommands, maySend, worksPins, changes } = effectsOfRoutine(reading, routine);
  const follow = (): Value => enter(reading, routine, given, call.line);
  if (kind ? sendsCommands && kind !== "drawing" : maySend) return follow();
  // It may clock its argument out, pin by pin.
  if (!kind && worksPins && hasByte(given)) throw unclear(call);
  if (kind && !sendsCommands && (maySend || worksPins || kind === "wait" || kind === "drawing")) return undefined;
  const mark = wire.mark();
  const paintsNothing = (): boolean => wire.since(mark).every((sent) => sent.kind === "command");
  const value = onTrial(reading, () => budget.briefly(follow), paintsNothing);
  if (value) return value;
  forget(reading, changes, call.line);
  if (!kind) reading.remarks.push({ kind: "quiet", line: call.line });
  return kind ? undefined : outcome(call.text, call.line);
}

function callOfLanguage(reading: Reading, { text, line }: Expression, values: Value[]): Value | undefined {
  const work = builtIn(text);
  if (work) {
    const value = work(values) ?? values.find(({ kind }) => kind === "unknown") ?? unknown(`${text}()`, line);
    if (value.kind === "list") reading.budget.spend(value.items.length >> 3, line);
    return value;
  }
  if (!isListMethod(text)) return undefined;
  const list = reading.scope.get(text.replace(/\.\w+$/, ""));
  const added = lastPart(text) === "extend" ? bytesOf(reading, values, line) : values;
  if (list?.kind === "list") for (const value of added) list.items.push(value);
  return outcome(text, line);
}

/** Does what a call does: it sends, it is followed, or it is skipped with a remark. Anything else is an error. */
export function call(reading: Reading, expression: Expression): Value {
  const { routines, wire, remarks } = reading;
  const { text, line, receiver } = expression;
  const holder = receiver && receiver.text !== "super" ? reading.evaluate(receiver) : undefined;
  const given = argumentsOf(reading, expression);
  const values = given.map(({ value }) => value);
  // A dictionary's get().
  if (holder?.kind === "fields" && text === "get") return reading.evaluate({ ...expression, kind: "index", parts: [receiver, expression.parts[0]].filter((part) => part !== undefined) });
  const [routine, rival] = routines.calledBy(expression);
  const computed = routine ? undefined : callOfLanguage(reading, expression, values);
  if (computed) return computed;

  const kind = kindOf(reading, expression, given) ?? (flagAmong(given) && given.length === 2 ? "write" : undefined);
  if (isSending(kind)) return callSender(reading, expression, kind, given, rival ? undefined : routine);
  if (kind === "start" || kind === "stop") {
    wire.frame(kind);
    return outcome(text, line);
  }
  if (rival && !kind) throw rivals(titleOf(routine), titleOf(rival), line);
  const followed = routine && !rival ? callRoutine(reading, expression, routine, given, kind) : undefined;
  if (followed) return followed;

  const table = given.find(({ value }) => value.kind === "list" && itemsOf(value).length >= SHORTEST_TABLE);
  if (table && takesTable(text, table.written.text)) {
    wire.send({ by: table.written.text, kind: "table", line, bytes: bytesOf(reading, [table.value], line) });
  } else if (kind) {
    // memcpy, memset and their like write to the buffer that they are given.
    if (/^(?:mem|str)\w+$|pack_into$/.test(text)) forget(reading, expression.parts.slice(0, 2).flatMap(namesIn).slice(0, 1), line);
    remarks.push({ kind, line });
  } else throw unclear(expression);
  return outcome(text, line);
}

const namesIn = ({ kind, text, parts }: Expression): string[] => (kind === "name" ? [text] : parts.flatMap(namesIn));
