import type { Size } from "../../graphics/geometry";
import { describe } from "../../values/errors";
import { decodeText } from "../../values/text";
import { type Pixels, toPicture } from "../pixels";
import { LAYOUTS, type Layout, likeliestReading, packedLength, unpack } from "./bit-layout";
import { type CSource, type NumberArray, scanCSource } from "./c-source";
import { FileProblem, type ParsedFile, checkedSize, stillFile } from "./parsed-file";

/** Room for 2048x2048 pixels at one bit. The numbers take far more memory than their pixels. */
const MOST_BYTES = 4 * 1024 * 1024;
const MOST_PIXELS = 2048 * 2048;
const IMAGE2CPP_COMMENT = /, (\d{1,5})x(\d{1,5})px/;
const SIZE_IN_WORDS = /(?<!\d)([1-9]\d{0,4}) ?[x×] ?([1-9]\d{0,4})(?!\d)/gi;
const STATED_LAYOUT = /\blayout: ?(rows|xbm|pages)\b/i;
const XBM_NAME = /_bits$/;

/** An array that may be a picture. Its `layout` is known if it has the form of an XBM. */
interface Candidate {
  readonly array: NumberArray;
  readonly sizes: Size[];
  readonly layout?: Layout;
}

const toSize = ([, width, height]: RegExpMatchArray): Size => ({ width: Number(width), height: Number(height) });

/** `logo_width` and `LOGO_H` belong to `logo_bits`. `SCREEN_WIDTH` does not, though it may fit by chance. */
function sizeInConstants(name: string, { constants }: CSource): Size | undefined {
  const words = name.slice(0, 200).toLowerCase().split("_");
  for (let count = words.length; count > 0; count--) {
    const stem = words.slice(0, count).join("_");
    const side = (word: string): number | undefined =>
      constants.get(`${stem}_${word}`) ?? constants.get(stem + word) ?? constants.get(`${stem}_${word[0]}`);
    const [width, height] = [side("width"), side("height")];
    if (width !== undefined && height !== undefined) return { width, height };
  }
  return undefined;
}

/** X11 goes by the ends of the names alone, so in an XBM their beginnings need not agree. */
function sizeOfXbm(name: string, { arrays, constants }: CSource): Size | undefined {
  if (!XBM_NAME.test(name) || arrays.length > 1) return undefined;
  const [widths, heights] = ["_width", "_height"].map((end) => [...constants].filter(([key]) => key.endsWith(end)));
  return widths.length === 1 && heights.length === 1 ? { width: widths[0][1], height: heights[0][1] } : undefined;
}

/** What the surest witness says. Loose words may name several sizes, such as the picture's and the panel's. */
function toCandidate(array: NumberArray, source: CSource): Candidate {
  const { name, comments } = array;
  const comment = IMAGE2CPP_COMMENT.exec(comments);
  if (comment) return { array, sizes: [toSize(comment)] };
  const size = sizeInConstants(name, source) ?? sizeOfXbm(name, source);
  if (size) return { array, sizes: [size], layout: XBM_NAME.test(name) ? "xbm" : undefined };
  return { array, sizes: Array.from(`${name}\n${comments}`.matchAll(SIZE_IN_WORDS), toSize) };
}

function onlyPicture(source: CSource): Candidate {
  const pictures = source.arrays.filter(({ values }) => values.length > 0).map((array) => toCandidate(array, source));
  if (pictures.length === 0) throw new FileProblem("holds no numbers. Send the whole array.");
  const sized = pictures.filter(({ sizes }) => sizes.length > 0);
  if (sized.length === 0) throw new FileProblem("does not say its size. Put a line such as // 128x64 above it.");
  if (sized.length > 1) {
    const names = sized.slice(0, 2).map(({ array }) => describe(array.name));
    throw new FileProblem(`holds ${sized.length} pictures, first ${names.join(" and ")}. Send only the one to show.`);
  }
  return sized[0];
}

/** image2cpp writes a colour pixel as one number: RGB565 in four digits, or RGB888 in eight. */
function colorPixels(values: readonly number[], size: Size, isRgb565: boolean): Pixels {
  const masks = isRgb565 ? [0xf800, 0x07e0, 0x001f] : [0xff0000, 0xff00, 0xff];
  const data = new Uint8Array(values.length * 3).map((_, at) => {
    const mask = masks[at % 3];
    return Math.round(((values[Math.floor(at / 3)] & mask) * 255) / mask);
  });
  return { ...size, data };
}

function sizeThatFits(sizes: Size[], count: number, layouts: readonly Layout[]): Size {
  const fitting = sizes.filter((size) => layouts.some((layout) => packedLength(size, layout) === count));
  const [{ width, height }] = fitting.length > 0 ? fitting : sizes;
  if (fitting.length === 0) {
    const needed = packedLength({ width, height }, layouts[0]);
    throw new FileProblem(
      `has ${count} numbers, but ${width}x${height} pixels of one bit take ${needed}. Correct the size or the numbers.`,
    );
  }
  if (fitting.some((other) => other.width !== width || other.height !== height)) {
    throw new FileProblem("names more than one size. Leave only the picture's.");
  }
  if (width * height > MOST_PIXELS) throw tooLarge();
  return checkedSize(width, height);
}

function usualLayout({ name, comments, firstNumber }: NumberArray): Layout | undefined {
  if (IMAGE2CPP_COMMENT.test(comments)) return "rows";
  if (XBM_NAME.test(name) || /xbm/i.test(name)) return "xbm";
  // People write binary so that the source looks like the picture.
  return /^0?b/i.test(firstNumber) ? "rows" : undefined;
}

function oneBitPixels({ array, sizes, layout }: Candidate): Pixels {
  const wide = array.values.find((value) => value > 255);
  if (wide !== undefined) throw new FileProblem(`has ${wide} where a byte belongs. Export it with one bit a pixel.`);
  const bytes = Uint8Array.from(array.values);
  const word = STATED_LAYOUT.exec(array.comments)?.[1].toLowerCase();
  const stated = LAYOUTS.find((known) => known === word) ?? layout;
  const size = sizeThatFits(sizes, bytes.length, stated ? [stated] : LAYOUTS);
  const bitmap = stated ? unpack(bytes, size, stated) : likeliestReading(bytes, size, usualLayout(array));
  if (bitmap) return bitmap;
  throw new FileProblem(
    "does not show the order of its bits. Put one of these lines above it: " +
      "// layout: rows (Adafruit's drawBitmap), // layout: xbm (u8g2's drawXBM) or // layout: pages (vertical bytes).",
  );
}

function tooLarge(): FileProblem {
  return new FileProblem("is past the limit of 4 MB of text or 2048x2048 pixels. Send it as a PNG.");
}

/** A picture as C source: an XBM file, or what image2cpp and its like write. A set bit is lit. */
export function readCArray(bytes: Buffer): ParsedFile {
  if (bytes.length > MOST_BYTES) throw tooLarge();
  const picture = onlyPicture(scanCSource(decodeText(bytes)));
  const { values, comments, firstNumber, stranger } = picture.array;
  if (stranger !== undefined) {
    throw new FileProblem(`has ${describe(stranger)} where a byte belongs. Leave only numbers in it.`);
  }
  const [size] = picture.sizes;
  const colorDigits = /^0x([\da-f]{8}|[\da-f]{4})$/i.exec(firstNumber)?.[1].length;
  const isColor = colorDigits && IMAGE2CPP_COMMENT.test(comments) && values.length === size.width * size.height;
  const pixels = isColor ? colorPixels(values, size, colorDigits === 4) : oneBitPixels(picture);
  return stillFile(checkedSize(pixels.width, pixels.height), (planes) => toPicture(pixels, planes));
}
