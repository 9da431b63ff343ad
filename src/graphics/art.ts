import type { Bitmap, Ink } from "./bitmap";

/** Greys and their place in a box. Without `alpha` they hide what lies beneath. */
export interface Picture {
  readonly left: number;
  readonly top: number;
  readonly grey: Bitmap;
  readonly alpha?: Bitmap;
  /** True when the box's colour must not tint it. */
  readonly untinted?: boolean;
}

/** What a widget draws into a box. */
export interface Art {
  at(step: number): Ink | Picture;
  /** Only on art that moves. */
  readonly motion?: {
    delayMs(step: number): number;
    /** Art that replaces art of the same identity carries on from its step. */
    readonly identity: unknown;
  };
}

export function still(piece: Ink | Picture): Art {
  return { at: () => piece };
}
