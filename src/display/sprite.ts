import type { PlacedImage } from "../graphics/content";
import { type Bitmap, type PlacedMask, crop, fillRect } from "../graphics/bitmap";
import { type Rect, type Size, intersection, isEmpty, union, whole } from "../graphics/geometry";
import { type PixelFormat, levelStep, nearestLevels } from "../graphics/pixel-format";
import type { Color } from "../values/color";
import type { Placement } from "./drawing";

/** A box as pixels, ready to be laid on the framebuffer. */
export interface Sprite {
  /** Where `grey` and `alpha` lie on the panel. */
  readonly rect: Rect;
  /** Absent: all white. It is scaled by `color`. */
  readonly grey?: Uint8Array;
  /** Absent: opaque. */
  readonly alpha?: Uint8Array;
  readonly color: number;
  readonly background?: { readonly rect: Rect; readonly color: number };
  /** Around all that it covers. */
  readonly bounds: Rect;
}

/** The panel's level for a colour. Only black comes out dark. */
export function levelOf(color: Color, format: PixelFormat): number {
  return color === "transparent" || color === 0 ? 0 : Math.max(nearestLevels(format)[color], levelStep(format));
}

export function toSprite(
  piece: PlacedMask | PlacedImage,
  placement: Placement,
  panel: Size,
  format: PixelFormat,
): Sprite {
  const box = intersection(placement.rect, whole(panel));
  const { width, height } = "mask" in piece ? piece.mask : piece.grey;
  const placed = { left: placement.rect.left + piece.left, top: placement.rect.top + piece.top, width, height };
  const rect = intersection(placement.color === "transparent" ? whole({ width: 0, height: 0 }) : placed, box);
  const visible = (bitmap?: Bitmap): Uint8Array | undefined =>
    !bitmap || (rect.width === width && rect.height === height)
      ? bitmap?.data
      : crop(bitmap, { ...rect, left: rect.left - placed.left, top: rect.top - placed.top }).data;
  const background =
    placement.background === "transparent" ? undefined : { rect: box, color: levelOf(placement.background, format) };
  return {
    rect,
    grey: "mask" in piece ? undefined : visible(piece.grey),
    alpha: visible("mask" in piece ? piece.mask : piece.alpha),
    color: "untinted" in piece && piece.untinted ? 255 : levelOf(placement.color, format),
    background,
    bounds: background ? union(background.rect, rect) : rect,
  };
}

const sameRect = (a?: Rect, b?: Rect): boolean =>
  a?.left === b?.left && a?.top === b?.top && a?.width === b?.width && a?.height === b?.height;
const sameBytes = (a?: Uint8Array, b?: Uint8Array): boolean => a === b || (!!a && !!b && Buffer.compare(a, b) === 0);

export function looksTheSame(a: Sprite, b: Sprite): boolean {
  return (
    sameRect(a.rect, b.rect) &&
    a.color === b.color &&
    a.background?.color === b.background?.color &&
    sameRect(a.background?.rect, b.background?.rect) &&
    sameBytes(a.grey, b.grey) &&
    sameBytes(a.alpha, b.alpha)
  );
}

/** True when nothing beneath the sprite shows anywhere in `area`. */
export function hides(sprite: Sprite, area: Rect): boolean {
  const opaque = sprite.background?.rect ?? (sprite.alpha ? undefined : sprite.rect);
  return opaque !== undefined && sameRect(intersection(opaque, area), area);
}

/** Lays the part of a sprite that is within `clip` on the frame. */
export function paint(frame: Bitmap, sprite: Sprite, clip: Rect, format: PixelFormat): void {
  const { rect, grey, alpha, color, background } = sprite;
  if (background) fillRect(frame, intersection(background.rect, clip), background.color);
  const part = intersection(rect, clip);
  if (isEmpty(part)) return;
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
