import type { Node, NodeAPI, NodeMessage } from "node-red";
import { InputError, toError } from "../../src/values/errors";
import { toNumber } from "../../src/values/number";
import { type RawSettings, isBlank, oneOf, readSetting, text } from "../../src/values/settings";

/** Where a node's value comes from. */
export interface TypedInput {
  /** How errors name it. */
  readonly field: string;
  /** Differs whenever the source does. */
  readonly identity: string;
  readonly type: (typeof propertyType)["fallback"];
  readonly isConstant: boolean;
  /** Calls back once, with an Error or with the value, and in the order of the calls. */
  evaluate(msg: NodeMessage, then: (error: Error | undefined, value?: unknown) => void): void;
}

type Evaluate = TypedInput["evaluate"];

const propertyType = oneOf("msg", "flow", "global", "str", "num", "env", "jsonata", "bool", "json", "bin", "date");

/** Node-RED's evaluators call back or throw, and errors from JSONata are plain objects. */
function guarded(
  field: string,
  evaluate: (msg: NodeMessage, then: (error: unknown, value: unknown) => void) => void,
): Evaluate {
  return (msg, then) => {
    let answered = false;
    const answer = (error: unknown, value?: unknown): void => {
      if (answered) return;
      answered = true;
      then(error ? new InputError(`${field} cannot be read: ${toError(error).message}`) : undefined, value);
    };
    try {
      evaluate(msg, answer);
    } catch (error) {
      answer(error);
    }
  };
}

/** A context store or an expression may answer late, and an old value must not be drawn over a newer one. */
function inOrder(evaluate: Evaluate): Evaluate {
  const turns = new Set<{ answer?: () => void }>();
  return (msg, then) => {
    const turn: { answer?: () => void } = {};
    turns.add(turn);
    evaluate(msg, (error, value) => {
      turn.answer = () => then(error, value);
      for (const oldest of turns) {
        if (!oldest.answer) break;
        turns.delete(oldest);
        oldest.answer();
      }
    });
  };
}

/** Throws if `property` or `propertyType` is invalid. */
export function typedInput(RED: NodeAPI, node: Node, config: RawSettings): TypedInput {
  const type = readSetting(propertyType, config.propertyType, "propertyType");
  // A constant may be a whole picture in base64, so the limit on text does not apply to it.
  const isLong = typeof config.property === "string" && config.property.length > 1000;
  const property = isLong ? String(config.property) : readSetting(text(), config.property, "property");

  if (type === "str" || type === "num") {
    const value = type === "num" ? toNumber(property, "The value") : property;
    return {
      type,
      field: "The value",
      identity: `${type} ${property}`,
      isConstant: true,
      evaluate: (_, then) => then(undefined, value),
    };
  }
  if (type === "jsonata") {
    const field = "The expression";
    let expression: ReturnType<typeof RED.util.prepareJSONataExpression> | undefined;
    const evaluate = guarded(field, (msg, then) => {
      expression ??= RED.util.prepareJSONataExpression(property, node);
      RED.util.evaluateJSONataExpression(expression, msg, then);
    });
    return { type, field, identity: `${type} ${property}`, isConstant: false, evaluate: inOrder(evaluate) };
  }
  const isPath = ["msg", "flow", "global", "env"].includes(type);
  const name = isPath ? property.trim() || "payload" : property;
  const field = isPath ? `${type}.${name}` : "The value";
  const isPlain = type === "msg" && /^[a-z_]\w*$/i.test(name);
  const evaluate = guarded(field, (msg, then) => {
    if (isPlain) return then(undefined, (msg as RawSettings)[name]);
    RED.util.evaluateNodeProperty(name, type, node, msg, (error, value) => {
      then(error ?? (type === "env" && (value ?? "") === "" ? new Error("it is not set.") : undefined), value);
    });
  });
  const isContext = type === "flow" || type === "global";
  // A variable changes only with a deploy, which then counts as an edit.
  const current = type === "env" ? JSON.stringify(RED.util.evaluateNodeProperty(name, type, node, {})) : "";
  return {
    type,
    field,
    identity: `${type} ${name} ${current}`,
    isConstant: ["bool", "json", "bin"].includes(type),
    evaluate: isContext ? inOrder(evaluate) : evaluate,
  };
}

/** A widget that needs no value looks at `msg.payload`, unless it has rules and says where their value is from. */
export function widgetSource({ needsNoValue }: { needsNoValue?: boolean }, config: RawSettings): RawSettings {
  return needsNoValue && (isBlank(config.rules) || String(config.rules) === "") ? {} : config;
}
