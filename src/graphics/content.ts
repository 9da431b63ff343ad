import type { Ink, Picture } from "./bitmap";

/** A picture and its place in a box. */
export interface PlacedPicture extends Picture {
  readonly left: number;
  readonly top: number;
  /** True when the box's colour must not tint it. */
  readonly untinted?: boolean;
}

/** What a widget draws into a box. */
export interface Art {
  at(step: number): Ink | PlacedPicture;
  /** Only on art that moves. */
  readonly motion?: {
    delayMs(step: number): number;
    /** Art that replaces art of the same identity carries on from its step. */
    readonly identity: unknown;
  };
}

export function still(piece: Ink | PlacedPicture): Art {
  return { at: () => piece };
}
