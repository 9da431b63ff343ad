import {
  type PlaneCount,
  type RasterImage,
  blendPixel,
  createBitmap,
  fillRect,
  planeOf,
  planesOf,
} from "../graphics/bitmap";
import { type Rect, intersection, whole } from "../graphics/geometry";
import { FileProblem, type Patch, type ParsedFile } from "./formats/parsed-file";
import { withAlpha } from "./pixels";

/** More could not be decoded within the time limit. */
const MOST_PLAYED_PIXELS = 500_000_000;
/** Browsers show a frame of 10 ms or less for 100 ms, and animations are made to look right there. */
const HURRIED_MS = 10;
const UNHURRIED_MS = 100;

function paint(canvas: Required<RasterImage>, { bitmap, alpha }: RasterImage, rect: Rect, blends: boolean): void {
  const { left, top, width, height } = intersection(rect, whole(canvas.alpha));
  const targets = planesOf(canvas.bitmap).map(({ data }) => data);
  const sources = targets.map((_, plane) => planeOf(bitmap, plane).data);
  const covers = canvas.alpha.data;
  const values = sources.map(() => 0);
  for (let y = 0; y < height; y++) {
    let [from, to] = [y * bitmap.width, (top + y) * canvas.alpha.width + left];
    for (let x = 0; x < width; x++, from++, to++) {
      const cover = alpha ? alpha.data[from] : 255;
      if (cover === 255 || !blends) {
        for (let plane = 0; plane < targets.length; plane++) targets[plane][to] = sources[plane][from];
        covers[to] = cover;
      } else if (cover > 0) {
        for (let plane = 0; plane < targets.length; plane++) values[plane] = sources[plane][from];
        blendPixel(canvas, to, values, cover);
      }
    }
  }
}

function fills({ rect }: Patch, { size }: ParsedFile): boolean {
  return rect.left === 0 && rect.top === 0 && rect.width === size.width && rect.height === size.height;
}

/** The whole picture after each patch. It is valid only until the next is asked for. */
export async function* play(
  file: ParsedFile,
  planes: PlaneCount,
): AsyncGenerator<{ picture: RasterImage; delayMs: number }> {
  const { size, patches } = file;
  const isStill = patches.length === 1;
  if (isStill && fills(patches[0], file)) {
    yield { picture: await patches[0].decode(planes), delayMs: 0 };
    return;
  }
  const area = ({ rect }: Patch): number => Math.max(rect.width * rect.height, size.width * size.height);
  if (patches.reduce((sum, patch) => sum + area(patch), 0) > MOST_PLAYED_PIXELS) {
    throw new FileProblem(
      "has more than the limit of 500 megapixels in all its frames. Scale it down, or turn animate off.",
    );
  }
  let canvas = { bitmap: createBitmap(size, planes), alpha: createBitmap(size) };
  for (const { rect, blends, disposal, delayMs, decode } of patches) {
    const next = disposal === "restore" ? structuredClone(canvas) : canvas;
    paint(canvas, await decode(planes), rect, blends);
    const shownMs = delayMs <= HURRIED_MS ? UNHURRIED_MS : delayMs;
    yield { picture: withAlpha(canvas.bitmap, canvas.alpha), delayMs: isStill ? 0 : shownMs };
    if (disposal === "clear") fillRect(canvas.alpha, rect, 0);
    canvas = next;
  }
}
