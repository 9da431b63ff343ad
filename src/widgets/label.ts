import { builtInFont } from "../fonts/built-in";
import { SMALLEST_SIZE } from "../fonts/sizes";
import { type Bitmap, stamp } from "../graphics/bitmap";
import { type Align, type Rect, alignedStart } from "../graphics/geometry";
import { drawLine, measureLine } from "./text-line";

/** The sizes at which the letters of `sans` grow, largest first. */
const SIZES = [32, 28, 24, 20, 14, 11, 9, 7];

export function labelWidth(text: string, size: number): number {
  return text === "" ? 0 : measureLine(text, builtInFont("sans")!, size);
}

/** The largest size up to `height` at which all the texts fit `width`, else the smallest. */
export function labelSize(texts: readonly string[], width: number, height: number): number {
  const fits = (size: number): boolean => size <= height && texts.every((text) => labelWidth(text, size) <= width);
  return SIZES.find(fits) ?? SMALLEST_SIZE;
}

/** The widest that a reading of this shape can be, so that layouts do not move with the value. */
export const widest = (text: string): string => text.replace(/\d/g, "0");

/** Writes one line with its capitals centred on the rectangle's height, as far as the bitmap has room for tails. */
export function writeLabel(to: Bitmap, text: string, size: number, rect: Rect, align: Align, hasShades: boolean): void {
  if (text === "" || rect.width <= 0) return;
  const { mask, baseline, capHeight } = drawLine(text, builtInFont("sans")!, size, hasShades, rect.width);
  const centred = rect.top + alignedStart("middle", capHeight, rect.height) + capHeight - baseline;
  const hasTails = /[^\d\s.%°:+\-−A-PR-Za-fhik-or-xz]/.test(text);
  const top = hasTails ? Math.min(centred, Math.max(capHeight - baseline, to.height - mask.height)) : centred;
  stamp(to, mask, rect.left + alignedStart(align, mask.width, rect.width), top);
}
