import type { Bitmap } from "../../src/graphics/bitmap";
import type { Picture } from "./protocol";

export function toPicture({ width, height, data }: Bitmap, tint: string): Picture {
  return { width, height, tint, greys: Buffer.from(data).toString("base64") };
}
