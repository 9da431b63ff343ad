import type { PlacedMask } from "../graphics/bitmap";
import { type Glyph, type Span, codeOf, moved, once } from "./glyph";
import { Y, extent } from "./outline";
import type { DrawOutline } from "./outline-font";
import { overlaid } from "./paint";
import type { ScalableFont, ShapedOutline } from "./sfnt";
import { squeezedAtEnds } from "./squeeze";
import type { LineMetrics } from "./typeface";
import { scriptOf } from "./writing-systems";

/** Words that reach as high and as low as everyday Hebrew, Arabic, Devanagari, Thai and Lao do. */
const TALL_WORDS = ["לק", "أجيج", "कीर्तिकु", "ที้ปู", "ທີ້ປູ"];

/** How far each of those scripts that a font has reaches below and above the baseline, in its units. */
export function scriptReaches(font: ScalableFont): Map<number, [bottom: number, top: number]> {
  const reaches = new Map<number, [number, number]>();
  for (const word of TALL_WORDS) {
    const parts = font.shape(word);
    const heights = parts?.flatMap(({ outline, offset }) => extent(outline.segments(), Y).map((y) => y + offset[Y]));
    if (heights) reaches.set(scriptOf(codeOf(word)), [Math.min(0, ...heights), Math.max(1, ...heights)]);
  }
  return reaches;
}

/** A word that a font has shaped, as one glyph. `draw` works at `scale` pixels a unit. */
export function wordGlyph(parts: readonly ShapedOutline[], draw: DrawOutline, scale: number, line: LineMetrics): Glyph {
  let advance = 0;
  const placed = parts.map(({ outline, offset: [right, up], advance: step }) => {
    const [left, top] = [advance + Math.round(right * scale), -Math.round(up * scale)];
    advance += Math.round(step * scale);
    return { glyph: draw(outline), left, top };
  });
  const span = once((): Span => {
    const sides = placed.flatMap(({ glyph, left }) => glyph.span().map((side) => side + left));
    return sides.length > 0 ? [Math.min(...sides), Math.max(...sides)] : [0, 0];
  });
  const inks = (): PlacedMask[] => placed.map(({ glyph, left, top }) => moved(glyph.ink(), left, top));
  return {
    advance: Math.max(0, advance),
    span,
    ink: () => squeezedAtEnds(overlaid(inks()), line.baseline, line.descent),
  };
}
