// What the layouts make: pieces with their places, and no pixels yet.
import { builtInFont } from "../../fonts/built-in";
import { createCache } from "../../fonts/cache";
import { planSize } from "../../fonts/sizes";
import type { Typeface } from "../../fonts/typeface";
import type { Align, Rect } from "../../graphics/geometry";
import type { Icon } from "../../icons/lookup";
import { withInlineIcons } from "../parts/inline-icons";
import { measureLine } from "../parts/text-line";
import type { ShownRow } from "./rows";

/** Nothing of a piece lies outside its rectangle, and no two rectangles overlap. */
export type Piece = { readonly rect: Rect; readonly row?: ShownRow } & (
  | {
      readonly kind: "title" | "label" | "value" | "unit";
      readonly text: string;
      readonly size: number;
      readonly align: Align;
    }
  | { readonly kind: "icon"; readonly icon: Icon }
  | { readonly kind: "bar"; readonly share: number }
  | { readonly kind: "rule" | "thumb" }
);

/** The room for readings. Text keeps off `gapRow`, where the glass has a gap. */
export interface Body extends Rect {
  readonly gapRow?: number;
}

/** A way to set all the rows, a turn at a time. */
export interface Layout {
  readonly turns: number;
  piecesOf(turn: number): Piece[];
}

/** The smallest size whose letters have their tails and accents. */
export const READABLE_SIZE = 9;
/** Longer text than this is a sentence, which is shortened rather than let it shrink everything else. */
const LONGEST_WHOLE_VALUE = 15;

/** Below 20, `sans` has strokes of one pixel, which are too thin for a large value. */
export const fontFor = (kind: Piece["kind"], size: number): Typeface =>
  builtInFont(kind === "value" && size >= 14 && size < 20 ? "bold" : "sans")!;

export function textWidth(words: string, size: number, room = Infinity, kind: Piece["kind"] = "label"): number {
  if (words === "") return 0;
  const { text, font } = withInlineIcons(words, fontFor(kind, size));
  return measureLine(text, font, size, room);
}

const labelWidths = new WeakMap<ShownRow, number[]>();

/** Measured once a size, however many layouts are tried. */
export function labelWidthOf(row: ShownRow, size: number): number {
  const bySize = labelWidths.get(row) ?? [];
  labelWidths.set(row, bySize);
  return (bySize[size] ??= textWidth(row.label, size));
}

/** The rows from the top of a line of this size down to the top of its capitals, and to its baseline. */
export function capsOf(size: number): { top: number; baseline: number; height: number } {
  const { baseline, capHeight } = planSize(size);
  return { top: baseline - capHeight, baseline, height: capHeight };
}

/** A line of text whose capitals are centred in an area, as far as that has room for the line. */
export function lineIn(area: Rect, size: number): Rect {
  const caps = capsOf(size);
  const centred = Math.floor((area.height - caps.height) / 2) - caps.top;
  return {
    ...area,
    top: area.top + Math.max(0, Math.min(centred, area.height - size)),
    height: Math.min(size, area.height),
  };
}

/** Icons have pixel drawings at these sides, and outlines above them. */
export const iconSide = (size: number): number =>
  size > 16 ? size - 2 : ([15, 11, 9, 7].find((side) => side < size) ?? 0);

/** An icon at the left of a line, level with its capitals. */
export function iconPiece(row: ShownRow, line: Rect, size: number): Piece[] {
  const [side, caps] = [iconSide(size), capsOf(size)];
  if (!row.icon || side === 0 || side > line.height) return [];
  const top = line.top + Math.max(0, Math.min(caps.top + Math.ceil((caps.height - side) / 2), line.height - side));
  return [{ kind: "icon", icon: row.icon, row, rect: { left: line.left, top, width: side, height: side } }];
}

/** Beside a large value, a unit is set smaller. */
const unitSize = (size: number): number => (size < 14 ? size : Math.max(READABLE_SIZE, Math.round(size * 0.6)));
const unitGap = (size: number): number => Math.max(2, Math.round(size / 8));

function valueWidth({ text, unit }: ShownRow["shapes"][number], size: number, room = Infinity): number {
  return (
    textWidth(text, size, room, "value") + (unit === "" ? 0 : unitGap(size) + textWidth(unit, unitSize(size), room))
  );
}

const CACHED_SHAPES = 256;
/** Most rows share their shapes, and every layout that is tried asks for them. */
const shapeWidths = createCache<string, { width: number }>(CACHED_SHAPES);

/** The room that a row's value keeps, whatever it is now. */
export function keptWidth({ shapes }: ShownRow, size: number, room: number): number {
  const widths = shapes.map((shape) =>
    shapeWidths(`${size} ${room} ${shape.text}\n${shape.unit}`, () => ({ width: valueWidth(shape, size, room) })),
  );
  return Math.max(...widths.map(({ width }) => width));
}

export const isSentence = ({ shapes }: ShownRow): boolean =>
  shapes.some(({ text }) => text.length > LONGEST_WHOLE_VALUE && /\D{3}/.test(text));

/** A value and its unit on one baseline. The unit goes before any digit does. */
export function valuePieces(row: ShownRow, line: Rect, size: number, align: Align): Piece[] {
  const hasUnit = row.unit !== "" && valueWidth(row, size, line.width) <= line.width;
  const textRoom = Math.min(line.width, textWidth(row.text, size, line.width, "value"));
  const width = hasUnit ? valueWidth(row, size) : textRoom;
  const left = line.left + (align === "right" ? line.width - width : Math.floor((line.width - width) / 2));
  const value: Piece = {
    kind: "value",
    row,
    text: row.text,
    size,
    align: "right",
    rect: { ...line, left, width: textRoom },
  };
  if (!hasUnit) return [value];
  const small = unitSize(size);
  const [offset, drop] = [textRoom + unitGap(size), capsOf(size).baseline - capsOf(small).baseline];
  const rect = {
    left: left + offset,
    top: line.top + drop,
    width: width - offset,
    height: Math.min(small, line.height - drop),
  };
  return [value, { kind: "unit", row, text: row.unit, size: small, align: "left", rect }];
}

/** Turns of equal length, as far as may be: 7 rows in room for 6 are 4 and 3. */
export function inTurns(count: number, mostAtOnce: number): { turns: number; each: number } {
  const turns = Math.max(1, Math.ceil(count / Math.max(1, mostAtOnce)));
  return { turns, each: Math.ceil(count / turns) };
}

/** Equal parts of a length, with a gap between them, centred. */
export function split(start: number, length: number, count: number, gap: number): { start: number; length: number }[] {
  const pitch = Math.floor((length + gap) / count);
  const margin = Math.floor((length + gap - pitch * count) / 2);
  return Array.from({ length: count }, (_, at) => ({ start: start + margin + at * pitch, length: pitch - gap }));
}
