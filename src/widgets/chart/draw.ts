import type { ClippedMask } from "../../graphics/clipped-mask";
import { type Point, type Rect, intersection, isEmpty, whole } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";
import { labelSize, labelWidth, widest, writeLabel } from "../parts/label";
import { originOf, shareOf } from "../parts/share";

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
function drawAxis(view: ClippedMask, labels: readonly string[], hasShades: boolean): Rect {
  const box = view.size;
  const size = labelSize(labels.map(widest), box.width / 3, Math.min(10, box.height / 2.5));
  const width = Math.min(labelWidth(labels, size), Math.floor(box.width / 2));
  labels.forEach((label, at) => {
    const height = size - 1;
    writeLabel(view, label, size, { left: 0, top: at * (box.height - height), width, height }, "right", hasShades);
  });
  const grey = hasShades ? AXIS_GREY : 255;
  view.fill({ left: width + 2, top: 0, width: 1, height: box.height }, grey);
  view.fill({ left: width + 2, top: box.height - 1, width: box.width, height: 1 }, grey);
  return { left: width + 4, top: 0, width: box.width - width - 4, height: box.height - 2 };
}

function drawColumns(view: ClippedMask, plot: Rect, shares: readonly number[], slots: number, zero: number): void {
  // Whole pixels for every column, unless that would waste much of the width.
  const exact = (plot.width + 1) / slots;
  const pitch = exact < 2 ? plot.width / slots : Math.floor(exact) / exact > 0.85 ? Math.floor(exact) : exact;
  const width = Math.max(1, Math.floor(pitch) - 1);
  shares.forEach((share, at) => {
    const right = plot.left + plot.width - Math.floor((shares.length - 1 - at) * pitch);
    const [from, to] = [zero, share].map((end) => Math.round(end * plot.height));
    const height = Math.max(1, Math.abs(to - from));
    const top = clamp(plot.height - Math.max(from, to), 0, plot.height - height);
    view.fill({ left: right - width, top: plot.top + top, width, height });
  });
}

/** It looks for the line from the top down, so the view must reach the top of the box. */
function shadeBeneath(view: ClippedMask, plot: Rect, hasShades: boolean): void {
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

/** The newest value is at the right edge. */
export function drawChart(
  view: ClippedMask,
  allValues: readonly number[],
  options: ChartOptions,
  hasShades: boolean,
): ClippedMask {
  const series = allValues.slice(-(options.points ?? view.size.width));
  if (series.length === 0) return view;
  const { low, high } = rangeOf(series, options);
  const plot = options.axis ? drawAxis(view, axisLabels(low, high), hasShades) : whole(view.size);
  if (isEmpty(plot)) return view;

  const slots = options.points ?? plot.width;
  const shares = series.slice(-slots).map((value) => shareOf(value, low, high));
  if (options.style === "columns") {
    drawColumns(view, plot, shares, slots, originOf(low, high));
    return view;
  }
  const pitch = (plot.width - 1) / Math.max(1, slots - 1);
  const toPoint = (share: number, at: number): Point => [
    plot.left + Math.round(plot.width - 1 - (shares.length - 1 - at) * pitch),
    plot.top + Math.round((1 - share) * (plot.height - 1)),
  ];
  view.polyline(shares.map(toPoint));
  if (options.style === "area") shadeBeneath(view, plot, hasShades);
  return view;
}
