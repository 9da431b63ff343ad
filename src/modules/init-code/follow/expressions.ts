import { isSendingRegister } from "../names/call-names";
import { lastPart } from "../names/words";
import { dependsOn } from "../mistakes";
import type { Expression } from "../parse/syntax";
import { assumeValue, assumeVariant, keyword } from "./assumptions";
import { call, tableItem } from "./calls";
import { enter } from "./enter";
import { effectsOf, forget } from "./effects";
import { LONGEST_LIST, binary, literal, unary } from "./operators";
import type { Reading } from "./reading";
import { bytesOf } from "./senders";
import { type Unknown, type Value, known, listOf, truthOf, unknown } from "./values";

function valueOfName(reading: Reading, name: Expression): Value {
  const { scope, routines } = reading;
  const { text, line } = name;
  const value = scope.get(text);
  if (value && (value.kind !== "unknown" || value.wasSet || value.problem || value.isOutcome)) return value;
  const macro = routines.macro(name);
  if (macro) return enter(reading, macro, [], line);
  reading.budget.interpret(text, line);
  const list = lastPart(text) === "length" ? scope.get(text.replace(/\.\w+$/, "")) : undefined;
  if (list?.kind === "list") return known(list.items.length);
  return keyword(text) ?? assumeValue(reading, text, line) ?? unknown(value?.name ?? text, line);
}

function collection(reading: Reading, { parts }: Expression): Value {
  if (parts.length === 0 || parts.some(({ kind }) => kind !== "pair")) {
    return listOf(parts.map((part) => tableItem(reading, part)));
  }
  const entries = parts.map(
    ({ parts: [key, value] }) => [keyOf(reading.evaluate(key)), tableItem(reading, value)] as const,
  );
  return { kind: "fields", fields: new Map(entries) };
}

/** A dictionary's keys are numbers, text, or tuples such as (128, 64). */
function keyOf(key: Value): string {
  const plain = (value: Value): string =>
    value.kind === "text" ? value.text : value.kind === "number" ? String(value.value) : "?";
  return key.kind === "list" ? key.items.slice(0, 4).map(plain).join() : plain(key);
}

function element(reading: Reading, holder: Value, place: Value, { parts, line }: Expression): Value {
  if (holder.kind === "unknown" && place.kind === "text") reading.budget.interpret(place.text, line);
  if (holder.kind === "unknown")
    return place.kind === "text" && !holder.wasSet
      ? (assumeValue(reading, place.text, line) ?? unknown(place.text, line))
      : holder;
  if (place.kind === "unknown") return place;
  const item =
    holder.kind === "list" && place.kind === "number" ? holder.items.at(holder.from + place.value) : undefined;
  const field = holder.kind === "fields" && !keyOf(place).includes("?") ? holder.fields.get(keyOf(place)) : undefined;
  return item ?? field ?? unknown(`${parts.at(0)?.text}[${keyOf(place)}]`, line);
}

function assignElement(reading: Reading, holder: Expression, place: Value, value: Value): void {
  let old = reading.evaluate(holder);
  // A buffer that was declared elsewhere.
  if (old.kind === "unknown" && holder.kind === "name") reading.scope.set(holder.text, (old = listOf([])));
  if (old.kind === "fields") old.fields.set(keyOf(place), value);
  if (old.kind !== "list") return;
  const at = place.kind === "number" ? old.from + place.value : NaN;
  if (!Number.isInteger(at) || at < 0 || at > LONGEST_LIST) return forget(reading, [holder.text], holder.line);
  while (old.items.length < at) old.items.push(unknown(`${holder.text}[${old.items.length}]`, holder.line));
  old.items[at] = value;
}

export function assign(reading: Reading, target: Expression, value: Value): void {
  const { kind, text, line, parts } = target;
  if (kind === "name" && isSendingRegister(text)) {
    reading.wire.send({ by: text, kind: "write", line, bytes: bytesOf(reading, [value], line) });
  } else if (kind === "name") {
    reading.scope.set(text, value);
    if (value.kind === "list" && value.items.length > 0) reading.tables.set(text, { line, value });
  } else if (kind === "list") {
    for (const [at, part] of parts.entries()) assign(reading, part, element(reading, value, known(at), target));
  } else if (kind === "index" || kind === "unary") {
    assignElement(reading, parts[0], kind === "index" ? reading.evaluate(parts[1]) : known(0), value);
  } else forget(reading, [text], line);
}

/** Parts that only run if an unknown condition lets them must be unable to send. */
function passOver(reading: Reading, condition: Unknown, parts: readonly Expression[]): Unknown {
  const { maySend, changes } = effectsOf(reading, parts);
  if (maySend) throw condition.problem ?? dependsOn(condition.name, parts[0].line);
  forget(reading, changes, parts[0].line);
  return condition;
}

function logical(reading: Reading, { text, parts: [left, right] }: Expression): Value {
  const first = reading.evaluate(left);
  const decides = (value: Value): boolean => truthOf(value) === (text === "||");
  if (first.kind !== "unknown") return decides(first) ? first : reading.evaluate(right);
  // `send(a) && send(b)` goes on as long as each call works.
  if (!first.isOutcome && effectsOf(reading, [right]).maySend) passOver(reading, first, [right]);
  const second = reading.evaluate(right);
  if (decides(second) && (second.kind !== "number" || second.value <= 1)) return second;
  return second.kind === "unknown" && !second.isOutcome ? second : first;
}

function operation(reading: Reading, expression: Expression): Value {
  const { text, parts } = expression;
  if (text === "&&" || text === "||") return logical(reading, expression);
  const values = parts.map((part) => reading.evaluate(part));
  // `supply == EXTERNAL_VCC`: the constant's name says whether that is this module.
  if ((text === "==" || text === "!=") && values[0].kind === "unknown" && ["name", "string"].includes(parts[1].kind)) {
    const holds = assumeVariant(reading, parts[1]);
    if (holds !== undefined) return known(holds === (text === "=="));
  }
  const result = binary(expression, values[0], values[1], reading.isPython);
  if (result.kind === "list" && reading.isPython) reading.budget.spend(result.items.length, expression.line);
  return result;
}

function prefixed(reading: Reading, expression: Expression): Value {
  const [operand] = expression.parts;
  const isAddress = expression.text === "&" && operand.kind === "index";
  const value = reading.evaluate(isAddress ? { ...operand, kind: "binary", text: "+" } : operand);
  if (expression.text !== "*") return unary(expression, value);
  // Python's `*list` spreads it, and C's `*pointer` reads one item.
  return reading.isPython || value.kind !== "list" ? value : element(reading, value, known(0), expression);
}

/** The value of an expression, as far as it can be known. Its calls are followed. Throws a LineError. */
export function evaluate(reading: Reading, expression: Expression): Value {
  const { text, line, parts } = expression;
  switch (expression.kind) {
    case "number":
      return literal(expression);
    case "string":
      return { kind: "text", text };
    case "name":
      return valueOfName(reading, expression);
    case "list":
      return collection(reading, expression);
    case "pair":
      return reading.evaluate(parts[1]);
    case "call":
      if (text === "dict") return collection(reading, expression);
      if (text === "get" && expression.receiver?.kind === "list" && parts.length > 0) {
        return element(reading, reading.evaluate(expression.receiver), reading.evaluate(parts[0]), expression);
      }
      return call(reading, expression);
    case "index":
      return element(reading, reading.evaluate(parts[0]), reading.evaluate(parts[1]), expression);
    case "unary":
      return prefixed(reading, expression);
    case "binary":
      return operation(reading, expression);
    case "choice": {
      const condition = reading.evaluate(parts[0]);
      if (condition.kind === "unknown") return passOver(reading, condition, parts.slice(1));
      return reading.evaluate(parts[truthOf(condition) ? 1 : 2]);
    }
    case "assign": {
      const old = text === "after" ? reading.evaluate(parts[0]) : undefined;
      const value = reading.evaluate(parts[1]);
      assign(reading, parts[0], value);
      return old ?? value;
    }
    case "opaque":
      return passOver(reading, { ...unknown(`${text}[:]`, line), wasSet: true }, [expression]);
  }
}
