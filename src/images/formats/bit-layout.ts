// Programs pack one-bit pictures in three ways, and a C array rarely says which. Mostly its pixels tell.
import { type Bitmap, createBitmap } from "../../graphics/bitmap";
import type { Size } from "../../graphics/geometry";
import { unpackRows } from "../pixels";

/**
 * `rows`: eight pixels side by side, the left one in the highest bit. `xbm`: the same, with it in the lowest.
 * `pages`: eight pixels one above the other, the top one in the lowest bit, as in an SSD1306.
 */
export const LAYOUTS = ["rows", "xbm", "pages"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A reading is ruled out if it takes this many more bits to describe than another. */
const CLEAR_LEAD = 10;
/** In a large picture, chance alone gives a lead. It grows as the root of the length. */
const CHANCE = 0.5;

export function packedLength({ width, height }: Size, layout: Layout): number {
  return layout === "pages" ? width * Math.ceil(height / 8) : Math.ceil(width / 8) * height;
}

export function unpack(bytes: Uint8Array, size: Size, layout: Layout): Bitmap {
  if (layout === "rows") return { ...size, data: unpackRows(bytes, size) };
  const { width, height, data } = createBitmap(size);
  const stride = Math.ceil(width / 8);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const bits = layout === "xbm" ? bytes[y * stride + (x >> 3)] >> (x & 7) : bytes[(y >> 3) * width + x] >> (y & 7);
      data[at] = bits & 1 ? 255 : 0;
    }
  }
  return { width, height, data };
}

/** The value that most of the outermost pixels have, and how many of them differ. */
function rimOf({ width, height, data }: Bitmap): { ground: number; breaks: number } {
  let lit = 0;
  for (let x = 0; x < width; x++) lit += (data[x] & 1) + (data[(height - 1) * width + x] & 1);
  for (let y = 0; y < height; y++) lit += (data[y * width] & 1) + (data[(y + 1) * width - 1] & 1);
  const dark = 2 * (width + height) - lit;
  return { ground: lit > dark ? 255 : 0, breaks: Math.min(lit, dark) };
}

/**
 * The bits that it takes to describe each pixel by the four before it. A picture that is read the wrong way is torn
 * at every byte, and takes more. Counting edges would do for drawings, but not for dithered photos.
 * A small icon may only be turned inside out, so it is seen on its ground, and ink on the rim counts against it.
 */
function disorder(bitmap: Bitmap): number {
  const { width, height, data } = bitmap;
  const { ground, breaks } = rimOf(bitmap);
  const ink = (x: number, y: number): number =>
    x < 0 || x >= width || y < 0 || y >= height || data[y * width + x] === ground ? 0 : 1;
  const counts = new Float64Array(32).fill(0.5);
  let bits = breaks;
  for (let y = 0; y <= height; y++) {
    for (let x = 0; x <= width; x++) {
      const around = ink(x - 1, y) * 2 + ink(x - 1, y - 1) * 4 + ink(x, y - 1) * 8 + ink(x + 1, y - 1) * 16;
      const seen = around + ink(x, y);
      bits -= Math.log2(counts[seen] / (counts[around] + counts[around + 1]));
      counts[seen]++;
    }
  }
  return bits;
}

/** The picture, or undefined if it is in doubt. `usual` is the writing program's habit, and holds unless ruled out. */
export function likeliestReading(bytes: Uint8Array, size: Size, usual: Layout | undefined): Bitmap | undefined {
  const readings = LAYOUTS.filter((layout) => packedLength(size, layout) === bytes.length).map((layout) => {
    const bitmap = unpack(bytes, size, layout);
    return { layout, bitmap, bits: disorder(bitmap) };
  });
  const least = Math.min(...readings.map(({ bits }) => bits));
  const likely = readings.filter(({ bits }) => bits - least < CLEAR_LEAD + CHANCE * Math.sqrt(least));
  const [{ bitmap }] = likely;
  if (likely.every((other) => Buffer.compare(other.bitmap.data, bitmap.data) === 0)) return bitmap;
  return likely.find(({ layout }) => layout === usual)?.bitmap;
}
