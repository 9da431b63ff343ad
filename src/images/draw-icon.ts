import { type Bitmap, createBitmap } from "../graphics/bitmap";
import { type Rect, type Size, whole } from "../graphics/geometry";
import { GRID_SIDE, isSharper, nudgedViews } from "../icons/nudge";
import { type Icon, readPath } from "../icons/pack";
import { drawPixelArt } from "../icons/pixel-art";
import { type ImageFrame, type Target, drawVector } from "./frame";
import { rasterize } from "./resvg";

const GRID = { width: GRID_SIDE, height: GRID_SIDE };
const GROWTHS = [0, 0.5, -0.5, 1, -1, 1.5];

async function coverage(path: string, view: Rect, size: Size): Promise<Bitmap> {
  const { bitmap, alpha } = await rasterize(`<path fill="#fff" d="${path}"/>`, view, size, 1);
  // With no alpha the icon covers every pixel, and the white says so.
  return alpha ?? bitmap;
}

/** Below the size that they were drawn for, icons lose the details that fall between pixels. A nudge saves most. */
async function sharpest(path: string, size: Size): Promise<Bitmap> {
  let best = await coverage(path, whole(GRID), size);
  for (const nudged of nudgedViews(size, GROWTHS)) {
    const candidate = await coverage(path, nudged, size);
    if (isSharper(candidate, best)) best = candidate;
  }
  return best;
}

/** White on a transparent ground, and never dithered. */
export async function drawIcon(icon: Icon, target: Target): Promise<ImageFrame> {
  return drawVector(GRID, { ...target, options: { ...target.options, dither: "none" } }, async (size) => {
    const bitmap = createBitmap(size);
    bitmap.data.fill(255);
    const drawing = size.width === size.height ? drawPixelArt(icon, size.width, target.format.hasShades) : undefined;
    return { bitmap, alpha: drawing ?? (await sharpest(readPath(icon), size)) };
  });
}
