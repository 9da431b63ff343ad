import type { Bitmap } from "../graphics/bitmap";
import type { Rect } from "../graphics/geometry";
import type { Rgb } from "../values/color";

/** A layer, cut to its box and to the panel. */
export interface LayerPixels {
  /** Where it lies on the panel. */
  readonly rect: Rect;
  /** Absent: all white. It is tinted by `color`. */
  readonly image?: Bitmap;
  /** Absent: opaque. */
  readonly alpha?: Uint8Array;
  readonly color: Rgb;
}
