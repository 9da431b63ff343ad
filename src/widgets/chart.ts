import { type Bitmap, type PlacedMask, createBitmap, fillRect, setPixel } from "../graphics/bitmap";
import { type Point, type Rect, type Size, isEmpty, whole } from "../graphics/geometry";
import { drawPolyline } from "../graphics/paths";
import { clamp } from "../values/clamp";
import { labelSize, labelWidth, widest, writeLabel } from "./label";
import { originOf, shareOf } from "./share";

interface ChartOptions {
  style: "line" | "area" | "columns";
  /** How many values fill the width. Undefined: one a pixel. */
  points: number | undefined;
  min: number | undefined;
  max: number | undefined;
  axis: boolean;
}

const AREA_GREY = 85;
const AXIS_GREY = 136;

function rangeOf(series: readonly number[], { style, min, max }: ChartOptions): { low: number; high: number } {
  // Columns compare by their length, so they stand on zero.
  const values = style === "columns" ? [0, ...series] : series;
  const low = min ?? Math.min(...values, max ?? Infinity);
  const high = max ?? Math.max(...values, low);
  if (low !== high) return { low, high };
  const margin = Math.max(1, Math.abs(low) / 1e6);
  const standsOnLow = min !== undefined || (style === "columns" && max === undefined);
  const { MAX_VALUE } = Number;
  return {
    low: standsOnLow ? low : Math.max(low - margin, -MAX_VALUE),
    high: max ?? Math.min(high + margin, MAX_VALUE),
  };
}

/** Both ends in as few digits as tell them apart. */
function axisLabels(low: number, high: number): string[] {
  const largest = Math.max(Math.abs(low), Math.abs(high));
  if (largest >= 1e12 || largest < 1e-4) return [high, low].map((end) => (end === 0 ? "0" : end.toExponential(1)));
  const thousands = largest < 1e4 ? 0 : Math.floor(Math.log10(largest) / 3);
  const unit = 1000 ** thousands;
  const decimals = clamp(1 - Math.floor(Math.log10((high - low) / unit)), 0, 6);
  const ends = [high, low].map((end) => Number((end / unit).toFixed(decimals)));
  const shown = ends.every(Number.isInteger) ? 0 : decimals;
  return ends.map((end) => (end === 0 ? "0" : end.toFixed(shown) + ["", "k", "M", "G"][thousands]));
}

/** Draws the labels and the two lines, and returns the room that remains. */
function drawAxis(mask: Bitmap, labels: readonly string[], hasShades: boolean): Rect {
  const size = labelSize(labels.map(widest), mask.width / 3, Math.min(10, mask.height / 2.5));
  const width = Math.min(Math.max(...labels.map((label) => labelWidth(label, size))), Math.floor(mask.width / 2));
  labels.forEach((label, at) => {
    const height = size - 1;
    writeLabel(mask, label, size, { left: 0, top: at * (mask.height - height), width, height }, "right", hasShades);
  });
  const grey = hasShades ? AXIS_GREY : 255;
  fillRect(mask, { left: width + 2, top: 0, width: 1, height: mask.height }, grey);
  fillRect(mask, { left: width + 2, top: mask.height - 1, width: mask.width, height: 1 }, grey);
  return { left: width + 4, top: 0, width: mask.width - width - 4, height: mask.height - 2 };
}

function drawColumns(mask: Bitmap, plot: Rect, shares: readonly number[], slots: number, zero: number): void {
  // Whole pixels for every column, unless that would waste much of the width.
  const exact = (plot.width + 1) / slots;
  const pitch = exact < 2 ? plot.width / slots : Math.floor(exact) / exact > 0.85 ? Math.floor(exact) : exact;
  const width = Math.max(1, Math.floor(pitch) - 1);
  shares.forEach((share, at) => {
    const right = plot.left + plot.width - Math.floor((shares.length - 1 - at) * pitch);
    const [from, to] = [zero, share].map((end) => Math.round(end * plot.height));
    const height = Math.max(1, Math.abs(to - from));
    const top = clamp(plot.height - Math.max(from, to), 0, plot.height - height);
    fillRect(mask, { left: right - width, top: plot.top + top, width, height });
  });
}

function shadeBeneath(mask: Bitmap, plot: Rect, hasShades: boolean): void {
  for (let x = plot.left; x < plot.left + plot.width; x++) {
    let isBeneath = false;
    for (let y = plot.top; y < plot.top + plot.height; y++) {
      if (mask.data[y * mask.width + x] === 255) isBeneath = true;
      else if (isBeneath && hasShades) setPixel(mask, x, y, AREA_GREY);
      else if (isBeneath && (x + y) % 2 === 0) setPixel(mask, x, y);
    }
  }
}

/** The newest value is at the right edge. */
export function drawChart(
  allValues: readonly number[],
  options: ChartOptions,
  box: Size,
  hasShades: boolean,
): PlacedMask {
  const mask = createBitmap(box);
  const ink = { left: 0, top: 0, mask };
  const series = allValues.slice(-(options.points ?? box.width));
  if (series.length === 0) return ink;
  const { low, high } = rangeOf(series, options);
  const plot = options.axis ? drawAxis(mask, axisLabels(low, high), hasShades) : whole(box);
  if (isEmpty(plot)) return ink;

  const slots = options.points ?? plot.width;
  const shares = series.slice(-slots).map((value) => shareOf(value, low, high));
  if (options.style === "columns") {
    drawColumns(mask, plot, shares, slots, originOf(low, high));
    return ink;
  }
  const pitch = (plot.width - 1) / Math.max(1, slots - 1);
  const toPoint = (share: number, at: number): Point => [
    plot.left + Math.round(plot.width - 1 - (shares.length - 1 - at) * pitch),
    plot.top + Math.round((1 - share) * (plot.height - 1)),
  ];
  drawPolyline(mask, shares.map(toPoint));
  if (options.style === "area") shadeBeneath(mask, plot, hasShades);
  return ink;
}
