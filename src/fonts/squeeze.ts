import { type Bitmap, type PlacedMask, createBitmap, crop, stamp } from "../graphics/bitmap";
import { clamp } from "../values/clamp";

// Scaling ruins a small glyph. Leaving out the rows that say the least keeps its strokes whole.

function difference(row: Uint8Array, other: Uint8Array): number {
  let sum = 0;
  for (let x = 0; x < row.length; x++) sum += Math.abs(row[x] - other[x]);
  return sum / 255;
}

const COST_OF_A_GAP = 2.5;
const COST_OF_A_SHORT_RUN = 0.5;

/** The row that is most like the one after it, in the longest run of such rows. */
function dullestRow(rows: Uint8Array[], changes: number[]): number {
  let [best, bestCost, run] = [0, Infinity, 0];
  changes.forEach((change, y) => {
    run = change === 0 ? run + 1 : 0;
    const closesGap = change > 0 && [rows[y], rows[y + 1]].some((row) => !row.some(Boolean));
    const cost = change + (closesGap ? COST_OF_A_GAP : 0) + COST_OF_A_SHORT_RUN / (run + 1);
    if (cost <= bestCost) [best, bestCost] = [y, cost];
  });
  return best;
}

export function squeezeRows(mask: Bitmap, height: number): Bitmap {
  if (mask.height <= height) return mask;
  const { width, data } = mask;
  const rows = Array.from({ length: mask.height }, (_, y) => data.slice(y * width, (y + 1) * width));
  const changes = rows.slice(1).map((row, y) => difference(rows[y], row));
  while (rows.length > height) {
    const y = dullestRow(rows, changes);
    const [below] = rows.splice(y + 1, 1);
    rows[y] = rows[y].map((value, x) => Math.max(value, below[x]));
    changes.splice(y, 1);
    for (const at of [y - 1, y]) if (at in changes) changes[at] = difference(rows[at], rows[at + 1]);
  }
  const squeezed = createBitmap({ width, height });
  rows.forEach((row, y) => squeezed.data.set(row, y * width));
  return squeezed;
}

function transposed({ width, height, data }: Bitmap): Bitmap {
  return {
    width: height,
    height: width,
    data: data.map((_, at) => data[(at % height) * width + Math.floor(at / height)]),
  };
}

export function squeezeColumns(mask: Bitmap, width: number): Bitmap {
  return mask.width <= width ? mask : transposed(squeezeRows(transposed(mask), width));
}

/** Keeps ink within so many rows above and below the baseline, so that no accent or tail is ever cut off. */
export function confined(ink: PlacedMask, ascent: number, descent: number): PlacedMask {
  const { left, top, mask } = ink;
  const bottom = top + mask.height;
  if (top >= -ascent && bottom <= descent) return ink;
  // A small mark, such as a comma, a quote or an underscore, can move instead.
  if (mask.height <= (ascent + 1) / 2) {
    return { left, top: top < -ascent ? -ascent : descent - mask.height, mask };
  }
  const newBottom = clamp(bottom, 1 - ascent, descent);
  const newTop = Math.min(newBottom - 1, Math.max(top, -ascent));
  return { left, top: newTop, mask: squeezeRows(mask, newBottom - newTop) };
}

/** The share of the rows above the baseline in which the letters of a joined script meet. */
const JOINING_ZONE = 0.7;

/** Like `confined`, but only the top and the tail give way, so that the glyph still meets its neighbours. */
export function squeezedAtEnds(ink: PlacedMask, ascent: number, descent: number): PlacedMask {
  const { left, top, mask } = ink;
  const [bottom, zone] = [top + mask.height, Math.floor(ascent * JOINING_ZONE)];
  if (top >= -ascent && bottom <= descent) return ink;
  const rows = (from: number, to: number): Bitmap =>
    crop(mask, { left: 0, top: from - top, width: mask.width, height: Math.max(0, to - from) });
  const head = squeezeRows(rows(top, -zone), ascent - zone);
  const tail = squeezeRows(rows(0, bottom), Math.max(1, descent));
  const joined = createBitmap({ width: mask.width, height: head.height + zone + Math.min(descent, tail.height) });
  stamp(joined, head, 0, 0);
  stamp(joined, rows(-zone, 0), 0, head.height);
  stamp(joined, tail, 0, head.height + zone);
  return { left, top: -zone - head.height, mask: joined };
}
