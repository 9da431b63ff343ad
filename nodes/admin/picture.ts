import type { Bitmap } from "../../src/graphics/bitmap";
import type { EncodedPicture } from "./protocol";

export function toPicture({ width, height, data }: Bitmap, tint: string): EncodedPicture {
  return { width, height, tint, greys: Buffer.from(data).toString("base64") };
}
