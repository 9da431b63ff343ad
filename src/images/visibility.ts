import { type RasterImage, planesOf } from "../graphics/bitmap";

/** Icon sets draw in black, or in greys up to about #5f6368. */
const DARKEST_LIGHT = 101;
/** The colour of a fainter pixel is mostly rounding, or what was left of a ground that has been removed. */
const FAINT = 32;

/** Whether the picture is only a dark shape on a transparent ground, as most icons are. */
export function isDarkOnTransparent({ bitmap, alpha }: RasterImage): boolean {
  if (!alpha) return false;
  let [least, most] = [255, 0];
  for (const { data } of planesOf(bitmap)) {
    for (let at = 0; at < data.length; at++) {
      const cover = alpha.data[at];
      if (cover >= FAINT && data[at] >= DARKEST_LIGHT) return false;
      if (cover < least) least = cover;
      if (cover > most) most = cover;
    }
  }
  return most >= FAINT && least < most / 2;
}

export function givesLight({ bitmap, alpha }: RasterImage): boolean {
  for (const { data } of planesOf(bitmap)) {
    for (let at = 0; at < data.length; at++) if (data[at] > 0 && alpha?.data[at] !== 0) return true;
  }
  return false;
}

/** Whether there is nothing to tell one pixel from another, as in a black frame that clears the panel. */
export function isPlain({ bitmap, alpha }: RasterImage): boolean {
  if (alpha?.data.some((cover) => cover !== alpha.data[0])) return false;
  return alpha?.data[0] === 0 || planesOf(bitmap).every(({ data }) => data.every((value) => value === data[0]));
}
