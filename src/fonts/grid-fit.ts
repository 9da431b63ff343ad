import type { Span } from "./glyph";
import { type Axis, type Segment, X, Y, extent, sidesOf, transformed } from "./outline";

// Moves the straight edges and the extremes of curves onto pixel boundaries, so that strokes are sharp and equally
// thick. The points between them follow in proportion. All lengths are in pixels.

/** What the glyphs of a font have in common. */
export interface Grid {
  /** The usual thickness of a stroke, measured along each axis. */
  readonly stems: readonly number[];
  /** The heights on which letters line up: baseline, capitals, small letters, ascenders, descenders. */
  readonly guides: readonly number[];
  readonly em: number;
}

interface Edge {
  at: number;
  /** Its reach along the other axis. */
  low: number;
  high: number;
  /** Whether the ink lies towards greater coordinates. */
  opens: boolean;
}

type Stem = [opening: Edge, closing: Edge];
type Anchor = [from: number, to: number];

const STRAIGHT_SLOPE = 0.03;
const SIMILAR_STEM = 0.18;
const THICKEST_STEM_IN_EMS = 0.25;
const OVERSHOOT_IN_EMS = 0.018;
const SAME_PLACE = 0.2;
// Pairing edges takes quadratic time, and a glyph with more is a drawing that fitting would not help.
const MOST_EDGES = 200;

/** A curve's control points lie level with its extremes, so those count as edges too. */
function findEdges(segments: readonly Segment[], axis: Axis): Edge[] {
  const sides = sidesOf(segments, (args) => args);
  const clockwise = sides.reduce((area, [from, to]) => area + (to[X] - from[X]) * (to[Y] + from[Y]), 0) > 0;
  const edges = sides.flatMap(([from, to]): Edge[] => {
    const [begin, end] = [from[1 - axis], to[1 - axis]];
    if (Math.abs(to[axis] - from[axis]) >= Math.abs(end - begin) * STRAIGHT_SLOPE) return [];
    const opens = end > begin === (clockwise === (axis === X));
    return [{ at: (from[axis] + to[axis]) / 2, low: Math.min(begin, end), high: Math.max(begin, end), opens }];
  });
  return edges.length > MOST_EDGES ? [] : edges;
}

const overlap = ([a, b]: Stem): number => Math.min(a.high, b.high) - Math.max(a.low, b.low);
const thickness = ([opening, closing]: Stem): number => closing.at - opening.at;

/** The strokes between facing edges, longest first. */
function findStems(edges: Edge[]): Stem[] {
  const closings = edges.filter((edge) => !edge.opens).sort((a, b) => a.at - b.at);
  const stems = edges.flatMap((opening): Stem[] => {
    const closing = opening.opens && closings.find((edge) => edge.at > opening.at && overlap([opening, edge]) > 0);
    return closing ? [[opening, closing]] : [];
  });
  return stems.sort((a, b) => overlap(b) - overlap(a));
}

export function thinnestStem(segments: readonly Segment[], axis: Axis): number {
  return Math.min(...findStems(findEdges(segments, axis)).map(thickness));
}

function wholeThickness(exact: number, usual: number): number {
  return Math.max(1, Math.round(Math.abs(exact - usual) < exact * SIMILAR_STEM ? usual : exact));
}

/** An anchor that would fold the outline over, or flatten a part of it, is left out. */
function addAnchor(anchors: Anchor[], from: number, to: number): void {
  const agrees = ([otherFrom, otherTo]: Anchor): boolean =>
    to === otherTo ? from !== otherFrom && Math.abs(from - otherFrom) < 1 : (from - otherFrom) * (to - otherTo) > 0;
  if (anchors.every(agrees)) anchors.push([from, to]);
}

function anchorEdges(anchors: Anchor[], edges: Edge[], usual: number, em: number): void {
  const placed = (edge: Edge): number | undefined =>
    anchors.find(([from]) => Math.abs(from - edge.at) < SAME_PLACE)?.[1];
  for (const stem of findStems(edges).filter((found) => thickness(found) < em * THICKEST_STEM_IN_EMS)) {
    const [opening, closing] = stem;
    const pixels = wholeThickness(thickness(stem), usual);
    const centred = Math.round(following(anchors)((opening.at + closing.at) / 2) + pixels / 2);
    const start = placed(opening) ?? (placed(closing) ?? centred) - pixels;
    addAnchor(anchors, opening.at, start);
    addAnchor(anchors, closing.at, placed(closing) ?? start + pixels);
  }
  for (const edge of edges) addAnchor(anchors, edge.at, Math.round(following(anchors)(edge.at)));
}

function following(anchors: Anchor[]): (value: number) => number {
  const sorted = anchors.toSorted((a, b) => a[0] - b[0]);
  return (value) => {
    const next = sorted.findIndex(([from]) => from >= value);
    if (next <= 0) {
      const [from, to] = sorted[next < 0 ? sorted.length - 1 : 0];
      return value - from + to;
    }
    const [[lowFrom, lowTo], [highFrom, highTo]] = [sorted[next - 1], sorted[next]];
    return lowTo + ((value - lowFrom) * (highTo - lowTo)) / (highFrom - lowFrom);
  };
}

/** The whole columns that best suit an outline of this extent. */
export function fittedSpan([least, greatest]: readonly number[], grid: Grid): Span {
  if (least === greatest) return [0, 0];
  const width = wholeThickness(greatest - least, grid.stems[X]);
  const start = Math.round((least + greatest - width) / 2);
  return [start, start + width];
}

export function gridFitted(segments: readonly Segment[], { stems, guides, em }: Grid, span: Span): Segment[] {
  const columns: Anchor[] = [];
  extent(segments, X).forEach((side, at) => addAnchor(columns, side, span[at]));
  anchorEdges(columns, findEdges(segments, X), stems[X], em);

  const rows: Anchor[] = [[0, 0]];
  const level = findEdges(segments, Y);
  for (const at of [...extent(segments, Y), ...level.map((edge) => edge.at)]) {
    const guide = guides.find((height) => Math.abs(at - height) <= em * OVERSHOOT_IN_EMS);
    if (guide !== undefined) addAnchor(rows, at, Math.round(guide) + Math.trunc(at - guide));
  }
  anchorEdges(rows, level, stems[Y], em);
  return transformed(segments, following(columns), following(rows));
}
