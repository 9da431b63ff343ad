import { type Bitmap, type Levels, createBitmap } from "../graphics/bitmap";
import { type Dither, dither, isInLevels } from "../graphics/dither";
import type { Placement } from "../graphics/fit";
import { type Rect, type Size, intersection, whole } from "../graphics/geometry";
import { type Picture, scale } from "../graphics/scale";
import { withAlpha } from "./pixels";

export interface ImageOptions extends Placement {
  readonly dither: Dither;
  readonly threshold: number;
  readonly invert: boolean;
  readonly animate: boolean;
}

/** Lies inside its box. Frames are shared through the cache, so nobody may change one. */
export interface ImageFrame {
  readonly left: number;
  readonly top: number;
  /** Holds only the panel's levels. */
  readonly grey: Bitmap;
  /** Absent when the frame is opaque. Only 0 and 255 on a panel of two levels. */
  readonly alpha?: Bitmap;
  /** How long an animation shows this frame; 0 for a still picture. */
  readonly delayMs: number;
}

/** Everything but the picture that decides how it comes out. */
export interface Target {
  readonly options: ImageOptions;
  readonly box: Size;
  readonly levels: Levels;
}

function inverted(grey: Bitmap): Bitmap {
  const result = createBitmap(grey);
  for (let at = 0; at < grey.data.length; at++) result.data[at] = 255 - grey.data[at];
  return result;
}

function toLevels({ grey, alpha }: Picture, { options, levels }: Target): Picture {
  const reduce = (bitmap: Bitmap): Bitmap => dither(bitmap, levels, options.dither, options.threshold);
  if (!alpha) return { grey: reduce(grey) };
  if (levels > 2) return withAlpha(reduce(grey), alpha);

  // Dithered apart, grey and alpha would beat against each other. So the light that each pixel gives is dithered.
  const light = createBitmap(grey);
  for (let at = 0; at < light.data.length; at++) light.data[at] = (grey.data[at] * alpha.data[at] + 127) / 255;
  const [lit, covered] = [reduce(light), reduce(alpha)];
  return withAlpha(lit, { ...covered, data: covered.data.map((cover, at) => cover | lit.data[at]) });
}

/** Scales a picture to `placed`, keeps what is inside the box, and brings it to the panel's levels. */
export function toFrame(picture: Picture, placed: Rect, target: Target, delayMs = 0): ImageFrame {
  const visible = intersection(placed, whole(target.box));
  const part = { ...visible, left: visible.left - placed.left, top: visible.top - placed.top };
  const { width, height } = picture.grey;
  const grows = placed.width >= width && placed.height >= height && placed.width * placed.height > width * height;
  // Pixel art that grows keeps its hard edges.
  const sampling = grows && isInLevels(picture.grey, target.levels) ? "nearest" : "average";
  const { grey, alpha } = scale(picture, placed, part, sampling);
  const shown = toLevels({ grey: target.options.invert ? inverted(grey) : grey, alpha }, target);
  return { left: visible.left, top: visible.top, ...shown, delayMs };
}
