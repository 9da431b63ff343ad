// Where coverage and colours become what the panel stores.
import { type Bitmap, crop, fillRect, planeCount, planeOf } from "../graphics/bitmap";
import type { Layer } from "../graphics/content";
import { type Rect, intersection, isEmpty, sameRect, union, whole } from "../graphics/geometry";
import { type PixelFormat, channelsOf, storedLevels } from "../graphics/pixel-format";
import { BLACK, WHITE } from "../values/color";
import type { LayerPixels } from "./layer-pixels";
import { keepLegible } from "./legibility";
import type { Canvas } from "./placement";

/** A box, ready to be laid on the framebuffer. */
export interface BoxPixels {
  readonly layers: readonly LayerPixels[];
  /** Around all that it covers. */
  readonly bounds: Rect;
}

const NOWHERE = whole({ width: 0, height: 0 });

export const NO_PIXELS: BoxPixels = { layers: [], bounds: NOWHERE };

function extentOf(layer: Layer): Rect {
  // A ClippedMask has a method named `fill`, so masks are asked for first.
  if (!("mask" in layer) && "fill" in layer) return layer.fill;
  const { width, height } = "mask" in layer ? layer.mask : layer.bitmap;
  return { left: layer.left, top: layer.top, width, height };
}

function toLayerPixels(layer: Layer, box: Rect, canvas: Canvas): LayerPixels {
  const { left, top, width, height } = extentOf(layer);
  const placed = { left: box.left + left, top: box.top + top, width, height };
  const rect = intersection(placed, intersection(box, whole(canvas)));
  const visible = (bitmap: Bitmap): Bitmap =>
    rect.width === width && rect.height === height
      ? bitmap
      : crop(bitmap, { ...rect, left: rect.left - placed.left, top: rect.top - placed.top });
  const { color = WHITE } = layer;
  if ("mask" in layer) return { rect, color, alpha: visible(layer.mask).data };
  if ("fill" in layer) return { rect, color };
  return { rect, color, image: visible(layer.bitmap), alpha: layer.alpha && visible(layer.alpha).data };
}

export function toBoxPixels(content: readonly Layer[], box: Rect, canvas: Canvas): BoxPixels {
  const layers = content.map((layer) => toLayerPixels(layer, box, canvas)).filter(({ rect }) => !isEmpty(rect));
  return { layers, bounds: layers.reduce((bounds, { rect }) => union(bounds, rect), NOWHERE) };
}

const sameBytes = (a?: Uint8Array, b?: Uint8Array): boolean => a === b || (!!a && !!b && Buffer.compare(a, b) === 0);
const sameLayer = (a: LayerPixels, b: LayerPixels): boolean =>
  sameRect(a.rect, b.rect) &&
  a.color === b.color &&
  sameBytes(a.image?.data, b.image?.data) &&
  sameBytes(a.alpha, b.alpha);

export function looksTheSame(a: BoxPixels, b: BoxPixels): boolean {
  return a.layers.length === b.layers.length && a.layers.every((layer, at) => sameLayer(layer, b.layers[at]));
}

/** True when nothing beneath the layer shows anywhere in `area`. */
function hides({ rect, alpha }: LayerPixels, area: Rect): boolean {
  return !alpha && sameRect(intersection(rect, area), area);
}

/** Most of what is drawn is a mask, and most of a mask is empty or solid, so this has a loop of its own. */
function paintMaskRun(
  pixels: Uint8Array,
  to: number,
  mask: Uint8Array,
  from: number,
  length: number,
  level: number,
  stored: Uint8Array,
): void {
  const solid = stored[level];
  for (let x = 0; x < length; x++) {
    const cover = mask[from + x];
    if (cover === 0) continue;
    pixels[to + x] = cover === 255 ? solid : stored[((level * cover + pixels[to + x] * (255 - cover)) / 255 + 0.5) | 0];
  }
}

/** `level` is the layer's colour in this plane, and `part` what to paint of it. */
function paintPlane(
  frame: Bitmap,
  plane: number,
  { rect, image, alpha }: LayerPixels,
  level: number,
  part: Rect,
  format: PixelFormat,
): void {
  if (!image && !alpha) return fillRect(planeOf(frame, plane), part, level);
  const pixels = planeOf(frame, plane).data;
  const values = image && planeOf(image, plane).data;
  const { stored } = channelsOf(format)[plane];
  // An image with the panel's planes has its levels too.
  const copies = values && !alpha && level === 255 && planeCount(image) === format.planes;
  // Rows that follow each other in both bitmaps are one run.
  const joined = part.width === rect.width && part.width === frame.width;
  const [runs, length] = joined ? [1, part.width * part.height] : [part.height, part.width];
  for (let run = 0; run < runs; run++) {
    const from = (part.top + run - rect.top) * rect.width + part.left - rect.left;
    const to = (part.top + run) * frame.width + part.left;
    if (copies) {
      pixels.set(values.subarray(from, from + length), to);
      continue;
    }
    if (alpha && !values) {
      paintMaskRun(pixels, to, alpha, from, length, level, stored);
      continue;
    }
    for (let x = 0; x < length; x++) {
      const cover = alpha ? alpha[from + x] : 255;
      if (cover === 0) continue;
      const value = (values![from + x] * level) / 255;
      pixels[to + x] = stored[((value * cover + pixels[to + x] * (255 - cover)) / 255 + 0.5) | 0];
    }
  }
}

/** Lays layers, bottom to top, over what an area of the frame holds. The frame has the format's planes. */
export function paintOver(frame: Bitmap, layers: readonly LayerPixels[], area: Rect, format: PixelFormat): void {
  const bottom = layers.findLastIndex((layer) => hides(layer, area));
  for (const layer of keepLegible(layers, format).slice(Math.max(bottom, 0))) {
    const part = intersection(layer.rect, area);
    if (isEmpty(part)) continue;
    storedLevels(layer.color, format).forEach((level, plane) => paintPlane(frame, plane, layer, level, part, format));
  }
}

/** The same, on a dark ground. */
export function repaint(frame: Bitmap, layers: readonly LayerPixels[], area: Rect, format: PixelFormat): void {
  paintOver(frame, [{ rect: area, color: BLACK }, ...layers], area, format);
}
