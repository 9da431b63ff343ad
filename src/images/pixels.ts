import {
  type Bitmap,
  type PlaneCount,
  type RasterImage,
  createBitmap,
  mapPlanes,
  planeCount,
} from "../graphics/bitmap";
import type { Size } from "../graphics/geometry";
import { luminance } from "../values/color";

/** Row by row, with 1 (grey), 3 (RGB) or 4 (RGBA) bytes a pixel, or with one bit as `unpackRows` reads it. */
export interface Pixels extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Drops an alpha that hides nothing, since opaque pictures take the faster paths. */
export function withAlpha(bitmap: Bitmap, alpha: Bitmap | undefined): RasterImage {
  const data = alpha?.data ?? [];
  for (let at = 0; at < data.length; at++) if (data[at] !== 255) return { bitmap, alpha };
  return { bitmap };
}

/**
 * Rows of one bit a pixel, the leftmost in the highest bit, as 0 and 255. Each row begins a new byte.
 * With a negative `stride`, the bottom row comes first.
 */
export function unpackRows(bytes: Pixels["data"], size: Size, stride = Math.ceil(size.width / 8)): Uint8Array {
  const { width, height, data } = createBitmap(size);
  for (let y = 0, at = 0, row = stride < 0 ? (1 - height) * stride : 0; y < height; y++, row += stride) {
    for (let x = 0; x < width; x++) data[at++] = bytes[row + (x >> 3)] & (0x80 >> (x & 7)) ? 255 : 0;
  }
  return data;
}

function toGreys({ width, height, data }: Pixels, channels: number): Bitmap {
  const bitmap = createBitmap({ width, height });
  const greys = bitmap.data;
  for (let at = 0, from = 0; at < greys.length; at++, from += channels) {
    greys[at] = luminance(data[from], data[from + 1], data[from + 2]);
  }
  return bitmap;
}

function toPlanes({ width, height, data }: Pixels, channels: number): Bitmap {
  const bitmap = createBitmap({ width, height }, 3);
  const [planes, count] = [bitmap.data, width * height];
  for (let at = 0, from = 0; at < count; at++, from += channels) {
    planes[at] = data[from];
    planes[count + at] = data[from + 1];
    planes[2 * count + at] = data[from + 2];
  }
  return bitmap;
}

function alphaOf({ width, height, data }: Pixels): Bitmap | undefined {
  let from = 3;
  while (from < data.length && data[from] === 255) from += 4;
  if (from >= data.length) return undefined;
  const alpha = createBitmap({ width, height });
  for (let at = 0; at < alpha.data.length; at++) alpha.data[at] = data[at * 4 + 3];
  return alpha;
}

/** Colours keep their planes only if three are wanted. Grey pixels are shared with the picture, not copied. */
export function toPicture(pixels: Pixels, planes: PlaneCount): RasterImage {
  const { width, height, data } = pixels;
  const count = width * height;
  const channels = data.length / count;
  if (channels < 1) return { bitmap: { width, height, data: unpackRows(data, { width, height }) } };
  if (channels === 1) return { bitmap: { width, height, data: new Uint8Array(data.buffer, data.byteOffset, count) } };
  const bitmap = (planes === 3 ? toPlanes : toGreys)(pixels, channels);
  const alpha = channels === 4 ? alphaOf(pixels) : undefined;
  return alpha ? { bitmap, alpha } : { bitmap };
}

/** Looks each pixel up in a palette of red, green and blue bytes. What lies past its end is black. */
export function throughPalette(indices: Bitmap, palette: Uint8Array, planes: PlaneCount): Bitmap {
  const data = new Uint8Array(256 * 3);
  data.set(palette);
  return mapPlanes(toPicture({ width: 256, height: 1, data }, planes).bitmap, ({ data: table }) => {
    const plane = createBitmap(indices);
    const [from, to] = [indices.data, plane.data];
    for (let at = 0; at < to.length; at++) to[at] = table[from[at]];
    return plane;
  });
}

/** The way back: the bytes of each pixel side by side, one for a grey and three for a colour. */
export function interleaved(bitmap: Bitmap): Uint8Array {
  const { width, height, data } = bitmap;
  if (planeCount(bitmap) === 1) return data;
  const [bytes, count] = [new Uint8Array(data.length), width * height];
  for (let at = 0, to = 0; at < count; at++) {
    for (let from = at; from < data.length; from += count) bytes[to++] = data[from];
  }
  return bytes;
}
