import type { Node, NodeAPI } from "node-red";
import type { Canvas } from "../../src/display/box";
import type { Drawing } from "../../src/display/drawing";
import { refusal } from "../../src/values/errors";
import { type RawSettings, environmentVariable, readSettings } from "../../src/values/settings";
import { areaSettings } from "../runtime/box-settings";
import { findMember } from "../runtime/displays";
import { drawingTypes } from "../runtime/drawing-node";
import { type AnyDrawingType, filesOf, layOut, prepareDrawing } from "../runtime/drawing-type";
import type { Memo } from "../runtime/memo";
import { type TypedInput, typedInput } from "../runtime/typed-input";
import type { Unsaved } from "./protocol";

export interface Access {
  RED: NodeAPI;
  /** Files, and the environment, which is as private as they are. */
  mayRead: boolean;
}

/** What a preview draws: a value, or what the deployed node keeps. */
export type Subject =
  { origin: "sample" | "constant" | "default"; value: unknown } | { origin: "last"; value: unknown; memo: Memo };

/** Fills in `${NAME}` as a deploy would for the node with this id. */
export function withEnvironment({ RED, mayRead }: Access, raw: RawSettings, id = ""): RawSettings {
  if (!mayRead) return raw;
  const node = findMember(id)?.node as Node;
  const lookUp = (name: string): unknown => RED.util.evaluateNodeProperty(name, "env", node, {}) as unknown;
  const entries = Object.entries(raw).map(([key, value]): [string, unknown] => {
    const name = environmentVariable(value);
    const found = name && lookUp(name);
    return [key, found === undefined || found === "" ? value : found];
  });
  const resolved = Object.fromEntries(entries);
  const constant = resolved.propertyType === "env" && lookUp(String(resolved.property));
  return constant ? { ...resolved, propertyType: "str", property: constant } : resolved;
}

function lastMemo({ kind }: AnyDrawingType, id = ""): Memo | undefined {
  const display = findMember(id)?.findDisplay();
  const memo = (display?.recall(id) ?? display?.recallAll(id).at(-1))?.memo as Memo | undefined;
  return memo?.kind === kind ? memo : undefined;
}

/** The sample if there is one, else the node's constant, its last value, or its type's own sample. */
function subjectOf(type: AnyDrawingType, sample: unknown, source: TypedInput, memo: Memo | undefined): Subject {
  if (sample !== undefined) return { origin: "sample", value: sample };
  if (source.isConstant) {
    let value: unknown;
    source.evaluate({}, (_, constant) => (value = constant));
    return { origin: "constant", value };
  }
  if (!memo) return { origin: "default", value: type.sample };
  return { origin: "last", value: type.kind === "text" ? memo.kept : memo.msg.payload, memo };
}

/** The dialog places the box, whatever the last message said. */
function styleOf({ overrides }: Memo): Memo["overrides"] {
  return Object.fromEntries(
    Object.entries(overrides).filter(([name]) => name !== "page" && !Object.hasOwn(areaSettings, name)),
  );
}

/** Takes settings whose environment is filled in. `onSubject` hears what is drawn, even if drawing it fails. */
export async function drawUnsaved(
  access: Access,
  canvas: Canvas,
  node: Unsaved,
  onSubject?: (subject: Subject) => void,
): Promise<Drawing> {
  const type = drawingTypes.get(node.type);
  if (!type) throw refusal("type", node.type, "a drawing node's type");
  const source = typedInput(access.RED, undefined as unknown as Node, type.ignoresValue ? {} : node.settings);
  const memo = lastMemo(type, node.id);
  const subject = subjectOf(type, node.sample, source, memo);
  onSubject?.(subject);

  const last = subject.origin === "last" ? subject.memo : undefined;
  const layout = layOut(type, {
    owner: "",
    canvas,
    files: filesOf(access.RED, access.mayRead),
    field: source.field,
    value: last ? undefined : subject.value,
    msg: last ? last.msg : { ...memo?.msg, payload: subject.value },
    settings: { ...readSettings(type.settings, node.settings), ...(last && styleOf(last)) },
    overrides: {},
  });
  return prepareDrawing(type, last ? last.kept : type.read(layout.value, layout.context, undefined), layout);
}
