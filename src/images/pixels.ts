import { type Bitmap, type RasterImage, createBitmap } from "../graphics/bitmap";
import type { Size } from "../graphics/geometry";
import { luminance } from "../values/color";

/** Row by row, with 1 (grey), 3 (RGB) or 4 (RGBA) bytes a pixel, or with one bit as `unpackRows` reads it. */
export interface Pixels extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Drops an alpha that hides nothing, since opaque pictures take the faster paths. */
export function withAlpha(grey: Bitmap, alpha: Bitmap | undefined): RasterImage {
  const data = alpha?.data ?? [];
  for (let at = 0; at < data.length; at++) if (data[at] !== 255) return { grey, alpha };
  return { grey };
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

/** Grey pixels are shared with the picture, not copied. */
export function toPicture({ width, height, data }: Pixels): RasterImage {
  const count = width * height;
  const channels = data.length / count;
  if (channels < 1) return { grey: { width, height, data: unpackRows(data, { width, height }) } };
  if (channels === 1) return { grey: { width, height, data: new Uint8Array(data.buffer, data.byteOffset, count) } };
  const grey = createBitmap({ width, height });
  const greys = grey.data;
  let opaque = true;
  for (let at = 0, from = 0; at < count; at++, from += channels) {
    greys[at] = luminance(data[from], data[from + 1], data[from + 2]);
    if (channels === 4 && data[from + 3] !== 255) opaque = false;
  }
  if (opaque) return { grey };
  const alpha = createBitmap(grey);
  for (let at = 0; at < count; at++) alpha.data[at] = data[at * 4 + 3];
  return { grey, alpha };
}
