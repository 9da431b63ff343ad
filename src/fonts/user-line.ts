import { clamp } from "../values/clamp";
import { fallbackGlyphs } from "./built-in";
import { type Glyphs, codeOf, firstOf } from "./glyph";
import { SMALLEST_SIZE, planSize } from "./sizes";
import type { Design, LineMetrics } from "./typeface";

// How a user's font of any kind is put into a line.

/** The tallest and deepest of the letters, and then of all ASCII. */
const PLAIN_SAMPLES = ["H0bdfgjpqyQ", "H0bdfgjpqyQ$@([{|/_,;^`'\""];

export function withFallback(own: Glyphs, line: LineMetrics, size: number, hasShades: boolean): Design {
  let matching = size;
  while (matching > SMALLEST_SIZE && planSize(matching).capHeight > line.capHeight + 1) matching--;
  return { ...line, glyphs: firstOf(own, fallbackGlyphs(size, hasShades, line, matching)) };
}

/** Shares the rows of a line between what stands on the baseline and what hangs below it. */
export function lineOf(rows: number, ascent: number, descent: number, capHeight: number): LineMetrics {
  const spare = rows - ascent - descent;
  const wanted = spare >= 0 ? ascent + Math.floor(spare / 2) : Math.max(rows - descent, capHeight);
  const baseline = clamp(wanted, 1, rows);
  return { baseline, descent: rows - baseline, capHeight: clamp(capHeight, 1, baseline) };
}

/** A pixel font gives up room for accents, and the dark row between lines, before a plain character loses a row. */
export function keepingEveryRow(line: LineMetrics, glyphs: Glyphs, size: number): LineMetrics {
  let { baseline } = line;
  let tails = 0;
  for (const sample of PLAIN_SAMPLES) {
    const inks = [...sample].flatMap((character) => glyphs(codeOf(character))?.ink() ?? []);
    const above = Math.max(1, ...inks.map(({ top }) => -top));
    tails = Math.max(0, ...inks.map(({ top, mask }) => top + mask.height));
    if (above + tails <= size) baseline = clamp(baseline, above, size - tails);
  }
  const descent = clamp(tails, Math.max(0, line.baseline + line.descent - baseline), size - baseline);
  return { baseline, descent, capHeight: Math.min(line.capHeight, baseline) };
}
