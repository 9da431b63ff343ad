import { type MountedModule, asSeen } from "../../src/display/glass";
import type { Bitmap } from "../../src/graphics/bitmap";
import { interleaved, toPicture as fromPixels } from "../../src/images/pixels";
import type { EncodedPicture } from "./protocol";

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");

export function toPicture(picture: Bitmap, mounted: MountedModule): EncodedPicture {
  const { width, height } = picture;
  const { tint, band, controller } = mounted.module;
  const greys = fromPixels({ width, height, data: interleaved(picture) }, 1).bitmap.data;
  const encoded = { width, height, tint, greys: base64(greys) };
  return band || controller.format.hasColor
    ? { ...encoded, colors: base64(interleaved(asSeen(picture, mounted))) }
    : encoded;
}
