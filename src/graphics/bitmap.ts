import { type Rect, type Size, intersection, whole } from "./geometry";

/** One byte a pixel, row by row: a grey, or in a mask how much of the pixel is covered. */
export interface Bitmap extends Size {
  readonly data: Uint8Array;
}

/** A mask and its place in a box. It need be no larger than what it covers. */
export interface PlacedMask {
  readonly left: number;
  readonly top: number;
  readonly mask: Bitmap;
}

/** Greys, and unless the picture is opaque, how much each pixel covers what lies beneath. */
export interface RasterImage {
  readonly grey: Bitmap;
  readonly alpha?: Bitmap;
}

export function createBitmap({ width, height }: Size): Bitmap {
  return { width, height, data: new Uint8Array(width * height) };
}

export const EMPTY_MASK: PlacedMask = { left: 0, top: 0, mask: createBitmap({ width: 0, height: 0 }) };

export function inverted(grey: Bitmap): Bitmap {
  const result = createBitmap(grey);
  for (let at = 0; at < grey.data.length; at++) result.data[at] = 255 - grey.data[at];
  return result;
}

/** Lays a grey over a pixel that may itself be partly transparent. `cover` is above 0. */
export function blendPixel(greys: Uint8Array, covers: Uint8Array, at: number, grey: number, cover: number): void {
  const beneath = (covers[at] * (255 - cover)) / 255;
  greys[at] = Math.round((grey * cover + greys[at] * beneath) / (cover + beneath));
  covers[at] = Math.round(cover + beneath);
}

export function fillRect(bitmap: Bitmap, rect: Rect, value = 255): void {
  const { left, top, width, height } = intersection(rect, whole(bitmap));
  if (width === 0) return;
  for (let y = top; y < top + height; y++) {
    bitmap.data.fill(value, y * bitmap.width + left, y * bitmap.width + left + width);
  }
}

export function setPixel(bitmap: Bitmap, x: number, y: number, value = 255): void {
  if (x >= 0 && y >= 0 && x < bitmap.width && y < bitmap.height) bitmap.data[y * bitmap.width + x] = value;
}

/** Adds one mask to another, clipped to the target. */
export function stamp(target: Bitmap, mask: Bitmap, left: number, top: number): void {
  const [firstX, endX] = [Math.max(0, -left), Math.min(mask.width, target.width - left)];
  const endY = Math.min(mask.height, target.height - top);
  const [from, to] = [mask.data, target.data];
  for (let y = Math.max(0, -top); y < endY; y++) {
    const fromRow = y * mask.width;
    const toRow = (y + top) * target.width + left;
    for (let x = firstX; x < endX; x++) {
      if (from[fromRow + x] > to[toRow + x]) to[toRow + x] = from[fromRow + x];
    }
  }
}

/** A copy of part of a bitmap. What lies outside the bitmap is 0. */
export function crop(bitmap: Bitmap, rect: Rect): Bitmap {
  const part = createBitmap(rect);
  stamp(part, bitmap, -rect.left, -rect.top);
  return part;
}

/** The smallest rectangle around the pixels that are not 0. */
export function litBounds({ width, height, data }: Bitmap): Rect {
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[y * width + x] === 0) continue;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      bottom = y;
    }
  }
  if (right < 0) return { left: 0, top: 0, width: 0, height: 0 };
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}
