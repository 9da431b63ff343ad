// One series on the plot. Its values are shares of the range: null is a gap, and undefined a column with no value.
import type { ClippedMask } from "../../graphics/clipped-mask";
import { type Point, type Rect, intersection } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";

export type Shares = readonly (number | null | undefined)[];

const AREA_GREY = 85;
const LOWEST_WITH_MARKER = 8;
/** Solid, dashed, dotted and dash-dot, which tell series apart at one bit. */
const DASHES = ["#", "####..", "#..", "#####..#.."];

export function drawColumns(view: ClippedMask, plot: Rect, shares: Shares, slots: number, zero: number): void {
  // Whole pixels for every column, unless that would waste much of the width.
  const exact = (plot.width + 1) / slots;
  const pitch = exact < 2 ? plot.width / slots : Math.floor(exact) / exact > 0.85 ? Math.floor(exact) : exact;
  const width = Math.max(1, Math.floor(pitch) - 1);
  shares.forEach((share, at) => {
    if (typeof share !== "number") return;
    const right = plot.left + plot.width - Math.floor((shares.length - 1 - at) * pitch);
    const [from, to] = [zero, share].map((end) => Math.round(end * plot.height));
    const height = Math.max(1, Math.abs(to - from));
    const top = clamp(plot.height - Math.max(from, to), 0, plot.height - height);
    view.fill({ left: right - width, top: plot.top + top, width, height });
  });
}

/** It looks for the line from the top down, so the view must reach the top of the box. */
export function shadeBeneath(view: ClippedMask, plot: Rect, hasShades: boolean): void {
  const { left, top, width, height } = intersection(plot, view.visible);
  for (let x = left; x < left + width; x++) {
    let isBeneath = false;
    for (let y = top; y < top + height; y++) {
      if (view.get(x, y) === 255) isBeneath = true;
      else if (isBeneath && hasShades) view.set(x, y, AREA_GREY);
      else if (isBeneath && (x + y) % 2 === 0) view.set(x, y);
    }
  }
}

/** A lone value is a dot on a dotted level, since a single pixel would pass for a fault. */
function drawMarker(view: ClippedMask, plot: Rect, [x, y]: Point): void {
  const [left, top] = [
    clamp(x - 1, plot.left, plot.left + plot.width - 3),
    clamp(y - 1, plot.top, plot.top + plot.height - 3),
  ];
  for (let dot = left - 3; dot >= plot.left; dot -= 4) view.set(dot, y);
  view.fill(intersection({ left, top, width: 3, height: 3 }, plot));
}

/** Returns false if it drew a marker in place of a line. */
export function drawTrace(view: ClippedMask, plot: Rect, shares: Shares, slots: number): boolean {
  const pitch = (plot.width - 1) / Math.max(1, slots - 1);
  const runs: Point[][] = [[]];
  shares.forEach((share, at) => {
    if (share === null) runs.push([]);
    if (typeof share !== "number") return;
    const x = plot.left + Math.round(plot.width - 1 - (shares.length - 1 - at) * pitch);
    runs.at(-1)!.push([x, plot.top + Math.round((1 - share) * (plot.height - 1))]);
  });
  const [first, second] = runs.filter((run) => run.length > 0);
  const isLone = first?.length === 1 && !second && plot.height >= LOWEST_WITH_MARKER;
  if (isLone) drawMarker(view, plot, first[0]);
  else for (const run of runs) view.polyline(run);
  return !isLone;
}

/** Breaks all that a view holds within an area into the dashes of the series at this index. */
export function dash(view: ClippedMask, area: Rect, index: number): void {
  const pattern = DASHES[index % DASHES.length];
  const { left, top, width, height } = intersection(area, view.visible);
  for (let x = left, along = 0; x < left + width; x++) {
    // Counting the pixels of the line, not the columns, keeps the pattern on steep slopes.
    for (let y = top; y < top + height; y++)
      if (view.get(x, y) > 0 && pattern[along++ % pattern.length] === ".") view.set(x, y, 0);
  }
}
