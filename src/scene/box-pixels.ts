// Where coverage and colours become what the panel stores.
import { type Bitmap, crop, fillRect } from "../graphics/bitmap";
import type { Layer } from "../graphics/content";
import { type Rect, intersection, isEmpty, union, whole } from "../graphics/geometry";
import { type PixelFormat, levelStep, nearestLevels } from "../graphics/pixel-format";
import { BLACK, type Rgb, WHITE, luminance } from "../values/color";
import type { Canvas } from "./placement";

/** A layer, cut to its box and to the panel. */
export interface LayerPixels {
  /** Where it lies on the panel. */
  readonly rect: Rect;
  /** Absent: all white. It is scaled by `color`. */
  readonly grey?: Uint8Array;
  /** Absent: opaque. */
  readonly alpha?: Uint8Array;
  /** As the panel stores it. */
  readonly color: number;
}

/** A box, ready to be laid on the framebuffer. */
export interface BoxPixels {
  readonly layers: readonly LayerPixels[];
  /** Around all that it covers. */
  readonly bounds: Rect;
}

const NOWHERE = whole({ width: 0, height: 0 });

export const NO_PIXELS: BoxPixels = { layers: [], bounds: NOWHERE };

/** Only black comes out dark. */
function storedColor(color: Rgb, format: PixelFormat): number {
  const brightness = luminance(color >> 16, (color >> 8) & 255, color & 255);
  return color === BLACK ? 0 : Math.max(nearestLevels(format)[brightness], levelStep(format));
}

function extentOf(layer: Layer): Rect {
  if ("fill" in layer) return layer.fill;
  const { width, height } = "mask" in layer ? layer.mask : layer.grey;
  return { left: layer.left, top: layer.top, width, height };
}

function toLayerPixels(layer: Layer, box: Rect, canvas: Canvas): LayerPixels {
  const { left, top, width, height } = extentOf(layer);
  const placed = { left: box.left + left, top: box.top + top, width, height };
  const rect = intersection(placed, intersection(box, whole(canvas)));
  const visible = (bitmap?: Bitmap): Uint8Array | undefined =>
    !bitmap || (rect.width === width && rect.height === height)
      ? bitmap?.data
      : crop(bitmap, { ...rect, left: rect.left - placed.left, top: rect.top - placed.top }).data;
  const color = storedColor(layer.color ?? WHITE, canvas.format);
  if ("fill" in layer) return { rect, color };
  if ("mask" in layer) return { rect, color, alpha: visible(layer.mask) };
  return { rect, color, grey: visible(layer.grey), alpha: visible(layer.alpha) };
}

export function toBoxPixels(content: readonly Layer[], box: Rect, canvas: Canvas): BoxPixels {
  const layers = content.map((layer) => toLayerPixels(layer, box, canvas)).filter(({ rect }) => !isEmpty(rect));
  return { layers, bounds: layers.reduce((bounds, { rect }) => union(bounds, rect), NOWHERE) };
}

const sameRect = (a: Rect, b: Rect): boolean =>
  a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;
const sameBytes = (a?: Uint8Array, b?: Uint8Array): boolean => a === b || (!!a && !!b && Buffer.compare(a, b) === 0);
const sameLayer = (a: LayerPixels, b: LayerPixels): boolean =>
  sameRect(a.rect, b.rect) && a.color === b.color && sameBytes(a.grey, b.grey) && sameBytes(a.alpha, b.alpha);

export function looksTheSame(a: BoxPixels, b: BoxPixels): boolean {
  return a.layers.length === b.layers.length && a.layers.every((layer, at) => sameLayer(layer, b.layers[at]));
}

/** True when nothing beneath the layer shows anywhere in `area`. */
function hides({ rect, alpha }: LayerPixels, area: Rect): boolean {
  return !alpha && sameRect(intersection(rect, area), area);
}

function paintLayer(frame: Bitmap, { rect, grey, alpha, color }: LayerPixels, clip: Rect, format: PixelFormat): void {
  const part = intersection(rect, clip);
  if (isEmpty(part)) return;
  if (!grey && !alpha) return fillRect(frame, part, color);
  const [pixels, nearest] = [frame.data, nearestLevels(format)];
  const copies = grey && !alpha && color === 255;
  // Rows that follow each other in both bitmaps are one run.
  const joined = part.width === rect.width && part.width === frame.width;
  const [runs, length] = joined ? [1, part.width * part.height] : [part.height, part.width];
  for (let run = 0; run < runs; run++) {
    const from = (part.top + run - rect.top) * rect.width + part.left - rect.left;
    const to = (part.top + run) * frame.width + part.left;
    if (copies) {
      pixels.set(grey.subarray(from, from + length), to);
      continue;
    }
    for (let x = 0; x < length; x++) {
      const cover = alpha ? alpha[from + x] : 255;
      if (cover === 0) continue;
      const value = grey ? (grey[from + x] * color) / 255 : color;
      pixels[to + x] = nearest[((value * cover + pixels[to + x] * (255 - cover)) / 255 + 0.5) | 0];
    }
  }
}

/** Lays layers, bottom to top, over what an area of the frame holds. */
export function paintOver(frame: Bitmap, layers: readonly LayerPixels[], area: Rect, format: PixelFormat): void {
  const bottom = layers.findLastIndex((layer) => hides(layer, area));
  for (let at = Math.max(bottom, 0); at < layers.length; at++) paintLayer(frame, layers[at], area, format);
}

/** The same, on a dark ground. */
export function repaint(frame: Bitmap, layers: readonly LayerPixels[], area: Rect, format: PixelFormat): void {
  paintOver(frame, [{ rect: area, color: 0 }, ...layers], area, format);
}
