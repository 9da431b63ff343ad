// What takes the list's place while a value is edited or an action waits for its yes, and the heading above either.
import type { Layer } from "../../graphics/content";
import type { Rect } from "../../graphics/geometry";
import { labelSize, widest } from "../parts/label";
import { shareOf } from "../parts/share";
import { MARGIN } from "./draw-list";
import { valueText } from "./item-value";
import type { ChoiceItem, NumberItem, Value } from "./items";
import type { Layout } from "./layout";
import { type Part, type Pen, arrowSize, between, fixed, together, within } from "./pen";

const LARGEST_VALUE = 32;
const LARGEST_BUTTON = 23;
/** A body lower than this has no room for a gauge beneath the value. */
const LOWEST_GAUGED_BODY = 18;

/** A submenu's has an arrow that points back. Only a prompt's heading moves, since it is all there is to read. */
export function drawHeading(
  pen: Pen,
  { heading, size }: Layout,
  text: string,
  kind: "title" | "submenu" | "prompt",
): Part {
  if (!heading) return fixed();
  const color = pen.colors.text;
  const line = between({ ...heading, height: heading.height - 3 }, MARGIN, MARGIN);
  const rule = pen.faint({ ...heading, top: heading.top + heading.height - 2, height: 1 });
  if (kind === "prompt") return together([fixed(rule), pen.movingText(text, size, line, "center", color)]);
  if (kind === "title") return fixed(rule, pen.text(text, size, line, "center", color));
  const arrow = within(line, arrowSize(size), "left");
  const room = between(line, arrow.width + MARGIN, arrow.width + MARGIN);
  return fixed(rule, pen.arrow(arrow, "left", color), pen.text(text, size, room, "center", color));
}

/** A number fills the track as far as it has come, and a choice marks its place on it. */
function drawGauge(pen: Pen, track: Rect, item: NumberItem | ChoiceItem, draft: Value): Layer[] {
  const place = item.type === "choice" ? item.options.findIndex(({ value }) => value === draft) : 0;
  const shares =
    item.type === "number"
      ? [0, shareOf(Number(draft), item.min, item.max)]
      : [place, place + 1].map((at) => at / item.options.length);
  const [from, to] = shares.map((share) => Math.round(share * (track.width - 1)));
  const lit = { ...track, left: track.left + from, width: to - from + 1 };
  return [pen.faint(within(track, { ...track, height: 1 }, "left")), { fill: lit, color: pen.colors.editing }];
}

export function drawEditor(pen: Pen, { body, size }: Layout, item: NumberItem | ChoiceItem, draft: Value): Part {
  const color = pen.colors.editing;
  const gaugeRoom = body.height < LOWEST_GAUGED_BODY ? 0 : body.height < 32 ? 4 : 8;
  const line = between({ ...body, height: body.height - gaugeRoom }, MARGIN, MARGIN);
  const arrow = arrowSize(Math.min(size + 4, line.height));
  const room = between(line, arrow.width + MARGIN, arrow.width + MARGIN);
  // One size for all that it may become, so that the text does not jump.
  const extremes = item.type === "number" ? [item.min, item.max, draft] : item.options.map(({ value }) => value);
  const texts = extremes.map((value) => widest(valueText(item, value)));
  const valueSize = Math.max(size, labelSize(texts, room.width, Math.min(LARGEST_VALUE, line.height)));

  const layers = gaugeRoom ? drawGauge(pen, { ...line, top: line.top + line.height + 1, height: 3 }, item, draft) : [];
  if (item.type === "choice" || draft !== item.min) layers.push(pen.arrow(within(line, arrow, "left"), "left", color));
  if (item.type === "choice" || draft !== item.max)
    layers.push(pen.arrow(within(line, arrow, "right"), "right", color));
  return together([fixed(...layers), pen.movingText(valueText(item, draft), valueSize, room, "center", color)]);
}

/** A cross and a tick, which need no translation. */
export function drawConfirmation(pen: Pen, { body }: Layout, isYes: boolean): Part {
  const { text, ground, editing } = pen.colors;
  const height = Math.min(LARGEST_BUTTON, body.height - (body.height > 14 ? 4 : 0));
  const side = Math.max(1, Math.min(15, height - 2));
  const half = Math.floor(body.width / 2);
  const size = { width: Math.min(half - 2 * MARGIN, 3 * height), height };
  const button = (icon: string, rect: Rect, isChosen: boolean): Layer[] => [
    isChosen ? pen.plate(rect, editing) : pen.plate(rect, text, "outline"),
    pen.icon(icon, within(rect, { width: side, height: side }, "center"), isChosen ? ground : text),
  ];
  return fixed(
    ...button("close", within(between(body, 0, half + MARGIN), size, "right"), !isYes),
    ...button("check", within(between(body, half + MARGIN, 0), size, "left"), isYes),
  );
}
