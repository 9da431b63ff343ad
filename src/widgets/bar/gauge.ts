import { type Bitmap, createBitmap } from "../../graphics/bitmap";
import type { ClippedMask } from "../../graphics/clipped-mask";
import { type Rect, type Size, alignedStart } from "../../graphics/geometry";
import { drawRounded } from "../../graphics/paths";
import { clamp } from "../../values/clamp";
import { LABEL_SIZES, labelSize, labelWidth, writeLabel } from "../parts/label";

interface Gauge {
  /** The lit part, from 0 at the left end of the arc to 1 at its right end. */
  span: readonly [from: number, to: number];
  label: string;
  border: boolean;
}

interface GaugeLayout {
  radius: number;
  labelSize: number;
  /** The rows that the label takes beneath the arc. 0: it is inside. */
  labelRoom: number;
}

const SMALLEST_RADIUS = 4;
const LARGEST_RADIUS = 256;
const SMALLEST_INNER_LABEL = 10;
const TRACK_GREY = 68;

/** How much of a pixel lies past an edge, when its centre is so many pixels past it. */
const coverage = (pixels: number): number => clamp(pixels + 0.5, 0, 1);
const thicknessOf = (radius: number): number => Math.max(2, Math.round(radius / 3.6));

/** Half a ring on a grey panel: smooth, on a faint track. */
function smoothArc(radius: number, { span: [from, to], border }: Gauge): Bitmap {
  const arc = createBitmap({ width: 2 * radius, height: radius });
  const hole = radius - thicknessOf(radius);
  forEachPixel(arc, (at, distance, share) => {
    const ring = coverage(radius - distance) * coverage(distance - hole);
    const pixelsPast = (end: number): number => (share - end) * Math.PI * distance;
    const lit = coverage(pixelsPast(from)) - coverage(pixelsPast(to));
    arc.data[at] = ring * (255 * lit + (border ? TRACK_GREY : 0) * (1 - lit));
  });
  return arc;
}

/** Half a ring at one bit: solid where it is lit, and outlined where it is not. */
function crispArc(radius: number, { span: [from, to], border }: Gauge): Bitmap {
  const size = { width: 2 * radius, height: radius };
  const [ring, arc] = [createBitmap(size), createBitmap(size)];
  const circle = (on: Bitmap, indent: number, style: "fill" | "outline", value?: number): void => {
    const side = 2 * (radius - indent);
    drawRounded(on, { left: indent, top: indent, width: side, height: side }, [side, side], style, value);
  };
  const thickness = thicknessOf(radius);
  circle(ring, 0, "fill");
  circle(ring, thickness, "fill", 0);
  const isInRing = (x: number, y: number): boolean =>
    x >= 0 && x < ring.width && y >= 0 && y < radius && ring.data[y * ring.width + x] > 0;
  forEachPixel(arc, (at, _, share) => {
    const [x, y] = [at % arc.width, Math.floor(at / arc.width)];
    const isEdge = !(isInRing(x - 1, y) && isInRing(x + 1, y) && isInRing(x, y - 1) && isInRing(x, y + 1));
    if (isInRing(x, y) && ((share >= from && share < to) || (border && isEdge && thickness > 3))) arc.data[at] = 255;
  });
  if (border && thickness <= 3) circle(arc, 0, "outline");
  return arc;
}

function forEachPixel(arc: Bitmap, visit: (at: number, distance: number, share: number) => void): void {
  const radius = arc.height;
  for (let y = 0; y < radius; y++) {
    for (let x = 0; x < arc.width; x++) {
      const [right, up] = [x + 0.5 - radius, radius - y - 0.5];
      visit(y * arc.width + x, Math.sqrt(right * right + up * up), Math.atan2(up, -right) / Math.PI);
    }
  }
}

/** The largest label that fits under the arc with a margin, or undefined. */
function innerLabelSize(texts: readonly string[], radius: number): number | undefined {
  const hole = radius - thicknessOf(radius) - 2;
  const fits = (size: number): boolean => Math.hypot(labelWidth(texts, size, 2 * hole) / 2, size * 0.85) <= hole;
  return LABEL_SIZES.find((size) => size <= hole && fits(size));
}

/** A half circle, with its label inside if that can be read, and else beneath. Undefined: there is no room for one. */
export function layOutGauge(cell: Size, texts: readonly string[]): GaugeLayout | undefined {
  const radiusIn = (height: number): number => Math.min(Math.floor(cell.width / 2), height, LARGEST_RADIUS);
  const inner = texts.every((text) => text === "") ? 0 : innerLabelSize(texts, radiusIn(cell.height));
  const below = labelSize(texts, cell.width, Math.min(12, cell.height / 2.5));
  const isInside = inner !== undefined && (inner === 0 || inner >= Math.min(below, SMALLEST_INNER_LABEL));
  const labelRoom = isInside ? 0 : below + 1;
  const radius = radiusIn(cell.height - labelRoom);
  return radius < SMALLEST_RADIUS ? undefined : { radius, labelRoom, labelSize: isInside ? inner : below };
}

export function drawGauge(
  view: ClippedMask,
  lit: ClippedMask,
  cell: Rect,
  layout: GaugeLayout,
  gauge: Gauge,
  hasShades: boolean,
): void {
  const { radius, labelRoom, labelSize: size } = layout;
  const left = cell.left + alignedStart("center", 2 * radius, cell.width);
  const top = cell.top + alignedStart("middle", radius + labelRoom, cell.height);
  if (view.shows({ left, top, width: 2 * radius, height: radius })) {
    lit.stamp((hasShades ? smoothArc : crispArc)(radius, gauge), left, top);
  }
  const line = { ...cell, top: top + radius + (labelRoom || Math.floor(size / 8)) - size, height: size };
  writeLabel(view, gauge.label, size, line, "center", hasShades);
}
