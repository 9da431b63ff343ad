import { type Rect, type Size, intersection, whole } from "./geometry";

/**
 * One byte a pixel, row by row: a grey, or in a mask how much of the pixel is covered. A picture in colour has three
 * such planes, one after the other: red, green and blue. So what is written for greys serves each of them.
 */
export interface Bitmap extends Size {
  readonly data: Uint8Array;
}

export type PlaneCount = 1 | 3;

/** A mask and its place in a box. It need be no larger than what it covers. */
export interface PlacedMask {
  readonly left: number;
  readonly top: number;
  readonly mask: Bitmap;
}

/** Greys or colours, and unless the picture is opaque, how much each pixel covers what lies beneath. */
export interface RasterImage {
  readonly bitmap: Bitmap;
  readonly alpha?: Bitmap;
}

export function createBitmap({ width, height }: Size, planes: PlaneCount = 1): Bitmap {
  return { width, height, data: new Uint8Array(width * height * planes) };
}

export const EMPTY_MASK: PlacedMask = { left: 0, top: 0, mask: createBitmap({ width: 0, height: 0 }) };

export function planeCount({ width, height, data }: Bitmap): PlaneCount {
  return data.length > width * height ? 3 : 1;
}

/** A view of the red, green or blue plane. A grey bitmap is all three. */
export function planeOf(bitmap: Bitmap, index: number): Bitmap {
  if (planeCount(bitmap) === 1) return bitmap;
  const { width, height, data } = bitmap;
  return { width, height, data: data.subarray(index * width * height, (index + 1) * width * height) };
}

export function planesOf(bitmap: Bitmap): Bitmap[] {
  return planeCount(bitmap) === 1 ? [bitmap] : [0, 1, 2].map((index) => planeOf(bitmap, index));
}

function joinPlanes(planes: readonly Bitmap[]): Bitmap {
  if (planes.length === 1) return planes[0];
  const joined = createBitmap(planes[0], 3);
  planes.forEach(({ data }, index) => joined.data.set(data, index * data.length));
  return joined;
}

export function mapPlanes(bitmap: Bitmap, change: (plane: Bitmap, index: number) => Bitmap): Bitmap {
  return joinPlanes(planesOf(bitmap).map(change));
}

/** The same picture with three planes: itself, if it has them. */
export function inColor(bitmap: Bitmap): Bitmap {
  return planeCount(bitmap) === 3 ? bitmap : joinPlanes([bitmap, bitmap, bitmap]);
}

export function inverted(bitmap: Bitmap): Bitmap {
  const result = createBitmap(bitmap, planeCount(bitmap));
  for (let at = 0; at < bitmap.data.length; at++) result.data[at] = 255 - bitmap.data[at];
  return result;
}

/** Lays a value for each plane over a pixel that may itself be partly transparent. `cover` is above 0. */
export function blendPixel(target: Required<RasterImage>, at: number, values: readonly number[], cover: number): void {
  const [planes, covers] = [target.bitmap.data, target.alpha.data];
  const beneath = (covers[at] * (255 - cover)) / 255;
  for (let plane = 0, to = at; plane < values.length; plane++, to += covers.length) {
    planes[to] = Math.round((values[plane] * cover + planes[to] * beneath) / (cover + beneath));
  }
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
  return mapPlanes(bitmap, (plane) => {
    const part = createBitmap(rect);
    stamp(part, plane, -rect.left, -rect.top);
    return part;
  });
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
