import type { Rgb } from "../values/color";
import type { PlacedMask, RasterImage } from "./bitmap";
import type { Rect } from "./geometry";

/** An image and its place in a box. */
export interface PlacedImage extends RasterImage {
  readonly left: number;
  readonly top: number;
}

/** A solid rectangle, a mask or an image, placed from its box's corner. Without a colour it takes the box's. */
export type Layer = ({ readonly fill: Rect } | PlacedMask | PlacedImage) & { readonly color?: Rgb };

/** What a box shows at one moment. */
export interface Frame {
  /** Bottom to top. */
  readonly layers: readonly Layer[];
  /** How long until it looks different. Left out: for ever. */
  readonly lastsMs?: number;
}

/** Why a person may not see what they expect, though nothing is wrong. Each has its words under `status` in the locales. */
export type Notice = "invisible" | "no-such-page" | "waiting" | "menu-closed";

/** What a widget draws into a box: a still picture, or one that changes with time. */
export interface BoxContent {
  /** Time stands still while the box is out of sight. */
  at(elapsedMs: number): Frame;
  /** Content that replaces content of the same identity carries on from its time, as a ticker should. */
  readonly identity?: unknown;
  readonly notice?: Notice;
}

export function still(...layers: Layer[]): BoxContent {
  const frame = { layers };
  return { at: () => frame };
}
