import { createCache } from "../fonts/cache";
import { type Segment, transformed } from "../fonts/outline";
import { rasterize } from "../fonts/rasterize";
import { type Bitmap, createBitmap, stamp } from "../graphics/bitmap";
import type { Rect } from "../graphics/geometry";
import { GRID_SIDE, isSharper, nudgedViews } from "./nudge";
import { type Icon, readPath } from "./pack";
import { parsePath } from "./parse-path";
import { drawPixelArt } from "./pixel-art";

/** Each growth tried costs four more fills, and this runs on the main thread. */
const GROWTHS = [0];
const CACHED_BYTES = 512 * 1024;
const BYTES_AN_ENTRY = 256;

const masks = createCache<string, Bitmap>(CACHED_BYTES, ({ data }) => data.length + BYTES_AN_ENTRY);

function fill(outline: readonly Segment[], view: Rect, side: number, hasShades: boolean): Bitmap {
  const scale = side / view.width;
  // A path's y grows downward, and a glyph's upward.
  const inPixels = transformed(
    outline,
    (x) => (x - view.left) * scale,
    (y) => (view.top - y) * scale,
  );
  const { left, top, mask } = rasterize(inPixels, hasShades);
  const square = createBitmap({ width: side, height: side });
  stamp(square, mask, left, top);
  return square;
}

function drawOutline(icon: Icon, side: number, hasShades: boolean): Bitmap {
  const outline = parsePath(readPath(icon));
  let sharpest: { view: Rect; mask: Bitmap } | undefined;
  for (const view of nudgedViews({ width: side, height: side }, GROWTHS)) {
    const mask = fill(outline, view, side, true);
    if (!sharpest || isSharper(mask, sharpest.mask)) sharpest = { view, mask };
  }
  return fill(outline, sharpest?.view ?? { left: 0, top: 0, width: GRID_SIDE, height: GRID_SIDE }, side, hasShades);
}

/** How much of each pixel of a square the icon covers. The cache shares masks, so nobody may change one. */
export function drawIconMask(icon: Icon, side: number, hasShades: boolean): Bitmap {
  return masks(
    `${icon.index} ${side} ${hasShades}`,
    () => drawPixelArt(icon, side, hasShades) ?? drawOutline(icon, side, hasShades),
  );
}
