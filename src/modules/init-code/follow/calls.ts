import { rivals, unclear } from "../mistakes";
import {
  ADDRESSES,
  type CallKind,
  type Sending,
  type Skipped,
  isSending,
  isSkipped,
  kindOfCall,
  takesTable,
} from "../names/call-names";
import type { Expression, Routine } from "../parse/syntax";
import { callBuiltIn, isBuiltIn } from "./built-ins";
import { effectsOfRoutine, forget, hasSwitch, rootOf } from "./effects";
import { enter } from "./enter";
import { type Reading, onTrial } from "./reading";
import { titleOf } from "./routines";
import { type Argument, bytesOf, bytesOfCall, flagAmong } from "./senders";
import { type Value, listOf, outcome, unknown } from "./values";

/** The I2C addresses below it are reserved, so a smaller number is a bus or a count. */
const LOWEST_ADDRESS = 8;

const argumentsOf = (reading: Reading, { parts }: Expression): Argument[] =>
  parts.map((written) => ({ written, value: reading.evaluate(written) }));

const hasByte = (given: readonly Argument[]): boolean =>
  given.some(({ value }) => value.kind === "number" && value.value > 1);

function kindOf({ routines }: Reading, call: Expression, given: readonly Argument[]): CallKind | undefined {
  const hints = { hasByte: hasByte(given), isSwitch: hasSwitch(call.parts) };
  const holder = call.receiver ? `${call.receiver.text}.` : "";
  const named = kindOfCall(holder + call.text, hints) ?? kindOfCall(routines.realName(call), hints);
  if (flagAmong(given)) return named ?? (given.length === 2 ? "write" : undefined);
  return named === "write" && given.some(({ value }) => value.kind === "text") ? "drawing" : named;
}

/** An item of a table, which keeps its line. There, a call such as U8X8_C(0xAE) stands for its bytes. */
export function tableItem(reading: Reading, item: Expression): Value {
  const isMark = item.kind === "call" && !isBuiltIn(item) && reading.routines.calledBy(item).length === 0;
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
  const bytes = bytesOfCall(reading, call, kind, given);
  const isLoose = bytes.length > 1 && given.every(({ value }) => value.kind !== "list");
  wire.send({ by: text, kind, line, bytes, isLoose });
  return outcome(text, line);
}

/** A sender's own body is followed only as far down as calls say what is a command. Below that lie pins and buses. */
function callSender(
  reading: Reading,
  call: Expression,
  kind: Sending,
  given: readonly Argument[],
  routine?: Routine,
): Value {
  const { wire } = reading;
  if (!routine || !effectsOfRoutine(reading, routine).sendsCommands) return send(reading, call, kind, given);
  const mark = wire.mark();
  const isPlain = (): boolean => wire.since(mark).length > 0 && wire.since(mark).every((sent) => sent.kind !== "write");
  const follow = (): Value => enter(reading, routine, given, call.line);
  if (given.length === 0) return follow();
  return onTrial(reading, follow, isPlain) ?? send(reading, call, kind, given);
}

/** Follows a routine of the paste, unless it only does what the driver does itself. */
function callRoutine(
  reading: Reading,
  call: Expression,
  routine: Routine,
  given: readonly Argument[],
  kind?: CallKind,
): Value | undefined {
  const { wire, budget } = reading;
  const { sendsCommands, maySend, worksPins, changes } = effectsOfRoutine(reading, routine);
  const follow = (): Value => enter(reading, routine, given, call.line);
  if (kind ? sendsCommands && kind !== "drawing" : maySend) return follow();
  // It may clock its argument out, pin by pin.
  if (!kind && worksPins && hasByte(given)) throw unclear(call.text, call.line);
  if (kind && !sendsCommands && (maySend || worksPins || kind === "wait" || kind === "drawing")) return undefined;
  const mark = wire.mark();
  const paintsNothing = (): boolean => wire.since(mark).every((sent) => sent.kind === "command");
  const value = onTrial(reading, () => budget.briefly(follow), paintsNothing);
  if (value) return value;
  forget(reading, changes, call.line);
  if (!kind) reading.remarks.push({ kind: "quiet", line: call.line });
  return kind ? undefined : outcome(call.text, call.line);
}

function startTransfer({ wire, remarks }: Reading, line: number, given: readonly Argument[]): void {
  const numbers = given.flatMap(({ value }) =>
    value.kind === "number" && value.value >= LOWEST_ADDRESS ? [value.value] : [],
  );
  const isElsewhere = numbers.length > 0 && !numbers.some((number) => ADDRESSES.includes(number));
  if (isElsewhere) remarks.push({ kind: "otherDevice", line });
  wire.frame(isElsewhere ? "elsewhere" : "started");
}

function skip(reading: Reading, { text, line, parts }: Expression, kind: Skipped): Value {
  // It may write to a variable whose address it is given, as memcpy and its like do to their buffer.
  const written = parts.filter(
    (part, at) => (part.kind === "unary" && part.text === "&") || (at === 0 && /^mem\w+$/.test(text)),
  );
  forget(reading, written.map(rootOf), line);
  reading.remarks.push({ kind, line });
  return kind === "quiet" ? unknown(`${text}()`, line) : outcome(text, line);
}

/** Does what a call does: it sends, it is followed, or it is skipped with a remark. Anything else is an error. */
export function call(reading: Reading, expression: Expression): Value {
  const { routines, wire } = reading;
  const { text, line, receiver } = expression;
  reading.budget.interpret(text, line);
  if (receiver && receiver.text !== "super") reading.evaluate(receiver);
  const given = argumentsOf(reading, expression);
  const [routine, rival] = routines.calledBy(expression);
  const computed = routine
    ? undefined
    : callBuiltIn(
        reading,
        expression,
        given.map(({ value }) => value),
      );
  if (computed) return computed;

  const kind = kindOf(reading, expression, given);
  if (isSending(kind)) return callSender(reading, expression, kind, given, rival ? undefined : routine);
  if (kind === "start" || kind === "stop") {
    if (kind === "start") startTransfer(reading, line, given);
    else wire.frame("idle");
    return outcome(text, line);
  }
  if (rival && !kind) throw rivals(titleOf(routine), titleOf(rival), line);
  const followed = routine && !rival ? callRoutine(reading, expression, routine, given, kind) : undefined;
  if (followed) return followed;

  const table = given.find(({ written }) => takesTable(text, written.text));
  if (table) {
    wire.send({ by: table.written.text, kind: "table", line, bytes: bytesOf(reading, [table.value], line) });
    return outcome(text, line);
  }
  if (!kind) throw unclear(text, line);
  return skip(reading, expression, kind);
}
