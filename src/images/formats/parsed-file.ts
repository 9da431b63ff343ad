import type { PlaneCount, RasterImage } from "../../graphics/bitmap";
import { type Rect, type Size, whole } from "../../graphics/geometry";
import { limitWords, limits } from "../../values/limits";

/** What one frame paints over the frames before it. */
export interface Patch {
  readonly rect: Rect;
  /** Whether its transparent pixels show the frame before, or erase it. */
  readonly blends: boolean;
  /** What becomes of its rectangle before the next frame. */
  readonly disposal: "keep" | "clear" | "restore";
  readonly delayMs: number;
  /** `planes` is the most that are wanted, so that a panel without colour does not pay for it. */
  readonly decode: (planes: PlaneCount) => RasterImage | Promise<RasterImage>;
}

/** A file whose structure is whole and within the limits. No pixel has been decoded yet. */
export interface ParsedFile {
  readonly size: Size;
  readonly patches: readonly Patch[];
}

/** What is wrong with a file. The message goes on from "payload is a PNG that". */
export class FileProblem extends Error {
  override name = "FileProblem";
}

/** The most that GIF and JPEG can hold. Decoders keep an object for each row, so a taller sliver would swamp them. */
const LONGEST_SIDE = 65_535;

export function cutShort(): FileProblem {
  return new FileProblem("is cut short. Send the whole file.");
}

export function damaged(how: string): FileProblem {
  return new FileProblem(`is damaged (${how}). Save it again from its original.`);
}

/** Refuses a file that ends before `end`. */
export function need(bytes: Uint8Array, end: number): void {
  if (end > bytes.length) throw cutShort();
}

export function checkedSize(width: number, height: number): Size {
  if (width <= 0 || height <= 0) throw damaged(`its size is ${width}x${height}`);
  if (width * height > limits.imagePixels || Math.max(width, height) > LONGEST_SIDE) {
    const limit = width * height > limits.imagePixels ? limitWords.imagePixels : "65,535 a side";
    throw new FileProblem(`has ${width}x${height} pixels, past the limit of ${limit}. Scale it down.`);
  }
  return { width, height };
}

export function addPatch(patches: Patch[], patch: Patch): void {
  if (patches.push(patch) > limits.animationFrames) {
    throw new FileProblem(`has more than the limit of ${limitWords.animationFrames}. Shorten it.`);
  }
}

export function stillFile(size: Size, decode: Patch["decode"]): ParsedFile {
  return { size, patches: [{ rect: whole(size), blends: false, disposal: "keep", delayMs: 0, decode }] };
}
