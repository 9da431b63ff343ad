import type { ClippedMask } from "../../graphics/clipped-mask";
import { type Rect, type Size, inset, isEmpty, whole } from "../../graphics/geometry";
import { labelSize, labelWidth, widest, writeLabel } from "../parts/label";
import { originOf, shareOf } from "../parts/share";
import { drawGauge, layOutGauge } from "./gauge";

interface BarOptions {
  min: number;
  max: number;
  style: "solid" | "segments" | "gauge";
  direction: "right" | "left" | "up" | "down";
  border: boolean;
}

export interface Bar {
  value: number;
  label: string;
  /** The label at the ends of the range. Room is kept for them, so that the bar does not change length. */
  labelRange?: readonly string[];
}

/** Labels and borders go on `view`, and what the values fill on `lit`, which may be the same. */
interface BarViews {
  readonly view: ClippedMask;
  readonly lit: ClippedMask;
}

/** The lit part, from 0 at `min` to 1 at `max`. */
type Span = readonly [from: number, to: number];

const LABEL_GAP = 3;
const LARGEST_LABEL = 12;
const FAINT = 51;
/** Of more bars than this, only those in sight decide the size of the labels. */
const MOST_MEASURED_BARS = 32;

function spanOf(value: number, { min, max }: BarOptions): Span {
  const origin = originOf(min, max);
  const share = shareOf(value, min, max);
  return [Math.min(origin, share), Math.max(origin, share)];
}

const isUpright = ({ direction }: BarOptions): boolean => direction === "up" || direction === "down";

function drawTrack(
  { view, lit }: BarViews,
  rect: Rect,
  [from, to]: Span,
  options: BarOptions,
  hasShades: boolean,
): void {
  if (isEmpty(rect) || !view.shows(rect)) return;
  const thinnest = Math.min(rect.width, rect.height);
  const hasBorder = options.border && thinnest >= 3;
  if (hasBorder) view.outline(rect);
  const inner = inset(rect, hasBorder ? (thinnest >= 5 ? 2 : 1) : 0);
  const upright = isUpright(options);
  const [length, thickness] = upright ? [inner.height, inner.width] : [inner.width, inner.height];
  const fill = (start: number, end: number, value: number): void => {
    const at = options.direction === "left" || options.direction === "up" ? length - end : start;
    const part = upright ? { top: inner.top + at, height: end - start } : { left: inner.left + at, width: end - start };
    lit.fill({ ...inner, ...part }, value);
  };
  if (options.style === "solid") return fill(Math.round(from * length), Math.round(to * length), 255);

  const { count, pitch, gap } = segmentsFor(length, thickness);
  const margin = Math.floor((length - (count * pitch - gap)) / 2);
  for (let segment = 0; segment < count; segment++) {
    const isLit = segment >= Math.round(from * count) && segment < Math.round(to * count);
    const start = margin + segment * pitch;
    if (isLit || hasShades) fill(start, start + pitch - gap, isLit ? 255 : FAINT);
  }
}

/** Equal segments, about half as long as the bar is thick, that leave as little of the length unused as may be. */
function segmentsFor(length: number, thickness: number): { count: number; pitch: number; gap: number } {
  const ideal = Math.max(3, Math.min(Math.round(thickness / 2) + 1, Math.floor(length / 8)));
  const gap = ideal >= 8 ? 2 : 1;
  const unused = (pitch: number): number => (length + gap) % pitch;
  const pitch = [ideal + 1, ideal + 2, Math.max(3, ideal - 1)].reduce((a, b) => (unused(b) < unused(a) ? b : a), ideal);
  return { count: Math.max(1, Math.floor((length + gap) / pitch)), pitch: Math.min(pitch, length + gap), gap };
}

/** Equal cells side by side, or one above the other. */
function cellsOf(box: Size, count: number, sideBySide: boolean): Rect[] {
  const room = sideBySide ? box.width : box.height;
  const each = room / count;
  const gap = count === 1 ? 0 : Math.min(each >= 16 ? 4 : 2, Math.floor(each / 3));
  const pitch = (room + gap) / count;
  const length = Math.max(1, Math.floor(pitch) - gap);
  const margin = Math.floor(((room + gap) % count) / 2);
  return Array.from({ length: count }, (_, at) => {
    const start = pitch < 1 ? Math.floor(at * pitch) : margin + at * Math.floor(pitch);
    return { ...whole(box), ...(sideBySide ? { left: start, width: length } : { top: start, height: length }) };
  });
}

/** All the labels that must fit at one size. */
function labelsOf(view: ClippedMask, bars: readonly Bar[], cells: readonly Rect[]): string[] {
  const measured = bars.length > MOST_MEASURED_BARS ? bars.filter((_, at) => view.shows(cells[at])) : bars;
  return [...new Set(measured.flatMap(({ label, labelRange = [] }) => [label, ...labelRange].map(widest)))];
}

/** Writes the labels, left of level bars and beneath upright ones, and returns the room that remains. */
function labelCells(
  view: ClippedMask,
  bars: readonly Bar[],
  cells: Rect[],
  upright: boolean,
  hasShades: boolean,
): Rect[] {
  if (bars.every(({ label }) => label === "")) return cells;
  const texts = labelsOf(view, bars, cells);
  const { width, height } = cells[0];
  if (upright) {
    const size = labelSize(texts, width, Math.min(LARGEST_LABEL, height / 3));
    return cells.map((cell, at) => {
      writeLabel(view, bars[at].label, size, { ...cell, top: height - size, height: size }, "center", hasShades);
      return { ...cell, height: height - size - 1 };
    });
  }
  const mostWidth = Math.floor(width * 0.6);
  const size = labelSize(texts, mostWidth, Math.min(LARGEST_LABEL, height + 1));
  const column = Math.min(mostWidth, labelWidth(texts, size, mostWidth));
  return cells.map((cell, at) => {
    writeLabel(view, bars[at].label, size, { ...cell, width: column }, "left", hasShades);
    return { ...cell, left: column + LABEL_GAP, width: width - column - LABEL_GAP };
  });
}

function drawGauges({ view, lit }: BarViews, bars: readonly Bar[], options: BarOptions, hasShades: boolean): void {
  const cells = cellsOf(view.size, bars.length, view.size.width >= view.size.height);
  const layout = layOutGauge(cells[0], labelsOf(view, bars, cells));
  bars.forEach((bar, at) => {
    if (!layout || !view.shows(cells[at])) return;
    const [from, to] = spanOf(bar.value, options);
    const span: Span = options.direction === "left" ? [1 - to, 1 - from] : [from, to];
    drawGauge(view, lit, cells[at], layout, { span, label: bar.label, border: options.border }, hasShades);
  });
}

export function drawBars(
  view: ClippedMask,
  bars: readonly Bar[],
  options: BarOptions,
  hasShades: boolean,
  lit = view,
): ClippedMask {
  if (options.style === "gauge") {
    drawGauges({ view, lit }, bars, options, hasShades);
  } else {
    const upright = isUpright(options);
    labelCells(view, bars, cellsOf(view.size, bars.length, upright), upright, hasShades).forEach((track, at) =>
      drawTrack({ view, lit }, track, spanOf(bars[at].value, options), options, hasShades),
    );
  }
  return view;
}
