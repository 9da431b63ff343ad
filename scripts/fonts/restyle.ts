import { type Glyph, type Glyphs, blankGlyph, changed, codeOf, inkGlyph, moved } from "../../src/fonts/glyph";
import { withEvenDigits } from "../../src/fonts/widths";
import { isIn, scripts } from "../../src/fonts/writing-systems";
import { type Bitmap, createBitmap, fillRect, stamp } from "../../src/graphics/bitmap";
import { clamp } from "../../src/values/clamp";

const SPACES = [" ", "\u00a0"].map(codeOf);

type Lit = (x: number, y: number) => boolean;

function drawnBy(width: number, height: number, lit: Lit): Bitmap {
  const data = new Uint8Array(width * height).map((_, at) => (lit(at % width, Math.floor(at / width)) ? 255 : 0));
  return { width, height, data };
}

const upTo = (count: number): number[] => [...Array(count).keys()];

/** Thickens strokes to the right. That would close the gaps of an "m" or a "W", whose stems are doubled instead. */
function thickened({ width, height, data }: Bitmap): Bitmap {
  const lit: Lit = (x, y) => x >= 0 && x < width && data[y * width + x] > 0;
  const isStem = (x: number): boolean => upTo(height).filter((y) => lit(x, y)).length > height / 2;
  const isGap: Lit = (x, y) => lit(x - 1, y) && !lit(x, y) && lit(x + 1, y);
  const crowded = upTo(height).some((y) => upTo(width).some((x) => isGap(x, y)));
  if (!crowded || width < 4 || !isStem(0) || !isStem(width - 1)) {
    return drawnBy(width && width + 1, height, (x, y) => lit(x, y) || (lit(x - 1, y) && !isGap(x, y)));
  }
  const columns = upTo(width).flatMap((x) => (isStem(x) ? [x, x] : [x]));
  return drawnBy(columns.length, height, (x, y) => lit(columns[x], y));
}

export function emboldened(glyph: Glyph): Glyph {
  const ink = glyph.ink();
  const mask = thickened(ink.mask);
  return inkGlyph(glyph.advance + Math.max(1, mask.width - ink.mask.width), () => ({ ...ink, mask }));
}

/** The width of the space is also the cell of a monospaced font. */
export function withSpace(font: Glyphs, advance: number): Glyphs {
  return (code) => (SPACES.includes(code) ? blankGlyph(advance) : font(code));
}

/** The pixel fonts have the raised ellipsis of East Asian text. This one is three full stops. */
export function withLowEllipsis(font: Glyphs): Glyphs {
  const mask = { width: 5, height: 1, data: Uint8Array.of(255, 0, 255, 0, 255) };
  return (code) => (code === codeOf("…") ? inkGlyph(mask.width + 1, () => ({ left: 0, top: -1, mask })) : font(code));
}

/** Gives the letters that are a bare stem the serifs of a typewriter, without which they look lost in a cell. */
export function withSerifs(glyph: Glyph, code: number): Glyph {
  const letter = String.fromCodePoint(code);
  const { top, mask: stem } = glyph.ink();
  if (!"Iil".includes(letter) || stem.width > 1) return glyph;
  const mask = createBitmap({ width: 3, height: stem.height });
  stamp(mask, stem, 1, 0);
  fillRect(mask, { left: 0, top: stem.data.lastIndexOf(0) + 1, width: letter === "I" ? 3 : 2, height: 1 });
  fillRect(mask, { left: 0, top: stem.height - 1, width: 3, height: 1 });
  return inkGlyph(mask.width + 1, () => ({ left: 0, top, mask }));
}

/** Leaves a dark column after a glyph, which hinting does not always do. Underscores and Arabic are meant to join. */
export function apart(glyph: Glyph, code: number): Glyph {
  if (code === codeOf("_") || isIn(scripts.arabic, code)) return glyph;
  const [start, end] = glyph.span();
  const shift = Math.max(0, -start);
  return inkGlyph(Math.max(glyph.advance, end + 1) + shift, () => moved(glyph.ink(), shift, 0));
}

const GAP_IN_ADVANCES = 0.25;
const LEAST_GAP = 3;

/**
 * All digits take the advance of the widest, which hinting can leave the others lost in. This repeats columns of those:
 * of a one, the outer ones, which lengthens its flag and foot.
 */
export function withFullDigits(font: Glyphs): Glyphs {
  return changed(withEvenDigits(font), (glyph, code) => {
    if (!/\d/.test(String.fromCodePoint(code))) return glyph;
    const { left, top, mask } = glyph.ink();
    const added = glyph.advance - Math.max(LEAST_GAP, Math.round(glyph.advance * GAP_IN_ADVANCES)) - mask.width;
    if (added <= 0) return glyph;
    const [start, end] = glyph.span();
    const width = mask.width + added;
    const newLeft = clamp(Math.round((start + end - width) / 2), left - added, left);
    const middle = mask.width >> 1;
    const sourceColumn = (x: number): number =>
      code === codeOf("1") ? clamp(x + newLeft - left, 0, mask.width - 1) : x - clamp(x - middle, 0, added);
    const wider = drawnBy(width, mask.height, (x, y) => mask.data[y * mask.width + sourceColumn(x)] > 0);
    return inkGlyph(glyph.advance, () => ({ left: newLeft, top, mask: wider }));
  });
}
