// Where a menu's heading and rows lie in its box.
import { type Rect, type Size, alignedStart, union } from "../../graphics/geometry";

export interface Layout {
  /** Of the rows' text. */
  readonly size: number;
  readonly heading: Rect | undefined;
  /** At least one. */
  readonly rows: readonly Rect[];
  /** The most rows that lie together, for what is larger than one. */
  readonly body: Rect;
}

export interface Room {
  /** The part of the box that is on the panel. */
  readonly visible: Rect;
  /** From the box's top. */
  readonly gapRow: number | undefined;
  readonly size: number | undefined;
}

/** From this height on, there are rows enough to give them air. */
const TALL = 96;

function sizeFor({ width, height }: Size): number {
  if (width >= 160 && height >= TALL) return 14;
  return width >= 112 && height >= 48 ? 11 : 9;
}

/** Rows of one height, which fill a band as far as that can be done evenly. */
function rowsIn(band: Rect, size: number, align: "middle" | "bottom"): Rect[] {
  const spacing = band.height >= TALL ? 3 : size >= 14 ? 2 : 1;
  const count = Math.floor(band.height / (size + spacing));
  const height = Math.floor(band.height / count);
  const top = band.top + alignedStart(align, count * height, band.height);
  return Array.from({ length: count }, (_, row) => ({ ...band, top: top + row * height, height }));
}

function bandsOf(area: Rect, gapRow: number | undefined): Rect[] {
  const above = (gapRow ?? 0) - area.top;
  if (above <= 0 || above >= area.height) return [area];
  return [
    { ...area, height: above },
    { ...area, top: area.top + above, height: area.height - above },
  ];
}

/** It uses only what is on the panel, so that the cursor never leaves it. A heading needs a row to spare. */
export function layOut({ visible: area, gapRow, size: wanted }: Room, wantsHeading: boolean): Layout {
  const size = wanted ?? sizeFor(area);
  const bands = bandsOf(area, gapRow)
    .map((band) => rowsIn(band, size, wantsHeading ? "bottom" : "middle"))
    .filter((rows) => rows.length > 0);
  const first = wantsHeading && bands.flat().length > 1 ? bands[0].shift() : undefined;
  // The heading gets the pixels that are left over, which set it apart.
  const heading = first && { ...area, height: first.top + first.height - area.top };
  if (bands.length === 0) bands.push([area]);
  const longest = bands.reduce((most, band) => (band.length > most.length ? band : most));
  return { size, heading, rows: bands.flat(), body: longest.reduce(union) };
}
