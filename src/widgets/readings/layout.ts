import { SMALLEST_SIZE } from "../../fonts/sizes";
import { type Size, whole } from "../../graphics/geometry";
import { type Body, type Layout, type Piece, READABLE_SIZE, lineIn } from "./pieces";
import { layOutRows } from "./row-layout";
import type { ShownRow } from "./rows";
import { MOST_AT_ONCE, layOutTiles } from "./tile-layout";

interface LayoutOptions {
  readonly layout: "rows" | "tiles";
  readonly title: string;
  readonly size: number | "fit";
  /** Counted from the box's top. */
  readonly gapRow?: number;
}

/** A scroll bar of one pixel and its margin, which shows whose turn it is. */
const THUMB_ROOM = 3;
const NOTHING: Layout = { turns: 1, piecesOf: () => [] };

function layOutTitle(title: string, box: Size, gapRow: number | undefined): { pieces: Piece[]; height: number } {
  const usual = box.height < 48 ? READABLE_SIZE : box.height < 96 ? 11 : 14;
  const height = gapRow ?? usual + (box.height < 48 ? 1 : 3);
  if (title === "" || box.height - height < READABLE_SIZE) return { pieces: [], height: 0 };
  const size = gapRow === undefined ? usual : Math.min(gapRow, 14);
  const line = lineIn({ ...whole(box), height: gapRow ?? size }, size);
  const rule: Piece = { kind: "rule", rect: { ...line, top: size, height: 1 } };
  return {
    pieces: [{ kind: "title", text: title, size, align: "left", rect: line }, ...(gapRow === undefined ? [rule] : [])],
    height,
  };
}

function layOutBody(rows: readonly ShownRow[], body: Body, { layout, size }: LayoutOptions): Layout {
  if (rows.length === 0 || body.height < SMALLEST_SIZE || body.width < SMALLEST_SIZE) return NOTHING;
  if (layout === "tiles") return layOutTiles(rows, body, size);
  const lines = layOutRows(rows, body, size);
  if (size !== "fit" || body.height < 2 * READABLE_SIZE + 3) return lines;
  // A few readings, or a narrow panel, do better with each value on a line of its own.
  const isNarrow = body.width <= 64;
  if (rows.length > MOST_AT_ONCE && !isNarrow) return lines;
  const stacked = layOutTiles(rows, body, size, "right", 1);
  const isLarger = stacked.turns === 1 && stacked.size >= 1.6 * lines.size;
  const savesLabels = !lines.isWhole && (stacked.turns === 1 ? stacked.isWhole : isNarrow);
  return isLarger || savesLabels ? stacked : lines;
}

export function layOutReadings(rows: readonly ShownRow[], box: Size, options: LayoutOptions): Layout {
  const { gapRow: gap = 0 } = options;
  const gapRow = gap >= READABLE_SIZE && box.height - gap >= READABLE_SIZE + 4 ? gap : undefined;
  const title = layOutTitle(options.title, box, gapRow);
  const body: Body = {
    left: 0,
    top: title.height,
    width: box.width,
    height: box.height - title.height,
    gapRow: title.height > 0 ? undefined : gapRow,
  };
  const atOnce = layOutBody(rows, body, options);
  if (atOnce.turns === 1) return { turns: 1, piecesOf: () => [...title.pieces, ...atOnce.piecesOf(0)] };

  const turning = layOutBody(rows, { ...body, width: body.width - THUMB_ROOM }, options);
  const length = Math.max(2, Math.floor(body.height / turning.turns));
  const thumb = (turn: number): Piece => {
    const top = body.top + Math.round(((body.height - length) * turn) / Math.max(1, turning.turns - 1));
    return { kind: "thumb", rect: { left: box.width - 1, top, width: 1, height: length } };
  };
  return { turns: turning.turns, piecesOf: (turn) => [...title.pieces, ...turning.piecesOf(turn), thumb(turn)] };
}
