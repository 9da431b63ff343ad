import { type Bitmap, createBitmap } from "../graphics/bitmap";
import { type Rect, type Size, whole } from "../graphics/geometry";
import { type ImageFrame, type Target, drawVector } from "./frame";
import type { Icon } from "./icons";
import { rasterize } from "./resvg";

const GRID = { width: 24, height: 24 };
/** A nudge must cut the blur to this share, or icons of one family would jump about for little gain. */
const WORTHWHILE = 0.9;

/** Pixels by which an icon may grow or shrink, and move. Either keeps a symmetric icon symmetric. */
const GROWTHS = [0, 0.5, -0.5, 1, -1, 1.5];
// prettier-ignore
const SHIFTS = [[0, 0], [0.5, 0], [0, 0.5], [0.5, 0.5]];

async function coverage(path: string, view: Rect, size: Size): Promise<Bitmap> {
  const { grey, alpha } = await rasterize(`<path fill="#fff" d="${path}"/>`, view, size);
  // With no alpha the icon covers every pixel, and the white says so.
  return alpha ?? grey;
}

/** Least when every pixel is fully covered or not at all. */
function blur({ data }: Bitmap): number {
  return data.reduce((sum, cover) => sum + Math.min(cover, 255 - cover) ** 2, 0);
}

function* nudgedViews(size: Size): Generator<Rect> {
  const [across, down] = [GRID.width / size.width, GRID.height / size.height];
  for (const growth of GROWTHS) {
    for (const [shiftX, shiftY] of SHIFTS) {
      yield {
        left: (growth / 2 + shiftX) * across,
        top: (growth / 2 + shiftY) * down,
        width: GRID.width - growth * across,
        height: GRID.height - growth * down,
      };
    }
  }
}

/** Below the size that they were drawn for, icons lose the details that fall between pixels. A nudge saves most. */
async function sharpest(path: string, size: Size): Promise<Bitmap> {
  let best = await coverage(path, whole(GRID), size);
  if (Math.max(size.width, size.height) >= GRID.width) return best;
  for (const nudged of nudgedViews(size)) {
    const candidate = await coverage(path, nudged, size);
    if (blur(candidate) < blur(best) * WORTHWHILE) best = candidate;
  }
  return best;
}

/** White on a transparent ground, and never dithered. */
export async function drawIcon({ path }: Icon, target: Target): Promise<ImageFrame> {
  return drawVector(GRID, { ...target, options: { ...target.options, dither: "none" } }, async (size) => {
    const grey = createBitmap(size);
    grey.data.fill(255);
    return { grey, alpha: await sharpest(path, size) };
  });
}
