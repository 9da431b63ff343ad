import { type PlacedMask, createBitmap } from "../graphics/bitmap";
import { trimmed } from "./glyph";
import { type Segment, X, Y, extent, sidesOf } from "./outline";

const SCANS_A_ROW = 5;
// A little under a half, so that a thin diagonal does not break up.
const LIT_FROM = 0.47;

function onCurve(controls: number[], t: number): number {
  for (let count = controls.length - 1; count > 0; count--) {
    for (let at = 0; at < count; at++) controls[at] += (controls[at + 1] - controls[at]) * t;
  }
  return controls[0];
}

function flattened(args: readonly number[], pen: readonly number[]): readonly number[] {
  if (args.length <= 2) return args;
  const [xs, ys] = [X, Y].map((axis) => [pen[axis], ...args.filter((_, at) => at % 2 === axis)]);
  const steps = 1 + Math.ceil(Math.sqrt(Math.hypot(xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]) * 2));
  const points: number[] = [];
  for (let step = 1; step <= steps; step++) points.push(onCurve([...xs], step / steps), onCurve([...ys], step / steps));
  return points;
}

interface Crossing {
  x: number;
  winding: number;
}

/** For each scan line from the top, where the outline crosses it. */
function findCrossings(segments: readonly Segment[], left: number, top: number, rows: number): Crossing[][] {
  const scans = Array.from({ length: rows * SCANS_A_ROW }, (): Crossing[] => []);
  for (const [from, to] of sidesOf(segments, flattened)) {
    const [y0, y1] = [(top - from[Y]) * SCANS_A_ROW - 0.5, (top - to[Y]) * SCANS_A_ROW - 0.5];
    for (let scan = Math.ceil(Math.min(y0, y1)); scan < Math.max(y0, y1); scan++) {
      const x = from[X] + ((to[X] - from[X]) * (scan - y0)) / (y1 - y0) - left;
      scans[scan]?.push({ x, winding: y1 > y0 ? 1 : -1 });
    }
  }
  return scans;
}

/** Records a scan line as changes of coverage from each pixel to the next, by the non-zero rule. */
function addScan(changes: Float32Array, crossings: Crossing[]): void {
  let depth = 0;
  for (const { x, winding } of crossings.sort((a, b) => a.x - b.x)) {
    const step = (Number(depth + winding !== 0) - Number(depth !== 0)) / SCANS_A_ROW;
    const column = Math.max(0, Math.floor(x));
    changes[column] += step * (column + 1 - x);
    changes[column + 1] += step * (x - column);
    depth += winding;
  }
}

/** Fills an outline whose units are pixels. */
export function rasterize(segments: readonly Segment[], hasShades: boolean): PlacedMask {
  const [[leastX, greatestX], [leastY, greatestY]] = [extent(segments, X), extent(segments, Y)];
  const [left, top] = [Math.floor(leastX), Math.ceil(greatestY)];
  const mask = createBitmap({ width: Math.ceil(greatestX) - left, height: top - Math.floor(leastY) });
  const scans = findCrossings(segments, left, top, mask.height);
  const changes = new Float32Array(mask.width + 2);
  for (let y = 0; y < mask.height; y++) {
    changes.fill(0);
    for (let scan = 0; scan < SCANS_A_ROW; scan++) addScan(changes, scans[y * SCANS_A_ROW + scan]);
    for (let x = 0, coverage = 0; x < mask.width; x++) {
      coverage += changes[x];
      mask.data[y * mask.width + x] = hasShades ? Math.round(coverage * 15) * 17 : coverage >= LIT_FROM ? 255 : 0;
    }
  }
  return trimmed({ left, top: -top, mask });
}
