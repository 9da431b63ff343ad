import type { Glyphs } from "./glyph";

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
}

/** A font at all sizes. Its glyphs take up the same room with and without shades. */
export interface Typeface {
  design(size: number, hasShades: boolean): Design;
}
