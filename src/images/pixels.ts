import { type Bitmap, type RasterImage, createBitmap } from "../graphics/bitmap";
import type { Size } from "../graphics/geometry";
import { luminance } from "../values/color";

/** Row by row, with 1 (grey), 3 (RGB) or 4 (RGBA) bytes a pixel. */
export interface Pixels extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Drops an alpha that hides nothing, since opaque pictures take the faster paths. */
export function withAlpha(grey: Bitmap, alpha: Bitmap | undefined): RasterImage {
  const data = alpha?.data ?? [];
  for (let at = 0; at < data.length; at++) if (data[at] !== 255) return { grey, alpha };
  return { grey };
}

/** Grey pixels are shared with the picture, not copied. */
export function toPicture({ width, height, data }: Pixels): RasterImage {
  const count = width * height;
  const channels = data.length / count;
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
