import type { PlacedImage } from "../graphics/content";
import { type Bitmap, type RasterImage, createBitmap, inverted } from "../graphics/bitmap";
import { type Dither, dither, isInLevels } from "../graphics/dither";
import { type Fitting, place } from "../graphics/fit";
import { type Size, intersection, whole } from "../graphics/geometry";
import { scale } from "../graphics/scale";
import type { PixelFormat } from "../graphics/pixel-format";
import { withAlpha } from "./pixels";

export interface ImageOptions extends Fitting {
  readonly dither: Dither;
  readonly threshold: number;
  readonly invert: boolean;
  readonly animate: boolean;
}

/** Lies inside its box and holds only the panel's levels. The cache shares frames, so nobody may change one. */
export interface ImageFrame extends PlacedImage {
  /** How long an animation shows this frame; 0 for a still picture. */
  readonly delayMs: number;
}

/** Everything but the picture that decides how it comes out. */
export interface Target {
  readonly options: ImageOptions;
  readonly box: Size;
  readonly format: PixelFormat;
}

const HALF_COVERED = 128;

function toLevels({ grey, alpha }: RasterImage, { options, format }: Target): RasterImage {
  const reduce = (bitmap: Bitmap): Bitmap => dither(bitmap, format, options.dither, options.threshold);
  if (!alpha) return { grey: reduce(grey) };
  const covered = dither(alpha, format, options.dither, HALF_COVERED);
  if (format.hasShades) return withAlpha(reduce(grey), covered);

  // Dithered apart, grey and alpha would beat against each other. So the light that each pixel gives is dithered.
  const light = createBitmap(grey);
  for (let at = 0; at < light.data.length; at++) light.data[at] = (grey.data[at] * alpha.data[at] + 127) / 255;
  const lit = reduce(light);
  return withAlpha(lit, { ...covered, data: covered.data.map((cover, at) => cover | lit.data[at]) });
}

/** How many pixels of the box a picture of this size covers. */
export function shownPixels(size: Size, { box, options }: Target): number {
  const { width, height } = intersection(place(size, box, options), whole(box));
  return width * height;
}

/** Fits a picture to the box and brings it to the panel's levels. The frame may share its pixels with the picture. */
export function drawPicture(picture: RasterImage, target: Target): ImageFrame {
  const { width, height } = picture.grey;
  const placed = place(picture.grey, target.box, target.options);
  const visible = intersection(placed, whole(target.box));
  const part = { ...visible, left: visible.left - placed.left, top: visible.top - placed.top };
  const grows = placed.width >= width && placed.height >= height && placed.width * placed.height > width * height;
  // Pixel art that grows keeps its hard edges.
  const sampling = grows && isInLevels(picture.grey, target.format) ? "nearest" : "average";
  const { grey, alpha } = scale(picture, placed, part, sampling);
  const shown = toLevels({ grey: target.options.invert ? inverted(grey) : grey, alpha }, target);
  return { left: visible.left, top: visible.top, ...shown, delayMs: 0 };
}

/** Has a drawing painted at its final size, so that no scaling blurs it. With no pixels to keep, it grows too. */
export async function drawVector(
  size: Size,
  target: Target,
  paint: (size: Size) => Promise<RasterImage>,
): Promise<ImageFrame> {
  const { box, options } = target;
  const { width, height } = place(size, box, { ...options, fit: options.fit === "shrink" ? "contain" : options.fit });
  return drawPicture(await paint({ width, height }), { ...target, options: { ...options, fit: "none" } });
}
