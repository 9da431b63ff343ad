// One box of a preview: what to draw in it, and drawing that with the widget that a deployed node uses.
import type { Node } from "node-red";
import type { BoxUpdate, Canvas } from "../../src/scene/placement";
import { describe, refusal } from "../../src/values/errors";
import { type RawSettings, readSettings } from "../../src/values/settings";
import { type BoxSchema, areaSettings } from "../../src/widgets/box-settings";
import { type DrawRequest, changesReading, drawBox } from "../../src/widgets/draw-box";
import type { AnyWidget } from "../../src/widgets/widget";
import { type Signature, editedSettings, overridesAfter } from "../deploy/signature";
import { type BoxRecord, homeKeyOf, liveRecord } from "../deploy/store";
import { Arrival, ItemSource } from "../screen/item-source";
import { fileAccess } from "../runtime/file-access";
import type { TypedInput } from "../runtime/typed-input";
import type { Access } from "./environment";
import type { PreviewAnswer, Unsaved } from "./protocol";

const QUOTED_LENGTH = 60;

type LastBox = BoxRecord<BoxSchema, unknown>;
export type Caption = Pick<PreviewAnswer, "origin" | "value">;

interface Subject extends Pick<DrawRequest<BoxSchema, unknown>, "value" | "msg" | "again"> {
  readonly origin: PreviewAnswer["origin"];
  /** What the last message set in `msg.oled`. */
  readonly style?: object;
}

/** A drawing node, or one item of a screen. */
export interface Drawable extends Unsaved {
  readonly item?: { readonly part: string; readonly index: number };
}

function lastBox({ deployment }: Access, widget: AnyWidget, { id = "", item }: Drawable): LastBox | undefined {
  const boxes = deployment.store.find(id, item?.part ?? "", widget);
  const records = [boxes?.get(homeKeyOf(id, item?.part)), ...[...(boxes?.values() ?? [])].reverse()];
  return records.map(liveRecord).find(Boolean) ?? records.find((stored) => stored?.shown)?.shown;
}

/** Only for sources that answer at once, and can do no harm: a constant or a message's property. */
function valueIn(msg: RawSettings, source: TypedInput): unknown {
  let value: unknown;
  if (source.isConstant || source.type === "msg") source.evaluate(msg, (_, found) => (value = found));
  return value;
}

/** The deployed node's last value, unless showing it anew would tell a user more than they may read. */
function lastSubject(
  { mayRead }: Access,
  widget: AnyWidget,
  last: LastBox,
  source: TypedInput,
  signature: Signature,
): Subject | undefined {
  const edited = editedSettings(last.signature, signature);
  // The dialog places the box, whatever the last message said.
  const overrides = Object.entries(overridesAfter(edited, last.overrides));
  const style = Object.fromEntries(overrides.filter(([name]) => name !== "page" && !Object.hasOwn(areaSettings, name)));
  const hasNewSource = source.type === "msg" && last.signature.source !== signature.source && !widget.accumulates;
  if (!mayRead && (hasNewSource || changesReading(widget, edited))) return undefined;
  const { msg, state } = last;
  if (!hasNewSource) return { origin: "last", value: last.value, msg, style, again: { state, edited } };
  const value = valueIn(msg, source);
  return value === undefined ? undefined : { origin: "last", value, msg, style };
}

/** What the newest of these messages holds for an item. */
function subjectIn(
  messages: readonly RawSettings[],
  origin: Subject["origin"],
  source: ItemSource,
): Subject | undefined {
  let subject: Subject | undefined;
  for (const arrival of source.input.type === "msg" ? messages.map((msg) => new Arrival(msg)) : []) {
    if (source.isConcerned(arrival))
      source.evaluate(
        arrival,
        (value, msg) => (subject = { origin, value, msg }),
        () => undefined,
      );
  }
  return subject;
}

/** The sample if there is one, else the node's constant, its last value, or its widget's own sample. */
function subjectOf(
  access: Access,
  widget: AnyWidget,
  node: Drawable,
  itemSource: ItemSource,
  settings: RawSettings,
): Subject {
  const [last, source] = [lastBox(access, widget, node), itemSource.input];
  const alone = (origin: Subject["origin"], value: unknown): Subject => {
    return { origin, value, msg: { ...(access.mayRead && last?.msg), payload: value } };
  };
  if (node.sample !== undefined) return alone("sample", node.sample);
  if (source.isConstant) return alone("constant", valueIn({}, source));
  if (source.type === "date") return alone("constant", Date.now());
  const arrived =
    node.item && access.mayRead ? access.deployment.store.screens.get(node.id ?? "")?.arrivals : undefined;
  return (
    subjectIn(node.item ? (node.messages ?? []) : [], "sample", itemSource) ??
    (last && lastSubject(access, widget, last, source, { settings, item: undefined, source: source.identity })) ??
    subjectIn([...(arrived?.values() ?? [])], "last", itemSource) ??
    alone("default", (node.item && node.settings.sample) ?? widget.sample)
  );
}

function captionOf({ origin, value, again }: Subject, widget: AnyWidget): Caption {
  const shown = again && widget.summary ? widget.summary(again.state) : value;
  return { origin, value: typeof shown === "string" ? shown.slice(0, QUOTED_LENGTH) : describe(shown) };
}

/** Takes settings whose environment is filled in. `onCaption` hears what is drawn, even if drawing it fails. */
export async function previewBox(
  access: Access,
  canvas: Canvas,
  node: Drawable,
  onCaption?: (caption: Caption) => void,
): Promise<Pick<BoxUpdate, "placement" | "render">> {
  const widget = access.widgetOf(node.type);
  if (!widget) throw refusal("type", node.type, "a drawing node's type");
  const itemSource = new ItemSource(access.RED, undefined as unknown as Node, widget, node.settings);
  const source = itemSource.input;
  // Reading a bad setting throws, and the dialog should still say which value it has.
  onCaption?.(captionOf(subjectOf(access, widget, node, itemSource, {}), widget));
  const settings = readSettings(widget.settings, node.settings);
  const subject = subjectOf(access, widget, node, itemSource, settings);
  onCaption?.(captionOf(subject, widget));
  const { placement, prepare } = drawBox(widget, {
    ...subject,
    owner: "",
    homeKey: "",
    item: node.item?.index,
    canvas,
    files: fileAccess(access.RED, access.mayRead),
    field: source.field,
    sourceType: source.type,
    settings: { ...settings, ...subject.style },
    overrides: {},
  });
  return { placement, render: await prepare() };
}
