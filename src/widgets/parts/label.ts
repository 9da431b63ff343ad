import { builtInFont } from "../../fonts/built-in";
import { SMALLEST_SIZE } from "../../fonts/sizes";
import type { ClippedMask } from "../../graphics/clipped-mask";
import { type Align, type Rect, alignedStart, inset } from "../../graphics/geometry";
import { drawLine, measureLine } from "./text-line";

/** The sizes at which the letters of `sans` grow, largest first. */
export const LABEL_SIZES = [32, 28, 24, 20, 14, 11, 9, 7, SMALLEST_SIZE];

/** That of the widest text. Measuring stops a little past `room`. */
export function labelWidth(texts: readonly string[], size: number, room = Infinity): number {
  const widthOf = (text: string): number => (text === "" ? 0 : measureLine(text, builtInFont("sans")!, size, room));
  return texts.reduce((width, text) => (width > room ? width : Math.max(width, widthOf(text))), 0);
}

/** The largest size up to `height` at which all the texts fit `width`, else the smallest. */
export function labelSize(texts: readonly string[], width: number, height: number): number {
  return LABEL_SIZES.find((size) => size <= height && labelWidth(texts, size, width) <= width) ?? SMALLEST_SIZE;
}

/** The widest that a reading of this shape can be, so that layouts do not move with the value. */
export const widest = (text: string): string => text.replace(/\d/g, "0");

/** Writes one line with its capitals centred on the rectangle's height, as far as the box has room for tails. */
export function writeLabel(
  to: ClippedMask,
  text: string,
  size: number,
  rect: Rect,
  align: Align,
  hasShades: boolean,
): void {
  if (text === "" || rect.width <= 0 || !to.shows(inset(rect, -size))) return;
  const { mask, baseline, capHeight } = drawLine(text, builtInFont("sans")!, size, hasShades, rect.width);
  const centred = rect.top + alignedStart("middle", capHeight, rect.height) + capHeight - baseline;
  const hasTails = /[^\d\s.%°:+\-−A-PR-Za-fhik-or-xz]/.test(text);
  const top = hasTails ? Math.min(centred, Math.max(capHeight - baseline, to.size.height - mask.height)) : centred;
  to.stamp(mask, rect.left + alignedStart(align, mask.width, rect.width), top);
}
