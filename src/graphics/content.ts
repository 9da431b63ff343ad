import type { PlacedMask, RasterImage } from "./bitmap";

/** A picture and its place in a box. */
export interface PlacedImage extends RasterImage {
  readonly left: number;
  readonly top: number;
  /** True when the box's colour must not tint it. */
  readonly untinted?: boolean;
}

/** What a widget draws into a box. */
export interface BoxContent {
  at(step: number): PlacedMask | PlacedImage;
  /** Only on art that moves. */
  readonly motion?: {
    delayMs(step: number): number;
    /** BoxContent that replaces art of the same identity carries on from its step. */
    readonly identity: unknown;
  };
}

export function still(piece: PlacedMask | PlacedImage): BoxContent {
  return { at: () => piece };
}
