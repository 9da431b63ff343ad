import { clamp } from "../values/clamp";
import type { BitmapFont } from "./bdf";
import { fallbackGlyphs } from "./built-in";
import { type Glyphs, changed, codeOf, firstOf } from "./glyph";
import { Y, extent } from "./outline";
import { outlineFont, segmentsOf } from "./outline-font";
import { scaled } from "./pixels";
import type { ScalableFont } from "./sfnt";
import { SMALLEST_SIZE, planSize } from "./sizes";
import type { Design, LineMetrics, Typeface } from "./typeface";

/** Down to this share of its own height, a pixel font gives up only its room for accents and tails. */
const TIGHTEST_LINE = 0.75;
const MOST_PIXELS_AN_EM = 32;

function withFallback(own: Glyphs, line: LineMetrics, size: number, hasShades: boolean): Design {
  let matching = size;
  while (matching > SMALLEST_SIZE && planSize(matching).capHeight > line.capHeight + 1) matching--;
  return { ...line, glyphs: firstOf(own, fallbackGlyphs(size, hasShades, line, matching)) };
}

/** Shares the rows of a line between what stands on the baseline and what hangs below it. */
function lineOf(rows: number, ascent: number, descent: number, capHeight: number): LineMetrics {
  const spare = rows - ascent - descent;
  const wanted = spare >= 0 ? ascent + Math.floor(spare / 2) : Math.max(rows - descent, capHeight);
  const baseline = clamp(wanted, 1, rows);
  return { baseline, descent: rows - baseline, capHeight: clamp(capHeight, 1, baseline) };
}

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
      return withFallback(own, lineOf(size, above, below, capitals), size, hasShades);
    },
  };
}

/** The side of a pixel in the font's units, if its letters are made of squares. */
function pixelPitch({ outlines, unitsAnEm }: ScalableFont): number | undefined {
  const heights = [..."S2ae"].flatMap((letter) => segmentsOf(outlines, letter).flatMap(({ args }) => args[Y] ?? []));
  const steps = [...new Set(heights)].sort((a, b) => a - b);
  const pitch = Math.min(...steps.slice(1).map((height, at) => height - steps[at]));
  const onGrid = steps.every((height) => Math.abs(height / pitch - Math.round(height / pitch)) < 0.1);
  if (steps.length < 4 || !onGrid || unitsAnEm / pitch > MOST_PIXELS_AN_EM) return undefined;
  const span = steps[steps.length - 1] - steps[0];
  return span / Math.round(span / pitch);
}

export function scalableTypeface(font: ScalableFont): Typeface {
  const { outlines, unitsAnEm } = font;
  const heights = (letters: string): number[] => extent(segmentsOf(outlines, letters), Y);
  // The font's own figures often add leading, so they serve only when it has no letters to measure.
  const [tail, accent] = heights("ÄÉH0bdgjpy");
  const [ascent, descent] = accent > 0 ? [accent, Math.max(0, -tail)] : [font.ascent, font.descent];
  const capHeight = heights("H")[1] || heights("0")[1] || ascent;
  const pitch = pixelPitch(font);
  const atSize = outlineFont(outlines, unitsAnEm);

  const pixelsAUnit = (size: number): number => {
    const fitting = Math.min((size - 1) / (ascent + descent), (2 * size) / unitsAnEm);
    if (!pitch || (capHeight + descent) / pitch > size) return fitting;
    // A pixel font is made for a line of one em, and is sharp only at whole multiples of that.
    const byEm = size / Math.max(unitsAnEm, ascent);
    return Math.max(1, Math.floor(Math.max(fitting, byEm) * pitch)) / pitch;
  };
  return {
    design(size, hasShades) {
      const scale = pixelsAUnit(size);
      const [above, below, capitals] = [ascent, descent, capHeight].map((units) => Math.round(units * scale));
      return withFallback(
        atSize(scale * unitsAnEm, hasShades),
        lineOf(size - 1, above, below, capitals),
        size,
        hasShades,
      );
    },
  };
}
