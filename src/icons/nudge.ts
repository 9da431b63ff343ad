import type { Bitmap } from "../graphics/bitmap";
import type { Rect, Size } from "../graphics/geometry";

/** The collection's icons are designed on a square grid of this side. */
export const GRID_SIDE = 24;

/** A nudge must cut the blur to this share, or icons of one family would jump about for little gain. */
const WORTHWHILE = 0.9;

// prettier-ignore
const SHIFTS = [[0, 0], [0.5, 0], [0, 0.5], [0.5, 0.5]];

/** Least when every pixel is fully covered or not at all. */
function blur({ data }: Bitmap): number {
  return data.reduce((sum, cover) => sum + Math.min(cover, 255 - cover) ** 2, 0);
}

export function isSharper(candidate: Bitmap, best: Bitmap): boolean {
  return blur(candidate) < blur(best) * WORTHWHILE;
}

/**
 * Parts of the grid that show an icon grown by each of `growths` pixels, and moved by half a pixel. Either keeps a
 * symmetric icon symmetric. There are none from the grid's own size up, where no detail falls between pixels.
 */
export function* nudgedViews(size: Size, growths: readonly number[]): Generator<Rect> {
  if (Math.max(size.width, size.height) >= GRID_SIDE) return;
  const [across, down] = [GRID_SIDE / size.width, GRID_SIDE / size.height];
  for (const growth of growths) {
    for (const [shiftX, shiftY] of SHIFTS) {
      yield {
        left: (growth / 2 + shiftX) * across,
        top: (growth / 2 + shiftY) * down,
        width: GRID_SIDE - growth * across,
        height: GRID_SIDE - growth * down,
      };
    }
  }
}
