// The arithmetic of dragging, one axis at a time. It knows no browser.
import type { Point } from "../../../src/graphics/geometry";
import { clamp } from "../../../src/values/clamp";
import { type Length, toPixels } from "../../../src/values/length";

export interface Span {
  start: number;
  length: number;
}

/** What the pointer holds: one end of the span, or all of it. */
export type Grip = "start" | "end" | "whole";

export interface Axis {
  span: Span;
  /** The panel's width or height. */
  side: number;
  /** The length is blank, so the span reaches the panel's edge wherever it starts. */
  toEdge: boolean;
  neighbours: Span[];
}

interface Dragged {
  span: Span;
  /** The line that it snapped to. */
  guide?: number;
}

/** The nearest way to put one of `edges` on a line of the panel or a neighbour, within `reach` pixels. */
function snap({ side, neighbours }: Axis, edges: number[], reach: number): { by: number; guide: number } | undefined {
  const lines = [0, side, Math.round(side / 2), ...neighbours.flatMap(({ start, length }) => [start, start + length])];
  return edges
    .flatMap((edge) => lines.map((guide) => ({ by: guide - edge, guide })))
    .filter(({ by }) => Math.abs(by) <= reach)
    .sort((a, b) => Math.abs(a.by) - Math.abs(b.by))[0];
}

/** Moves the gripped part by `distance` pixels. It keeps a pixel of length, and goes no further off the panel. */
export function drag(axis: Axis, grip: Grip, distance: number, reach: number): Dragged {
  const { start, length } = axis.span;
  const end = start + length;
  const movesStart = grip !== "end";
  const movesEnd = grip === "end" || (grip === "whole" && !axis.toEdge);
  const least = movesStart ? Math.min(0, -start) : 1 - length;
  const most = movesEnd ? Math.max(0, axis.side - end) : length - 1;

  const free = clamp(Math.round(distance), least, most);
  const edges = [...(movesStart ? [start + free] : []), ...(movesEnd ? [end + free] : [])];
  const snapped = reach > 0 ? snap(axis, edges, reach) : undefined;
  const by = clamp(free + (snapped?.by ?? 0), least, most);

  const newStart = movesStart ? start + by : start;
  const span = { start: newStart, length: (movesEnd ? end + by : end) - newStart };
  return snapped && by === free + snapped.by ? { span, guide: snapped.guide } : { span };
}

/** Writes pixels in the unit that the field had: a percentage gets the fewest decimals that hit the pixel. */
export function inUnitOf(before: Length | undefined, pixels: number, side: number): string {
  if (!before?.percent) return String(pixels);
  const amounts = [0, 1, 2].map((decimals) => Number(((100 * pixels) / side).toFixed(decimals)));
  return `${amounts.find((amount) => toPixels({ amount, percent: true }, side) === pixels) ?? amounts[2]}%`;
}

export type Grips = readonly [across: Grip | undefined, down: Grip | undefined];

export const HANDLES: Record<string, Grips> = {
  n: [undefined, "start"],
  e: ["end", undefined],
  s: [undefined, "end"],
  w: ["start", undefined],
  nw: ["start", "start"],
  ne: ["end", "start"],
  se: ["end", "end"],
  sw: ["start", "end"],
};

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
