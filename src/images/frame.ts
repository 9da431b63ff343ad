import type { PlacedImage } from "../graphics/content";
import { type Bitmap, type RasterImage, EMPTY_MASK, createBitmap, inverted } from "../graphics/bitmap";
import { type Dither, dither, isInLevels } from "../graphics/dither";
import { type Fitting, place } from "../graphics/fit";
import { type Rect, type Size, intersection, isEmpty, whole } from "../graphics/geometry";
import { solidCoverage } from "../graphics/line-art";
import { scale } from "../graphics/scale";
import type { PixelFormat } from "../graphics/pixel-format";
import { withAlpha } from "./pixels";
import { givesLight, isDarkOnTransparent, isPlain } from "./visibility";

export interface ImageOptions extends Fitting {
  readonly dither: Dither;
  readonly threshold: number;
  /** With "auto", a picture that is all dark on a transparent ground is drawn like an icon, and others as they are. */
  readonly invert: boolean | "auto";
  readonly animate: boolean;
}

/** Lies inside its box and holds only the panel's levels. The cache shares frames, so nobody may change one. */
export interface ImageFrame extends PlacedImage {
  /** How long an animation shows this frame; 0 for a still picture. */
  readonly delayMs: number;
  /** The picture has something to show, yet lights no pixel. All frames of an animation say the same. */
  readonly isInvisible: boolean;
}

export const EMPTY_FRAME: ImageFrame = { left: 0, top: 0, bitmap: EMPTY_MASK.mask, delayMs: 0, isInvisible: false };

/** Everything but the picture that decides how it comes out. */
export interface Target {
  readonly options: ImageOptions;
  readonly box: Size;
  readonly format: PixelFormat;
  /** The part of the box that is on the panel, if not all of it is. */
  readonly visible?: Rect;
}

const HALF_COVERED = 128;
/** Large enough to tell whether a drawing is all dark. */
const THUMBNAIL = { width: 128, height: 128 };

function toLevels({ bitmap, alpha }: RasterImage, { options, format }: Target): RasterImage {
  const reduce = (values: Bitmap): Bitmap => dither(values, format, options.dither, options.threshold);
  if (!alpha) return { bitmap: reduce(bitmap) };
  if (format.hasColor) return { bitmap: reduce(bitmap), alpha };
  const covered = dither(alpha, format, options.dither, HALF_COVERED);
  if (format.hasShades) return withAlpha(reduce(bitmap), covered);

  // Dithered apart, grey and alpha would beat against each other. So the light that each pixel gives is dithered.
  const light = createBitmap(bitmap);
  for (let at = 0; at < light.data.length; at++) light.data[at] = (bitmap.data[at] * alpha.data[at] + 127) / 255;
  const lit = reduce(light);
  return withAlpha(lit, { ...covered, data: covered.data.map((cover, at) => cover | lit.data[at]) });
}

/** White wherever the picture covers, for the box's colour to tint. Dots would fray it, so there are none. */
function asIcon(coverage: Bitmap, format: PixelFormat): RasterImage {
  const bitmap = createBitmap(coverage);
  bitmap.data.fill(255);
  if (format.hasColor) return withAlpha(bitmap, coverage);
  return withAlpha(bitmap, dither(format.hasShades ? coverage : solidCoverage(coverage), format, "none", HALF_COVERED));
}

/** Where a picture lies in the box, what is `shown` of that, and which `part` of the scaled picture this is. */
function arrange(size: Size, { box, options, visible }: Target): Record<"placed" | "shown" | "part", Rect> {
  const placed = place(size, box, options);
  const shown = intersection(placed, visible ?? whole(box));
  return { placed, shown, part: { ...shown, left: shown.left - placed.left, top: shown.top - placed.top } };
}

/** How many visible pixels of the box a picture of this size covers. */
export function shownPixels(size: Size, target: Target): number {
  const { width, height } = arrange(size, target).shown;
  return width * height;
}

function toFrame(scaled: RasterImage, { left, top }: Rect, isIcon: boolean, target: Target): ImageFrame {
  const { bitmap, alpha } = scaled;
  const levelled = isIcon
    ? asIcon(alpha ?? inverted(createBitmap(bitmap)), target.format)
    : toLevels({ bitmap: target.options.invert === true ? inverted(bitmap) : bitmap, alpha }, target);
  return { left, top, ...levelled, delayMs: 0, isInvisible: !givesLight(levelled) && !isPlain(scaled) };
}

/** Fits a picture to the box and brings it to the panel's levels. The frame may share its pixels with the picture. */
export function drawPicture(picture: RasterImage, target: Target): ImageFrame {
  const { width, height } = picture.bitmap;
  const { placed, shown, part } = arrange(picture.bitmap, target);
  if (isEmpty(shown)) return EMPTY_FRAME;
  const isIcon = target.options.invert === "auto" && isDarkOnTransparent(picture);
  const grows = placed.width >= width && placed.height >= height && placed.width * placed.height > width * height;
  // Pixel art that grows keeps its hard edges.
  const isPixelArt = grows && isInLevels((isIcon && picture.alpha) || picture.bitmap, target.format);
  return toFrame(scale(picture, placed, part, isPixelArt ? "nearest" : "average"), shown, isIcon, target);
}

/** Paints a drawing that is scaled to `size`: only its `part`, or else all of it. */
type Painter = (size: Size, part: Rect) => Promise<RasterImage>;

/** Has a drawing painted at its final size, so that no scaling blurs it. With no pixels to keep, it grows too. */
export async function drawVector(size: Size, target: Target, paint: Painter): Promise<ImageFrame> {
  const { options, visible } = target;
  const fit = options.fit === "shrink" ? "contain" : options.fit;
  const { placed, shown, part } = arrange(size, { ...target, options: { ...options, fit } });
  if (isEmpty(shown)) return EMPTY_FRAME;
  const scaled = { width: placed.width, height: placed.height };
  const painted = await paint(scaled, visible ? part : whole(scaled));
  const isWhole = painted.bitmap.width === scaled.width && painted.bitmap.height === scaled.height;

  // What is off the panel counts too, or a drawing would change as its box moves.
  const thumbnail = whole(place(size, THUMBNAIL, { ...options, fit: "contain" }));
  const isIcon =
    options.invert === "auto" && isDarkOnTransparent(isWhole ? painted : await paint(thumbnail, thumbnail));
  return toFrame(isWhole ? scale(painted, scaled, part, "nearest") : painted, shown, isIcon, target);
}
