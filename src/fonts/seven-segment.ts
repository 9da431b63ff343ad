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
const LEAST_HEIGHT = 7;
const MINUS_SIGNS = "-−";

interface Cell {
  width: number;
  height: number;
  thickness: number;
  spacing: number;
  /** Between segments. */
  gap: number;
}

function cellOf(height: number): Cell {
  const thickness = Math.max(1, Math.round(height / 7.6));
  const width = Math.max(4 * thickness, Math.round(height * 0.6));
  const spacing = Math.max(1, Math.round(height / 6.5));
  return { width, height, thickness, spacing, gap: 1 + Math.floor(thickness / 7) };
}

/** The segment that a pixel belongs to. Diagonal gaps part the segments at the corners and beside the middle bar. */
function segmentAt(x: number, y: number, { width, height, thickness, gap }: Cell): string | undefined {
  const centre = Math.floor((height - thickness) / 2) + (thickness - 1) / 2;
  const [upper, onLeft] = [y < centre, x < width / 2];
  const [fromSide, fromEnd] = [onLeft ? x : width - 1 - x, upper ? y : height - 1 - y];
  const fromCentre = Math.floor(Math.abs(y - centre));
  const pastMiddleJoint = fromSide - Math.floor(thickness / 2) - fromCentre;

  if (fromSide + fromEnd < thickness / 2) return undefined;
  if (fromEnd < thickness && fromSide - fromEnd >= gap) return upper ? "a" : "d";
  if (Math.abs(y - centre) < thickness / 2 && pastMiddleJoint >= gap) return "g";
  const clearOfJoints = fromEnd > fromSide && pastMiddleJoint < 0 && (upper || fromCentre >= gap);
  if (fromSide >= thickness || !clearOfJoints) return undefined;
  return upper ? (onLeft ? "f" : "b") : onLeft ? "e" : "c";
}

function drawSegments(segments: string, cell: Cell): Bitmap {
  const mask = createBitmap(cell);
  for (let y = 0; y < cell.height; y++) {
    for (let x = 0; x < cell.width; x++) {
      const segment = segmentAt(x, y, cell);
      if (segment && segments.includes(segment)) setPixel(mask, x, y);
    }
  }
  return mask;
}

/** The one of a real display stands at the right, and leaves a hole in a number. This has a flag and a foot. */
function drawOne(cell: Cell): Bitmap {
  const { width, height, thickness, gap } = cell;
  const mask = drawSegments("d", cell);
  const left = Math.ceil((width - thickness) / 2);
  const middle = Math.floor((height - gap) / 2);
  fillRect(mask, { left: left - thickness, top: 0, width: thickness, height: thickness });
  fillRect(mask, { left, top: 0, width: thickness, height: height - thickness - (thickness > 1 ? gap : 0) });
  fillRect(mask, { left, top: middle, width: thickness, height: gap }, 0);
  return mask;
}

function cellGlyph(draw: (cell: Cell) => Bitmap, cell: Cell): Glyph {
  return {
    advance: cell.width + cell.spacing,
    span: () => [0, cell.width],
    ink: () => trimmed({ left: 0, top: -cell.height, mask: draw(cell) }),
  };
}

function dotsGlyph(tops: number[], margin: number, { height, thickness, spacing }: Cell): Glyph {
  return inkGlyph(thickness + spacing + 2 * margin, () => {
    const mask = createBitmap({ width: thickness, height });
    for (const top of tops) fillRect(mask, { left: 0, top, width: thickness, height: thickness });
    return trimmed({ left: margin, top: -height, mask });
  });
}

/** Digits, minus, point and colon, all `height` pixels high. A space is as wide as the colon, which can then blink. */
export function sevenSegment(height: number): Glyphs {
  if (height < LEAST_HEIGHT) return () => undefined;
  const cell = cellOf(height);
  const bottom = height - cell.thickness;
  const quarter = Math.round(bottom / 4);
  const colon = dotsGlyph([quarter, bottom - quarter], Math.ceil(cell.spacing / 3), cell);
  const segmentGlyph = (segments: string): Glyph => cellGlyph(() => drawSegments(segments, cell), cell);
  return (code) => {
    const character = String.fromCodePoint(code);
    if (character === "1") return cellGlyph(drawOne, cell);
    if (character >= "0" && character <= "9") return segmentGlyph(DIGITS[Number(character)]);
    if (MINUS_SIGNS.includes(character)) return segmentGlyph("g");
    if (character === ".") return dotsGlyph([bottom], 0, cell);
    if (character === ":") return colon;
    return character === " " ? blankGlyph(colon.advance) : undefined;
  };
}
