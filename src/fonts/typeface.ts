import type { Glyph, Glyphs } from "./glyph";
import type { Kerning } from "./kerning";

/** Where letters stand in a line, in rows. */
export interface LineMetrics {
  /** The rows above the baseline. */
  readonly baseline: number;
  /** The rows below it that glyphs may use. Any further ones keep lines apart. */
  readonly descent: number;
  readonly capHeight: number;
}

export interface Design extends LineMetrics {
  readonly glyphs: Glyphs;
  /** The width of every character, in a monospaced font. */
  readonly cell?: number;
  readonly kerning?: Kerning;
  /** A word of a complex script, shaped by the font's own rules, if it has its letters. */
  readonly word?: (letters: string) => Glyph | undefined;
}

/** A font at all sizes. Its glyphs take up the same room with and without shades. */
export interface Typeface {
  design(size: number, hasShades: boolean): Design;
}
