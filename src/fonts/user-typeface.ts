import type { BitmapFont } from "./bdf";
import { type Glyph, changed, codeOf, once } from "./glyph";
import { kerningAt } from "./kerning";
import { Y, extent } from "./outline";
import { outlineFont, outlineGlyphs, segmentsOf } from "./outline-font";
import { type PixelGrid, findPixelGrid, pixelGlyphs } from "./pixel-outlines";
import { scaled } from "./pixels";
import type { ScalableFont } from "./sfnt";
import { scriptReaches, wordGlyph } from "./shaped-word";
import type { Design, LineMetrics, Typeface } from "./typeface";
import { keepingEveryRow, lineOf, withFallback } from "./user-line";
import { scriptOf } from "./writing-systems";

/** Down to this share of its own height, a pixel font gives up only its room for accents and tails. */
const TIGHTEST_LINE = 0.75;
/** A font's pixel is a whole number of its units, so an em can be a hair more than its pixels. */
const ROUNDING_OF_A_PITCH = 0.02;
/** A letter of each complex script, and an emoji. */
const BEYOND_DIGITS = "אبकকਕકକகకಕകකกກཀကក😀";

function pixelScale(size: number, height: number): number {
  return size >= height * TIGHTEST_LINE ? Math.max(1, Math.floor(size / height)) : size / height;
}

export function bitmapTypeface({ ascent, descent, glyphs }: BitmapFont): Typeface {
  const capital = glyphs(codeOf("H")) ?? glyphs(codeOf("0"));
  const capHeight = capital ? -capital.ink().top : ascent;
  return {
    design(size, hasShades) {
      const scale = pixelScale(size, ascent + descent);
      const [above, below, capitals] = [ascent, descent, capHeight].map((rows) => Math.round(rows * scale));
      const own = changed(glyphs, (glyph) => scaled(glyph, scale));
      return withFallback(own, keepingEveryRow(lineOf(size, above, below, capitals), own, size), size, hasShades);
    },
  };
}

/** How far a font's letters reach, in its units. Its own figures often add leading, so they are the last resort. */
function measured(font: ScalableFont): { ascent: number; descent: number; capHeight: number } {
  const heights = (letters: string): number[] => extent(segmentsOf(font.outlines, letters), Y);
  const latin = heights("ÄÉH0bdgjpy");
  // The digits in a font of another script, or of emoji, say nothing of how high the rest is.
  const isLatin = heights("Hbg")[1] > 0 || (latin[1] > 0 && heights(BEYOND_DIGITS)[1] === 0);
  const reach = isLatin ? latin : [...scriptReaches(font).values()].at(0);
  const [bottom, ascent] = reach ?? [-font.descent, font.ascent];
  return { ascent, descent: Math.max(0, -bottom), capHeight: heights("H")[1] || heights("0")[1] || ascent };
}

export function scalableTypeface(font: ScalableFont): Typeface {
  const { outlines, unitsAnEm } = font;
  const { ascent, descent, capHeight } = measured(font);
  const grid = findPixelGrid(outlines, unitsAnEm);
  const atSize = outlineFont(outlines, unitsAnEm);
  const reaches = once(() => scriptReaches(font));

  const fittingScale = (size: number): number => Math.min((size - 1) / (ascent + descent), (2 * size) / unitsAnEm);
  const lineAt = (size: number, scale: number): LineMetrics => {
    const [above, below, capitals] = [ascent, descent, capHeight].map((units) => Math.round(units * scale));
    return lineOf(size - 1, above, below, capitals);
  };
  const shaped = (letters: string, scale: number, hasShades: boolean, line: LineMetrics): Glyph | undefined => {
    const parts = font.shape(letters);
    return parts && wordGlyph(parts, atSize(scale * unitsAnEm, hasShades), scale, line);
  };

  const smoothDesign = (size: number, hasShades: boolean): Design => {
    const scale = fittingScale(size);
    const line = lineAt(size, scale);
    return {
      ...withFallback(outlineGlyphs(outlines, atSize(scale * unitsAnEm, hasShades)), line, size, hasShades),
      kerning: kerningAt(font.kerning, scale, size),
      word(letters) {
        // Thai stacks its marks higher than Latin does, and is drawn smaller where they would have no room.
        const [, top] = reaches().get(scriptOf(codeOf(letters))) ?? [0, ascent];
        return shaped(letters, top > ascent ? Math.min(scale, line.baseline / top) : scale, hasShades, line);
      },
    };
  };
  const pixelDesign = (size: number, hasShades: boolean, { pitch, origin }: PixelGrid): Design => {
    // A pixel font is made for a line of one em, and is sharp only at whole multiples of that.
    const byEm = size / Math.max(unitsAnEm, ascent);
    const times = Math.max(1, Math.floor(Math.max(fittingScale(size), byEm) * pitch + ROUNDING_OF_A_PITCH));
    const own = pixelGlyphs(outlines, { pitch, origin }, times);
    const line = keepingEveryRow(lineAt(size, times / pitch), own, size);
    const word: Design["word"] = (letters) => shaped(letters, times / pitch, false, line);
    return { ...withFallback(own, line, size, hasShades), word };
  };
  const holdsPixels = (size: number, { pitch }: PixelGrid): boolean =>
    size >= Math.round(Math.min(capHeight + descent, Math.max(capHeight, unitsAnEm)) / pitch);
  return {
    design: (size, hasShades) =>
      grid && holdsPixels(size, grid) ? pixelDesign(size, hasShades, grid) : smoothDesign(size, hasShades),
  };
}
