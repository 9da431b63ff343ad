import { type Bitmap, type Levels, createBitmap } from "../graphics/bitmap";
import { type Dither, dither, isInLevels } from "../graphics/dither";
import { type Placement, place } from "../graphics/fit";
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

/** What shows of a placed picture: where that lies in the box, and which part of the placed picture it is. */
function shownPart(placed: Rect, box: Size): { visible: Rect; part: Rect } {
  const visible = intersection(placed, whole(box));
  return { visible, part: { ...visible, left: visible.left - placed.left, top: visible.top - placed.top } };
}

/** Brings a picture that has its final size to the panel's levels. */
export function finish({ grey, alpha }: Picture, { left, top }: Rect, target: Target): ImageFrame {
  return { left, top, ...toLevels({ grey: target.options.invert ? inverted(grey) : grey, alpha }, target), delayMs: 0 };
}

/** How many pixels of the box a picture of this size covers. */
export function shownPixels(size: Size, { box, options }: Target): number {
  const { width, height } = shownPart(place(size, box, options), box).visible;
  return width * height;
}

/** The frame may share its pixels with the picture. */
export function drawPicture(picture: Picture, target: Target): ImageFrame {
  const { width, height } = picture.grey;
  const placed = place(picture.grey, target.box, target.options);
  const { visible, part } = shownPart(placed, target.box);
  const grows = placed.width >= width && placed.height >= height && placed.width * placed.height > width * height;
  // Pixel art that grows keeps its hard edges.
  const sampling = grows && isInLevels(picture.grey, target.levels) ? "nearest" : "average";
  return finish(scale(picture, placed, part, sampling), visible, target);
}

/** A drawing has no pixels to keep, so under `shrink` it grows too. `view` is the part of it that shows. */
export function placeDrawing(size: Size, { box, options }: Target): { visible: Rect; view: Rect } {
  const placed = place(size, box, { ...options, fit: options.fit === "shrink" ? "contain" : options.fit });
  const { visible, part } = shownPart(placed, box);
  const [across, down] = [size.width / placed.width, size.height / placed.height];
  const view = {
    left: part.left * across,
    top: part.top * down,
    width: part.width * across,
    height: part.height * down,
  };
  return { visible, view };
}
