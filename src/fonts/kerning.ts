import { SMALLEST_OUTLINE_SIZE } from "./sizes";
import { FIRST_COMPLEX } from "./writing-systems";

/** What to add to the advance of the left of two characters. */
export type Kerning = (left: number, right: number) => number;

const [FIRST_DIGIT, LAST_DIGIT] = [0x30, 0x39];
const [FIRST_PUNCTUATION, LAST_PUNCTUATION] = [0x2010, 0x203a];

/** Digits are left alone, so that a changing reading stays in its place. */
function isKerned(code: number): boolean {
  if (code >= FIRST_COMPLEX) return code >= FIRST_PUNCTUATION && code <= LAST_PUNCTUATION;
  return code < FIRST_DIGIT || code > LAST_DIGIT;
}

/**
 * A font's kerning in whole pixels, at `scale` pixels a unit. Small text has none, since a pixel is all that parts its
 * letters. Pairs only move closer, so that kerning never makes a text outgrow its box.
 */
export function kerningAt(inUnits: Kerning, scale: number, size: number): Kerning | undefined {
  if (size < SMALLEST_OUTLINE_SIZE) return undefined;
  return (left, right) => {
    if (!isKerned(left) || !isKerned(right)) return 0;
    return Math.min(0, Math.round(inUnits(left, right) * scale));
  };
}
