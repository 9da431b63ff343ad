// A list of items: the highlight, each row's icon, label and value, and the scroll bar.
import type { Layer } from "../../graphics/content";
import { type Rect, inset, union } from "../../graphics/geometry";
import type { Rgb } from "../../values/color";
import { labelWidth } from "../parts/label";
import { valueText, withUnit } from "./item-value";
import { type Item, type ItemValues, valueOf } from "./items";
import type { Layout } from "./layout";
import { type Part, type Pen, arrowSize, between, fixed, together, within } from "./pen";
import { type Level, scrolled } from "./press";

export const MARGIN = 2;
const GAP = 3;
const SCROLL_BAR = 3;
const SHORTEST_THUMB = 3;
const TICK_MS = 700;
/** In letter heights. A narrower row needs its room for words. */
const NARROWEST_WITH_ICONS = 8;

interface Row {
  readonly item: Item;
  readonly values: ItemValues;
  readonly rect: Rect;
  readonly size: number;
  /** Whether the list has a column of icons. */
  readonly hasIcons: boolean;
  readonly isSelected: boolean;
  readonly hasRun: boolean;
}

/** What stands at a row's right end. */
interface Trailer {
  readonly width: number;
  readonly part: Part;
}

const oddAtMost = (pixels: number): number => Math.max(1, pixels - 1 + (pixels % 2));
const iconSide = ({ rect, size }: Row): number => oddAtMost(Math.min(rect.height - 1, size + 1));

function toggle(pen: Pen, room: Rect, row: Row, isOn: boolean, ink: Rgb): Trailer {
  const height = oddAtMost(Math.max(5, Math.min(row.size - 2, room.height - 2)));
  const track = within(room, { width: 2 * height - 1, height }, "right");
  const knob = inset(within(track, { width: height, height }, isOn ? "right" : "left"), 2);
  const layer = pen.mark(track, isOn && !row.isSelected ? pen.colors.on : ink, (view) => {
    view.rounded(track, [height / 2, height / 2], isOn ? "fill" : "outline");
    view.rounded(knob, knob.width > 3 ? [height, height] : [0, 0], "fill", isOn ? 0 : 255);
  });
  return { width: track.width, part: fixed(layer) };
}

function tick(pen: Pen, room: Rect, row: Row, ink: Rgb): Trailer {
  const side = iconSide(row);
  const layers = [pen.icon("check", within(room, { width: side, height: side }, "right"), ink)];
  return {
    width: side,
    part: (elapsedMs) => (elapsedMs < TICK_MS ? { layers, lastsMs: TICK_MS - elapsedMs } : { layers: [] }),
  };
}

function words(pen: Pen, text: string, rect: Rect, { size, isSelected }: Row, align: "left" | "right", ink: Rgb): Part {
  return isSelected ? pen.movingText(text, size, rect, align, ink) : fixed(pen.text(text, size, rect, align, ink));
}

/** A value is what a person came to see, so it gives way to a long label only beyond three fifths of the row. */
function reading(pen: Pen, room: Rect, row: Row, text: string, ink: Rgb): Trailer {
  const label = labelWidth([row.item.label], row.size, room.width);
  const most = Math.max(room.width - (label && label + GAP), Math.floor(room.width * 0.6));
  const width = Math.min(labelWidth([text], row.size, most), most);
  return { width, part: words(pen, text, between(room, room.width - width, 0), row, "right", ink) };
}

function trailerOf(pen: Pen, room: Rect, row: Row, ink: Rgb): Trailer {
  const { item, values } = row;
  switch (item.type) {
    case "action":
      return row.hasRun ? tick(pen, room, row, ink) : { width: 0, part: fixed() };
    case "switch":
      return toggle(pen, room, row, valueOf(item, values), ink);
    case "number":
    case "choice":
      return reading(pen, room, row, valueText(item, valueOf(item, values)), ink);
    case "label":
      return reading(pen, room, row, withUnit(valueOf(item, values), item.unit) || (item.unit && "–"), ink);
    case "menu": {
      const arrow = within(room, arrowSize(row.size), "right");
      return { width: arrow.width, part: fixed(pen.arrow(arrow, "right", ink)) };
    }
  }
}

function drawRow(pen: Pen, row: Row): Part {
  const { item, rect, isSelected } = row;
  const { text, ground, accent } = pen.colors;
  const ink = isSelected ? ground : text;
  const side = iconSide(row);
  const inner = between(rect, MARGIN, MARGIN);
  const room = between(inner, row.hasIcons ? side + GAP : 0, 0);
  const trailer = trailerOf(pen, room, row, ink);
  const layers: Layer[] = isSelected ? [pen.plate(rect, accent)] : [];
  if (item.icon && row.hasIcons)
    layers.push(
      pen.icon(item.icon, within(inner, { width: side, height: side }, "left"), isSelected ? ground : accent),
    );
  const label = words(pen, item.label, between(room, 0, trailer.width && trailer.width + GAP), row, "left", ink);
  return together([fixed(...layers), label, trailer.part]);
}

function drawScrollBar(pen: Pen, rows: readonly Rect[], top: number, count: number): Part {
  const area = rows.reduce(union);
  const left = area.left + area.width - SCROLL_BAR;
  const height = Math.max(SHORTEST_THUMB, Math.round((area.height * rows.length) / count));
  const offset = Math.round(((area.height - height) * top) / (count - rows.length));
  const thumb = { left, top: area.top + offset, width: SCROLL_BAR, height };
  return fixed(pen.faint({ ...area, left: left + 1, width: 1 }), { fill: thumb, color: pen.colors.text });
}

export function drawList(
  pen: Pen,
  { rows, size }: Layout,
  list: { items: readonly Item[]; values: ItemValues; level: Level; hasRun: boolean },
): Part {
  const { items, values, level } = list;
  const top = scrolled(level, rows.length, items.length);
  const scrolls = items.length > rows.length;
  const isWide = rows[0].width >= NARROWEST_WITH_ICONS * size;
  const hasIcons = items.some(({ icon, label }) => icon !== "" && (isWide || label === ""));
  const parts = items.slice(top, top + rows.length).map((item, at) => {
    const isSelected = top + at === level.cursor;
    const rect = between(rows[at], 0, scrolls ? SCROLL_BAR + 1 : 0);
    return drawRow(pen, { item, values, rect, size, hasIcons, isSelected, hasRun: isSelected && list.hasRun });
  });
  return together(scrolls ? [...parts, drawScrollBar(pen, rows, top, items.length)] : parts);
}
