import { type Bitmap, createBitmap, fillRect, setPixel } from "../graphics/bitmap";
import { type Glyph, type Glyphs, blankGlyph, inkGlyph, trimmed } from "./glyph";

// Drawn on the pixel grid at each size, because no outline keeps its gaps open and its bars even when small.
//
//    aaa
//   f   b
//    ggg
//   e   c
//    ddd
const DIGITS = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
const MINUS_SIGNS = "-−";
const MITRED_FROM_THICKNESS = 3;

interface Cell {
  width: number;
  height: number;
  thickness: number;
  spacing: number;
}

function cellOf(height: number): Cell {
  const thickness = Math.max(1, Math.round(height / 7.2));
  const width = Math.max(3, Math.round(height * 0.58));
  return { width, height, thickness, spacing: Math.max(1, Math.round(height / 7)) };
}

/** A bar with pointed ends, between two corners of the cell. `plot` takes a place along it and one across it. */
function drawBar(from: number, to: number, thickness: number, plot: (along: number, across: number) => void): void {
  const centre = (thickness - 1) / 2;
  const gap = 1 + Math.floor(thickness / 6);
  for (let across = 0; across < thickness; across++) {
    const mitred = Math.ceil(centre + Math.abs(across - centre)) + gap;
    const inset = thickness < MITRED_FROM_THICKNESS ? thickness : mitred;
    for (let along = from + inset; along < to + thickness - inset; along++) plot(along, across);
  }
}

function drawSegments(segments: string, { width, height, thickness }: Cell): Bitmap {
  const mask = createBitmap({ width, height });
  const [right, middle, bottom] = [width - thickness, Math.floor((height - thickness) / 2), height - thickness];
  const level = (top: number) => () => drawBar(0, right, thickness, (x, y) => setPixel(mask, x, top + y));
  const upright = (left: number, from: number, to: number) => () =>
    drawBar(from, to, thickness, (y, x) => setPixel(mask, left + x, y));
  const bars: Record<string, () => void> = {
    a: level(0),
    b: upright(right, 0, middle),
    c: upright(right, middle, bottom),
    d: level(bottom),
    e: upright(0, middle, bottom),
    f: upright(0, 0, middle),
    g: level(middle),
  };
  for (const segment of segments) bars[segment]();
  return mask;
}

function segmentGlyph(segments: string, cell: Cell): Glyph {
  return {
    advance: cell.width + cell.spacing,
    span: () => [0, cell.width],
    ink: () => trimmed({ left: 0, top: -cell.height, mask: drawSegments(segments, cell) }),
  };
}

function dotsGlyph(tops: number[], { height, thickness, spacing }: Cell): Glyph {
  return inkGlyph(thickness + spacing, () => {
    const mask = createBitmap({ width: thickness, height });
    for (const top of tops) fillRect(mask, { left: 0, top, width: thickness, height: thickness });
    return trimmed({ left: 0, top: -height, mask });
  });
}

/** Digits, minus, point and colon, all `height` pixels high. A space is as wide as the colon, which can then blink. */
export function sevenSegment(height: number): Glyphs {
  const cell = cellOf(height);
  const bottom = height - cell.thickness;
  const quarter = Math.round(bottom / 4);
  return (code) => {
    const character = String.fromCodePoint(code);
    if (character >= "0" && character <= "9") return segmentGlyph(DIGITS[Number(character)], cell);
    if (MINUS_SIGNS.includes(character)) return segmentGlyph("g", cell);
    if (character === ".") return dotsGlyph([bottom], cell);
    if (character === ":") return dotsGlyph([quarter, bottom - quarter], cell);
    return character === " " ? blankGlyph(cell.thickness + cell.spacing) : undefined;
  };
}
