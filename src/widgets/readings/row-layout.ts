// One reading to a line: its icon and label, perhaps a bar, and its value on the right.
import type { Rect } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";
import {
  type Body,
  type Layout,
  type Piece,
  READABLE_SIZE,
  capsOf,
  iconPiece,
  iconSide,
  inTurns,
  isSentence,
  keptWidth,
  labelWidthOf,
  lineIn,
  split,
  valuePieces,
} from "./pieces";
import type { ShownRow } from "./rows";

const LARGEST_SIZE = 32;
/** Rows that take turns have this height, at which the small icons are clearest. */
const TURNING_PITCH = 10;
const COLUMN_GAP = 10;
const NARROWEST_COLUMN = 110;
const SHORTEST_BAR = 16;
/** About two letters and an ellipsis. Less says nothing. */
const SHORTEST_LABEL = 16;

export interface RowLayout extends Layout {
  readonly size: number;
  /** Whether every label and value is whole. */
  readonly isWhole: boolean;
}

/** What all lines share at one size. */
interface Measures {
  readonly size: number;
  readonly gap: number;
  /** The room for icons, at the left of every line. */
  readonly indent: number;
  /** Bars start and end in line with each other. Undefined: they have no room beside the text. */
  readonly bar: { readonly start: number; readonly end: number } | undefined;
  readonly isWhole: boolean;
}

function measure(rows: readonly ShownRow[], size: number, width: number): Measures {
  const gap = Math.max(3, Math.round(size / 4));
  const kept = rows.map((row) => (isSentence(row) ? width / 3 : keptWidth(row, size, width)));
  const iconRoom = rows.some(({ icon }) => icon) && iconSide(size) > 0 ? iconSide(size) + gap : 0;
  const indent = kept.every((value) => iconRoom + value <= width) ? iconRoom : 0;
  const labelEnd = (row: ShownRow): number => indent + (row.label === "" ? 0 : labelWidthOf(row, size) + gap);
  const withBars = rows.flatMap(({ share }, at) => (share === undefined ? [] : [at]));
  const start = Math.max(0, ...withBars.map((at) => labelEnd(rows[at])));
  const end = width - gap - Math.max(0, ...withBars.map((at) => kept[at]));
  const bar = end - start >= SHORTEST_BAR ? { start, end } : undefined;
  return { size, gap, indent, bar, isWhole: rows.every((row, at) => labelEnd(row) + kept[at] <= width) };
}

function linePieces(row: ShownRow, slot: Rect, { size, gap, indent, bar }: Measures): Piece[] {
  // Without room beside the text, a bar runs beneath it.
  const under = row.share !== undefined && !bar && slot.height > size ? clamp(slot.height - size - 1, 1, 3) : 0;
  const line = lineIn({ ...slot, height: slot.height - (under && Math.min(under + 1, slot.height - size)) }, size);
  const part = (start: number, end: number): Rect => ({ ...line, left: slot.left + start, width: end - start });
  const room = slot.width - indent;
  const forLabel = Math.min(labelWidthOf(row, size) + gap, Math.floor(room * 0.4));
  const kept = Math.min(keptWidth(row, size, room), isSentence(row) ? room - forLabel : room);
  const labelEnd = row.share !== undefined && bar ? bar.start - gap : slot.width - kept - gap;

  const pieces = [
    ...(indent > 0 ? iconPiece(row, line, size) : []),
    ...valuePieces(row, part(slot.width - kept, slot.width), size, "right"),
  ];
  if (row.label !== "" && labelEnd - indent >= Math.min(SHORTEST_LABEL, labelWidthOf(row, size))) {
    pieces.push({ kind: "label", row, text: row.label, size, align: "left", rect: part(indent, labelEnd) });
  }
  if (row.share === undefined) return pieces;
  const caps = capsOf(size);
  const beside = bar && {
    ...part(bar.start, Math.min(bar.end, slot.width - kept - gap)),
    top: line.top + caps.top,
    height: Math.min(caps.height, line.height - caps.top),
  };
  const rect = beside ?? { ...part(indent, slot.width), top: line.top + size, height: under };
  return [...pieces, { kind: "bar", row, share: row.share, rect }];
}

/** Above a gap in the glass there is one line, and the others share what lies below. */
function slotsOf({ top, height, gapRow }: Body, count: number): ReturnType<typeof split> {
  if (gapRow === undefined) return split(top, height, count, 0);
  const below = split(gapRow, top + height - gapRow, Math.max(1, count - 1), 0);
  return count === 1 ? below : [{ start: top, length: gapRow - top }, ...below];
}

function linesIn({ top, height, gapRow }: Body, pitch: number): number {
  return Math.max(
    1,
    gapRow === undefined ? Math.floor(height / pitch) : 1 + Math.floor((top + height - gapRow) / pitch),
  );
}

function inColumns(rows: readonly ShownRow[], body: Body, wanted: number | "fit", columnCount: number): RowLayout {
  const fitsAtOnce = wanted === "fit" && rows.length <= columnCount * linesIn(body, READABLE_SIZE);
  const { turns, each } = inTurns(
    rows.length,
    fitsAtOnce ? rows.length : columnCount * linesIn(body, wanted === "fit" ? TURNING_PITCH : wanted),
  );
  const columns = split(body.left, body.width, columnCount, COLUMN_GAP);
  const slots = slotsOf(body, Math.ceil(each / columnCount));
  const pitch = Math.min(...slots.map(({ length }) => length));

  const at = (size: number): Measures => measure(rows, size, columns[0].length);
  const hasBars = rows.some(({ share }) => share !== undefined);
  let measures = at(Math.min(wanted === "fit" ? LARGEST_SIZE : wanted, pitch));
  const isGood = ({ isWhole, bar, size }: Measures): boolean =>
    isWhole && (!hasBars || bar !== undefined || size + 2 <= pitch);
  while (wanted === "fit" && !isGood(measures) && measures.size > TURNING_PITCH) measures = at(measures.size - 1);
  if (wanted === "fit" && hasBars && !measures.bar && measures.size === pitch && pitch > READABLE_SIZE)
    measures = at(pitch - 1);
  return {
    turns,
    size: measures.size,
    isWhole: measures.isWhole,
    piecesOf: (turn) =>
      rows.slice(turn * each, (turn + 1) * each).flatMap((row, index) => {
        const [column, slot] = [columns[Math.floor(index / slots.length)], slots[index % slots.length]];
        return linePieces(
          row,
          { left: column.start, width: column.length, top: slot.start, height: slot.length },
          measures,
        );
      }),
  };
}

/** A wide panel gets more columns where that takes fewer turns, or allows larger text with nothing shortened. */
export function layOutRows(rows: readonly ShownRow[], body: Body, size: number | "fit"): RowLayout {
  const single = inColumns(rows, body, size, 1);
  if (rows.length < 2 || body.width < 2 * NARROWEST_COLUMN + COLUMN_GAP) return single;
  const double = inColumns(rows, body, size, 2);
  // Across a whole wide panel, small text is too far from its value.
  const gain = single.size <= TURNING_PITCH ? 0 : 3;
  const isBetter = double.turns < single.turns || (double.isWhole && double.size >= single.size + gain);
  return isBetter ? double : single;
}
