import { PNG } from "pngjs";
import { type Bitmap, planeOf } from "../../src/graphics/bitmap";

const ZOOM = 3;
const BEZEL = 3;
const UNLIT = 14;

/** A picture as it looks on a panel of this colour: enlarged, in a dark bezel. */
export function toGlassPng(picture: Bitmap, tint: string): Buffer {
  const png = new PNG({ width: (picture.width + 2 * BEZEL) * ZOOM, height: (picture.height + 2 * BEZEL) * ZOOM });
  const light = [...Buffer.from(tint.slice(1), "hex")];
  for (let at = 0; at < png.width * png.height; at++) {
    const [x, y] = [at % png.width, Math.floor(at / png.width)].map((pixel) => Math.floor(pixel / ZOOM) - BEZEL);
    const isOnPanel = x >= 0 && y >= 0 && x < picture.width && y < picture.height;
    const share = (plane: number): number =>
      isOnPanel ? planeOf(picture, plane).data[y * picture.width + x] / 255 : 0;
    png.data.set([...light.map((channel, plane) => UNLIT + (channel - UNLIT) * share(plane)), 255], 4 * at);
  }
  return PNG.sync.write(png, { colorType: 2, deflateStrategy: 0 });
}
