import { type Glyphs, inkGlyph } from "./glyph";
import { type Outlines, type Segment, X, Y, transformed } from "./outline";
import { segmentsOf } from "./outline-font";
import { rasterize } from "./rasterize";

// Pixel fonts mostly come as outlines around squares, which are exact only when each square is whole pixels. Real ones
// have stray points, squares that overlap a little, and grids that miss the baseline.

/** In the font's units. */
export interface PixelGrid {
  /** The side of a square. */
  readonly pitch: number;
  /** The height of the grid's line that serves as the baseline. */
  readonly origin: number;
}

const SAMPLES = "S2ae";
const [FEWEST_ROWS, MOST_PIXELS_AN_EM] = [3, 64];
/** How far from the grid a point may lie, in pixels. */
const TOLERANCE = 0.11;
const SHARE_ON_GRID = 0.9;
/** Not a half, where the glyphs of a font that is centred on the grid's lines would go different ways. */
const LARGEST_SHIFT_TO_THE_RIGHT = 0.4;

const offGrid = (pixels: number): number => Math.abs(pixels - Math.round(pixels));
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The grid that suits the heights best, by least squares, if each belongs to the row that this rough one gives it. */
function fittedGrid(heights: number[], bottom: number, roughPitch: number): PixelGrid {
  const rows = heights.map((height) => Math.round((height - bottom) / roughPitch));
  const [meanRow, meanHeight] = [mean(rows), mean(heights)];
  const pitch =
    mean(rows.map((row, at) => (row - meanRow) * heights[at])) / mean(rows.map((row) => (row - meanRow) ** 2));
  const anyLine = meanHeight - meanRow * pitch;
  return { pitch, origin: anyLine - Math.round(anyLine / pitch) * pitch };
}

function liesOn({ pitch, origin }: PixelGrid, heights: number[]): boolean {
  const onGrid = heights.map((height) => (height - origin) / pitch).filter((row) => offGrid(row) < TOLERANCE);
  const rows = new Set(onGrid.map(Math.round));
  const hasSingleStep = [...rows].some((row) => rows.has(row + 1));
  return onGrid.length >= heights.length * SHARE_ON_GRID && rows.size > FEWEST_ROWS && hasSingleStep;
}

/** The coarsest grid that the font's letters lie on, if they are made of squares. */
export function findPixelGrid(outlines: Outlines, unitsAnEm: number): PixelGrid | undefined {
  const heights = segmentsOf(outlines, SAMPLES).flatMap(({ args }) => args[Y] ?? []);
  const sorted = heights.toSorted((a, b) => a - b);
  // The very lowest and highest may be stray points.
  const [bottom, top] = [sorted[1], sorted[sorted.length - 2]];
  for (let rows = FEWEST_ROWS; rows <= MOST_PIXELS_AN_EM; rows++) {
    const grid = fittedGrid(heights, bottom, (top - bottom) / rows);
    if (Math.round(unitsAnEm / grid.pitch) <= MOST_PIXELS_AN_EM && liesOn(grid, heights)) return grid;
  }
  return undefined;
}

/** How far a glyph's columns lie to the right of whole pixels. It is a mean of angles, since 0.9 is close to 0.1. */
function columnOffset(segments: readonly Segment[], pitch: number): number {
  const angles = segments.flatMap(({ args }) => args[X] ?? []).map((x) => (2 * Math.PI * x) / pitch);
  const offset = Math.atan2(mean(angles.map(Math.sin)), mean(angles.map(Math.cos))) / (2 * Math.PI);
  return offset < -LARGEST_SHIFT_TO_THE_RIGHT ? offset + 1 : offset;
}

/** Each of the font's pixels as `times` by `times` of the panel's. */
export function pixelGlyphs(outlines: Outlines, { pitch, origin }: PixelGrid, times: number): Glyphs {
  const snapped = (pixels: number): number =>
    offGrid(pixels) < 3 * TOLERANCE ? Math.round(pixels) * times : Math.round(pixels * times);
  return (code) => {
    const outline = outlines(code);
    if (!outline) return undefined;
    return inkGlyph(Math.round((outline.advance * times) / pitch), () => {
      const segments = outline.segments();
      const offset = columnOffset(segments, pitch);
      const toColumn = (x: number): number => snapped(x / pitch - offset);
      return rasterize(
        transformed(segments, toColumn, (y) => snapped((y - origin) / pitch)),
        false,
      );
    });
  };
}
