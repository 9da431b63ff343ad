import type { Glyph } from "../../src/fonts/glyph";
import { type Kerning, kerningAt } from "../../src/fonts/kerning";
import { OUTLINE_UNITS_AN_EM } from "../../src/fonts/pack";
import { LARGEST_HINTED_SIZE, SMALLEST_OUTLINE_SIZE, planSize } from "../../src/fonts/sizes";
import type { Hinter } from "./freetype";

function touch(first: Glyph, second: Glyph, kerning: number): boolean {
  const [left, right] = [first.ink(), second.ink()];
  const rowOf = ({ top, mask }: typeof left, y: number): Uint8Array =>
    mask.data.subarray(Math.max(0, y - top) * mask.width, Math.max(0, y - top + 1) * mask.width);
  for (let y = left.top; y < left.top + left.mask.height; y++) {
    const [end, start] = [rowOf(left, y).lastIndexOf(255), rowOf(right, y).indexOf(255)];
    if (end >= 0 && start >= 0 && left.left + end + 1 >= first.advance + kerning + right.left + start) return true;
  }
  return false;
}

/** Leaves out the pairs that would touch at any hinted size, such as R and A. */
export function withoutTouching(kerning: Kerning, hinter: Hinter, codes: number[]): Kerning {
  const strikes = Array.from({ length: LARGEST_HINTED_SIZE - SMALLEST_OUTLINE_SIZE + 1 }, (_, at) => {
    const size = SMALLEST_OUTLINE_SIZE + at;
    const { em } = planSize(size);
    return { glyphs: hinter(em, codes), inPixels: kerningAt(kerning, em / OUTLINE_UNITS_AN_EM, size) };
  });
  return (left, right) => {
    const units = kerning(left, right);
    const touches = ({ glyphs, inPixels }: (typeof strikes)[number]): boolean => {
      const [first, second, pixels] = [glyphs(left), glyphs(right), inPixels?.(left, right)];
      return Boolean(first && second && pixels && touch(first, second, pixels));
    };
    return units < 0 && strikes.some(touches) ? 0 : units;
  };
}
