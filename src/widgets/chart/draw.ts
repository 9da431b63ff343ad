import { ClippedMask } from "../../graphics/clipped-mask";
import { type Rect, type Size, isEmpty, whole } from "../../graphics/geometry";
import { writeLabel } from "../parts/label";
import { originOf, shareOf } from "../parts/share";
import { drawAxis } from "./axis";
import { dash, drawColumns, drawTrace, shadeBeneath } from "./plot";

export interface Track {
  readonly label: string;
  /** Oldest first. Null is a gap, and undefined a column in which nothing arrived. */
  readonly values: readonly (number | null | undefined)[];
}

interface ChartOptions {
  style: "line" | "area" | "columns";
  /** How many values fill the width. Undefined: one a pixel. */
  points: number | undefined;
  min: number | undefined;
  max: number | undefined;
  axis: boolean;
  hasShades: boolean;
  /** The tracks will have colours of their own, and so need no dashes. */
  isColored?: boolean;
}

/** Apart, so that each can have its colour. */
interface DrawnChart {
  readonly labels: ClippedMask;
  readonly tracks: ClippedMask[];
}

const LEGEND = { height: 8, size: 7, sample: 10, lowestBox: 32 };

function rangeOf(series: readonly number[], { style, min, max }: ChartOptions): { low: number; high: number } {
  // Columns compare by their length, so they stand on zero.
  const values = style === "columns" ? [0, ...series] : series;
  const low = min ?? values.reduce((a, b) => Math.min(a, b), max ?? Infinity);
  const high = max ?? values.reduce((a, b) => Math.max(a, b), low);
  if (low !== high) return { low, high };
  const margin = Math.max(1, Math.abs(low) / 1e6);
  const standsOnLow = min !== undefined || (style === "columns" && max === undefined);
  const { MAX_VALUE } = Number;
  return {
    low: standsOnLow ? low : Math.max(low - margin, -MAX_VALUE),
    high: max ?? Math.min(high + margin, MAX_VALUE),
  };
}

/** A piece of each track's line and its label, along the top. */
function drawLegend(drawn: DrawnChart, tracks: readonly Track[], { hasShades, isColored }: ChartOptions): void {
  const pitch = Math.floor(drawn.labels.size.width / tracks.length);
  tracks.forEach(({ label }, at) => {
    const sample = { left: at * pitch, top: 2, width: Math.min(LEGEND.sample, pitch), height: 1 };
    drawn.tracks[at].fill(sample);
    if (!isColored) dash(drawn.tracks[at], sample, at);
    const line = { left: sample.left + LEGEND.sample + 2, top: 0, width: pitch - LEGEND.sample - 4, height: 5 };
    writeLabel(drawn.labels, label, LEGEND.size, line, "left", hasShades);
  });
}

/** The newest value is at the right edge. Several tracks are drawn as lines, which cannot hide each other. */
export function drawChart(all: readonly Track[], options: ChartOptions, box: Size, visible = whole(box)): DrawnChart {
  const style = all.length > 1 ? "line" : options.style;
  const needed = style === "area" ? { ...visible, top: 0, height: visible.top + visible.height } : visible;
  const drawn = { labels: new ClippedMask(box, visible), tracks: all.map(() => new ClippedMask(box, needed)) };
  const tracks = all.map(({ values }) => values.slice(-(options.points ?? box.width)));
  // `flat` is many times slower, and this runs for every frame.
  const numbers = ([] as Track["values"]).concat(...tracks).filter((value) => typeof value === "number");
  if (numbers.length === 0) return drawn;
  const { low, high } = rangeOf(numbers, { ...options, style });

  const top = all.length > 1 && box.height >= LEGEND.lowestBox ? LEGEND.height : 0;
  if (top > 0) drawLegend(drawn, all, options);
  const area: Rect = { left: 0, top, width: box.width, height: box.height - top };
  const plot = options.axis ? drawAxis(drawn.labels, area, low, high, options.hasShades) : area;
  if (isEmpty(plot)) return drawn;

  const slots = options.points ?? plot.width;
  drawn.tracks.forEach((track, at) => {
    const shares = tracks[at]
      .slice(-slots)
      .map((value) => (typeof value === "number" ? shareOf(value, low, high) : value));
    if (style === "columns") return drawColumns(track, plot, shares, slots, originOf(low, high));
    if (!drawTrace(track, plot, shares, slots)) return;
    if (style === "area") shadeBeneath(track, plot, options.hasShades);
    if (at > 0 && !options.isColored) dash(track, plot, at);
  });
  return drawn;
}
