import { type Bitmap, inColor, planesOf } from "../graphics/bitmap";
import { type Rect, whole } from "../graphics/geometry";
import type { Module } from "../modules/module";
import { toChannels } from "../values/color";
import { type Orientation, uprightSize } from "./orientation";

/** A module, and which way up it is read. */
export interface MountedModule {
  readonly module: Module;
  readonly behaviour: Orientation;
}

/** Where the rows of a module's second colour lie in the upright picture. */
export function bandArea({ module, behaviour: { rotation, mirror } }: MountedModule): Rect | undefined {
  if (!module.band) return undefined;
  const { rows } = module.band;
  const all = whole(uprightSize(module.size, rotation));
  if (rotation % 180 === 0) return { ...all, top: rotation === 0 ? 0 : all.height - rows, height: rows };
  return { ...all, left: (rotation === 90) === mirror ? all.width - rows : 0, width: rows };
}

/** An upright picture in the colours that its glass gives it. */
export function asSeen(picture: Bitmap, mounted: MountedModule): Bitmap {
  const { tint, band } = mounted.module;
  const seen = inColor(picture);
  if (seen === picture) return picture;
  const paint = ({ left, top, width, height }: Rect, color: string): void => {
    const channels = toChannels(parseInt(color.slice(1), 16));
    planesOf(seen).forEach(({ data }, plane) => {
      for (let y = top; y < top + height; y++) {
        const start = y * picture.width + left;
        for (let at = start; at < start + width; at++) data[at] = (picture.data[at] * channels[plane]) / 255;
      }
    });
  };
  paint(whole(picture), tint);
  const area = bandArea(mounted);
  if (area && band) paint(area, band.tint);
  return seen;
}
