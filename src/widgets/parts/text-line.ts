import { toParagraphs } from "../../fonts/characters";
import { faceOf } from "../../fonts/face";
import { setLine, setShortened, toCodes } from "../../fonts/line";
import { paint } from "../../fonts/paint";
import type { Typeface } from "../../fonts/typeface";
import { type Bitmap, createBitmap, stamp } from "../../graphics/bitmap";

interface DrawnLine {
  /** As high as the size and as wide as the text. */
  mask: Bitmap;
  /** The rows above the baseline. */
  baseline: number;
  capHeight: number;
}

const onOneLine = (text: string): number[] => toCodes(toParagraphs(text).join(" "));

/** One line of text, for a label. What is wider than `maxWidth` ends in an ellipsis. */
export function drawLine(
  text: string,
  font: Typeface,
  size: number,
  hasShades: boolean,
  maxWidth = Infinity,
): DrawnLine {
  const face = faceOf(font, size, hasShades);
  const line = setShortened(onOneLine(text), face, maxWidth);
  const mask = createBitmap({ width: line.width, height: size });
  const ink = paint([{ line, left: 0, top: 0 }], face, mask);
  stamp(mask, ink.mask, ink.left, ink.top);
  return { mask, baseline: face.baseline, capHeight: face.capHeight };
}

/** Measuring stops a little past `room`. */
export function measureLine(text: string, font: Typeface, size: number, room = Infinity): number {
  return setLine(onOneLine(text), faceOf(font, size, false), room).width;
}
