import { type Face, faceOf } from "../../fonts/face";
import { setLine } from "../../fonts/line";
import { SMALLEST_SIZE } from "../../fonts/sizes";
import { wrap } from "../../fonts/wrap";
import type { Size } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";
import { limits } from "../../values/limits";
import type { Paragraphs, TextOptions } from "./options";

/** Smaller text than this is harder to read than text that moves. */
const SMALLEST_BEFORE_SCROLLING = 12;
const SAMPLE_CHARACTERS = 128;

function fitsUnwrapped(paragraphs: Paragraphs, face: Face, { width }: Size): boolean {
  return paragraphs.every((codes) => setLine(codes, face, width).width <= width);
}

function fitsWrapped(paragraphs: Paragraphs, face: Face, box: Size, maySplitWords: boolean): boolean {
  let height = 0;
  for (const paragraph of paragraphs) {
    for (const { codes, splitsWord } of wrap(paragraph, face, box.width)) {
      height += face.size;
      if (height > box.height || (splitsWord && !maySplitWords) || !fitsUnwrapped([codes], face, box)) return false;
    }
  }
  return true;
}

function largestSize(paragraphs: Paragraphs, { font, overflow }: TextOptions, box: Size): number {
  const tallest = clamp(Math.floor(box.height / paragraphs.length), SMALLEST_SIZE, limits.textSize);
  const smallest = overflow === "scroll" ? Math.min(SMALLEST_BEFORE_SCROLLING, box.height) : SMALLEST_SIZE;
  const floor = Math.max(SMALLEST_SIZE, smallest);

  const largest = (fits: (face: Face) => boolean): number | undefined => {
    let [low, high] = [floor - 1, tallest];
    while (low < high) {
      const size = Math.ceil((low + high) / 2);
      if (fits(faceOf(font, size, false))) low = size;
      else high = size - 1;
    }
    return low < floor ? undefined : low;
  };

  if (overflow !== "wrap") return largest((face) => fitsUnwrapped(paragraphs, face, box)) ?? floor;
  return (
    largest((face) => fitsWrapped(paragraphs, face, box, false)) ??
    largest((face) => fitsWrapped(paragraphs, face, box, true)) ??
    floor
  );
}

/** The largest size at which the text fits the box. It rests on widths alone, which all digits share. */
export function fittingSize(paragraphs: Paragraphs, options: TextOptions, box: Size, visible: Size): number {
  const isMostlyHidden = box.width * box.height > 4 * visible.width * visible.height;
  const count = paragraphs.reduce((sum, codes) => sum + codes.length, 0);
  if (!isMostlyHidden || count <= SAMPLE_CHARACTERS) return largestSize(paragraphs, options, box);

  // Nobody can see whether this fills its box, so the size is reckoned from the mean width of a sample.
  const longest = paragraphs.reduce((a, b) => (b.length > a.length ? b : a));
  const sample = longest.slice(0, SAMPLE_CHARACTERS);
  const aspect =
    setLine(sample, faceOf(options.font, SMALLEST_BEFORE_SCROLLING, false)).width /
    sample.length /
    SMALLEST_BEFORE_SCROLLING;
  const byWidth =
    options.overflow === "wrap"
      ? Math.sqrt((box.width * box.height) / (count * aspect))
      : box.width / (longest.length * aspect);
  return clamp(Math.floor(Math.min(byWidth, box.height / paragraphs.length)), SMALLEST_SIZE, limits.textSize);
}
