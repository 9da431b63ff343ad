import type { LineMetrics } from "./typeface";

export const STYLES = ["sans", "bold", "mono"] as const;
export type Style = (typeof STYLES)[number];

/** How the built-in fonts are made at one size. They share its baseline, so they can stand side by side. */
interface SizePlan extends LineMetrics {
  /** The size of outline glyphs, in pixels an em. */
  readonly em: number;
  /** The end of the name of the bitmap packs for this size, if it has any. */
  readonly strike?: string;
}

export const SMALLEST_SIZE = 6;
export const SMALLEST_OUTLINE_SIZE = 18;
/** Below this, strokes are one pixel thick, and grey would only blur them. */
export const SMALLEST_SMOOTH_SIZE = 20;
/** Above this, strokes are thick enough for outlines to be drawn well without their designer's hints. */
export const LARGEST_HINTED_SIZE = 32;

const PIXEL_FONTS = [
  { from: 14, capHeight: 11, descent: 2, em: 14 },
  { from: 11, capHeight: 9, descent: 1, em: 12 },
  { from: 9, capHeight: 7, descent: 1, em: 10 },
  { from: 8, capHeight: 7, descent: 0, em: 10 },
  { from: 7, capHeight: 5, descent: 1, em: 7 },
];
const SMALLEST_PIXEL_FONT = { capHeight: 5, descent: 0, em: 7 };

// The proportions of the outline fonts, in ems.
const [CAP_HEIGHT, DESCENT, ACCENT_TO_TAIL] = [0.729, 0.208, 1.12];

export function planSize(size: number): SizePlan {
  const inkRows = size - 1; // the last row stays dark, between this line and the next
  if (size < SMALLEST_OUTLINE_SIZE) {
    const { capHeight, descent, em } = PIXEL_FONTS.find(({ from }) => size >= from) ?? SMALLEST_PIXEL_FONT;
    return { baseline: inkRows - descent, descent, capHeight, em, strike: `cap${capHeight}` };
  }
  const em = Math.round(inkRows / ACCENT_TO_TAIL);
  const [descent, capHeight] = [Math.round(em * DESCENT), Math.round(em * CAP_HEIGHT)];
  const strike = size <= LARGEST_HINTED_SIZE ? `em${em}` : undefined;
  return { baseline: inkRows - descent, descent, capHeight, em, strike };
}
