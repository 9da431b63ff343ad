// Readings in a grid, each a large value under a small label.
import { SMALLEST_SIZE } from "../../fonts/sizes";
import type { Align, Rect } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";
import {
  type Body,
  type Layout,
  type Piece,
  READABLE_SIZE,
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

const LARGEST_SIZE = 96;
const SMALLEST_TILE = { width: 56, height: 26 };
const GAP = 5;
const ICON_GAP = 2;
/** More tiles than this are not taken in at a glance. */
export const MOST_AT_ONCE = 12;

export interface TileLayout extends Layout {
  /** Of the values. */
  readonly size: number;
  readonly isWhole: boolean;
}

interface TileStyle {
  readonly labelSize: number;
  /** From the tile's top to its value's area. */
  readonly head: number;
  readonly barHeight: number;
  readonly align: Align;
}

function largestSize(row: ShownRow, width: number, tallest: number): number {
  if (keptWidth(row, tallest, width) <= width) return tallest;
  let [low, high] = [Math.min(SMALLEST_SIZE + 1, tallest), tallest];
  while (low < high) {
    const size = Math.ceil((low + high) / 2);
    if (keptWidth(row, size, width) <= width) low = size;
    else high = size - 1;
  }
  return low;
}

const labelRoom = ({ icon }: ShownRow, width: number, size: number): number =>
  width - (icon && iconSide(size) > 0 ? iconSide(size) + ICON_GAP : 0);
const hasWholeLabel = (row: ShownRow, width: number, size: number): boolean =>
  labelWidthOf(row, size) <= labelRoom(row, width, size);

function headPieces(row: ShownRow, area: Rect, { labelSize: size, align }: TileStyle): Piece[] {
  // A whole label says more than an icon and half of one.
  const dropsIcon = !hasWholeLabel(row, area.width, size) && labelWidthOf(row, size) <= area.width;
  const room = dropsIcon ? area.width : labelRoom(row, area.width, size);
  if (room <= 0) return [];
  const width = Math.min(room, labelWidthOf(row, size));
  const left = area.left + (align === "center" ? Math.floor((room - width) / 2) : 0);
  const line = { ...area, left, top: area.top + area.height - size, height: size };
  const rect = { ...line, left: left + area.width - room, width };
  return [
    ...(dropsIcon ? [] : iconPiece(row, line, size)),
    { kind: "label", row, text: row.label, size, align: "left", rect },
  ];
}

function tilePieces(row: ShownRow, tile: Rect, style: TileStyle, shared: number): Piece[] {
  const { head, barHeight, align } = style;
  const area = { ...tile, top: tile.top + head, height: tile.height - head - barHeight };
  // Words are set smaller by themselves, so that they do not shrink the numbers beside them.
  const size = Math.min(area.height, Math.max(Math.min(shared, READABLE_SIZE), largestSize(row, tile.width, shared)));
  const pieces = [
    ...(head > 0 ? headPieces(row, { ...tile, height: head }, style) : []),
    ...valuePieces(row, lineIn(area, size), size, align),
  ];
  const rect = { ...tile, top: area.top + area.height, height: barHeight - 1 };
  return row.share === undefined || barHeight === 0
    ? pieces
    : [...pieces, { kind: "bar", row, share: row.share, rect }];
}

/** The rows whose values decide the size of all: one of each shape, since many rows have few shapes. */
function decidingRows(rows: readonly ShownRow[]): ShownRow[] {
  const numbers = rows.filter((row) => row.shapes.some(({ text }) => /^-?\d+(\.\d+)?$/.test(text)));
  const deciding = numbers.length > 0 ? numbers : rows.filter((row) => !isSentence(row));
  return [...new Map(deciding.map((row) => [JSON.stringify(row.shapes), row])).values()];
}

function inGrid(
  rows: readonly ShownRow[],
  deciding: readonly ShownRow[],
  body: Body,
  wanted: number | "fit",
  align: Align,
  columnCount: number,
  each: number,
): TileLayout {
  const columns = split(body.left, body.width, columnCount, GAP);
  const lines = split(body.top, body.height, Math.ceil(each / columnCount), 0);
  const [width, height] = [columns[0].length, lines[0].length];
  const roomy = clamp(Math.floor(height / 4.5), READABLE_SIZE + 1, 14);
  const labelSize =
    height < 24 ? READABLE_SIZE : rows.every((row) => hasWholeLabel(row, width, roomy)) ? roomy : READABLE_SIZE + 1;
  const usualHead = height >= 2 * READABLE_SIZE ? labelSize + Math.floor(height / 30) : 0;
  const head = body.gapRow === undefined ? usualHead : Math.max(labelSize, body.gapRow - lines[0].start);
  const hasBars = rows.some(({ share }) => share !== undefined) && height - head >= READABLE_SIZE + 2;
  const style = { labelSize, head, align, barHeight: hasBars ? clamp(Math.floor(height / 8), 2, 7) : 0 };

  const tallest = Math.min(wanted === "fit" ? LARGEST_SIZE : wanted, height - head - style.barHeight);
  const size = deciding.reduce((largest, row) => largestSize(row, width, largest), tallest);
  return {
    turns: Math.ceil(rows.length / each),
    size,
    isWhole: rows.every((row) => labelWidthOf(row, labelSize) <= width),
    piecesOf(turn) {
      const shown = rows.slice(turn * each, (turn + 1) * each);
      return lines.flatMap((line, lineIndex) => {
        const inLine = shown.slice(lineIndex * columnCount, (lineIndex + 1) * columnCount);
        // A last line that is not full shares out the whole width.
        const places =
          inLine.length === columnCount ? columns : split(body.left, body.width, Math.max(1, inLine.length), GAP);
        return inLine.flatMap((row, at) => {
          const tile = { left: places[at].start, width: places[at].length, top: line.start, height: line.length };
          const rule: Piece = {
            kind: "rule",
            rect: { left: tile.left - 3, top: tile.top + 1, width: 1, height: tile.height - 3 },
          };
          return [...(at > 0 ? [rule] : []), ...tilePieces(row, tile, style, size)];
        });
      });
    },
  };
}

/** The grid that gives the largest values, of those that show most at once. */
export function layOutTiles(
  rows: readonly ShownRow[],
  body: Body,
  size: number | "fit",
  align: Align = "center",
  mostColumns = Infinity,
): TileLayout {
  const across = clamp(Math.floor((body.width + GAP) / (SMALLEST_TILE.width + GAP)), 1, mostColumns);
  // Above a gap in the glass go the labels of the first line, whose values need room beneath it.
  const lowest = body.gapRow === undefined ? SMALLEST_TILE.height : body.gapRow - body.top + READABLE_SIZE + 4;
  const down = Math.max(1, Math.floor(body.height / Math.max(lowest, size === "fit" ? 0 : size + READABLE_SIZE)));
  const { each } = inTurns(rows.length, Math.min(MOST_AT_ONCE, across * down));
  const fewest = Math.ceil(each / down);
  const counts = Array.from({ length: Math.min(across, each) - fewest + 1 }, (_, at) => fewest + at);
  const deciding = decidingRows(rows);
  const score = (layout: TileLayout): number => layout.size * (layout.isWhole ? 1.3 : 1);
  return counts
    .map((count) => inGrid(rows, deciding, body, size, align, count, each))
    .reduce((a, b) => (score(b) > score(a) ? b : a));
}
