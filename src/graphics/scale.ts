import { type Bitmap, type RasterImage, createBitmap, crop, mapPlanes } from "./bitmap";
import type { Rect, Size } from "./geometry";

/** `average` weighs every source pixel by the area that it covers; `nearest` makes no new greys. */
type Sampling = "average" | "nearest";

/** The source pixels under one target pixel, along one axis. The weights add up to 1. */
interface Span {
  readonly first: number;
  readonly weights: readonly number[];
}

function span(index: number, from: number, to: number, sampling: Sampling): Span {
  if (sampling === "nearest") return { first: Math.floor(((index + 0.5) * from) / to), weights: [1] };
  // In units of 1/to of a source pixel, every edge is a whole number.
  const [start, end] = [index * from, (index + 1) * from];
  const first = Math.floor(start / to);
  const weights: number[] = [];
  for (let edge = first * to; edge < end; edge += to) {
    weights.push((Math.min(end, edge + to) - Math.max(start, edge)) / from);
  }
  return { first, weights };
}

function resample(values: Uint8Array | Uint16Array, stride: number, columns: Span[], rows: Span[]): Float32Array {
  const result = new Float32Array(columns.length * rows.length);
  const lastColumn = columns[columns.length - 1];
  const [firstX, endX] = [columns[0].first, lastColumn.first + lastColumn.weights.length];
  const line = new Float64Array(endX);
  let at = 0;
  for (const row of rows) {
    line.fill(0, firstX);
    for (let y = 0; y < row.weights.length; y++) {
      const start = (row.first + y) * stride;
      const weight = row.weights[y];
      for (let x = firstX; x < endX; x++) line[x] += values[start + x] * weight;
    }
    for (const { first, weights } of columns) {
      let sum = 0;
      for (let x = 0; x < weights.length; x++) sum += line[first + x] * weights[x];
      result[at++] = sum;
    }
  }
  return result;
}

function rounded(values: Float32Array, size: Size): Bitmap {
  const bitmap = createBitmap(size);
  for (let at = 0; at < values.length; at++) bitmap.data[at] = values[at] + 0.5;
  return bitmap;
}

/** The `part` of a picture scaled to `size`. Only that part is computed. It may be the picture itself. */
export function scale(picture: RasterImage, size: Size, part: Rect, sampling: Sampling): RasterImage {
  const { bitmap, alpha } = picture;
  const { width, height } = bitmap;
  if (size.width === width && size.height === height) {
    if (part.width === size.width && part.height === size.height) return picture;
    return { bitmap: crop(bitmap, part), alpha: alpha && crop(alpha, part) };
  }
  const columns = Array.from({ length: part.width }, (_, x) => span(part.left + x, width, size.width, sampling));
  const rows = Array.from({ length: part.height }, (_, y) => span(part.top + y, height, size.height, sampling));
  if (!alpha) return { bitmap: mapPlanes(bitmap, ({ data }) => rounded(resample(data, width, columns, rows), part)) };

  // Values count by their alpha, or the colour of invisible pixels would fringe the edges.
  const weighted = new Uint16Array(alpha.data.length);
  const cover = resample(alpha.data, width, columns, rows);
  const scalePlane = ({ data }: Bitmap): Bitmap => {
    for (let at = 0; at < weighted.length; at++) weighted[at] = data[at] * alpha.data[at];
    const values = resample(weighted, width, columns, rows);
    for (let at = 0; at < values.length; at++) values[at] = cover[at] && values[at] / cover[at];
    return rounded(values, part);
  };
  return { bitmap: mapPlanes(bitmap, scalePlane), alpha: rounded(cover, part) };
}
