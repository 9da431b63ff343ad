import { type Bitmap, type PlacedMask, createBitmap, fillRect } from "../graphics/bitmap";
import type { Size } from "../graphics/geometry";
import { type Glyph, inkGlyph } from "./glyph";
import { squeezeColumns, squeezeRows } from "./squeeze";

/** Reads one bit a pixel, leftmost first, where each row starts on a new byte. */
export function unpackBits(bytes: Uint8Array, size: Size): Bitmap {
  const mask = createBitmap(size);
  const stride = Math.ceil(size.width / 8);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      if (bytes[y * stride + (x >> 3)] & (0x80 >> (x & 7))) mask.data[y * size.width + x] = 255;
    }
  }
  return mask;
}

function enlarged({ width, height, data }: Bitmap, scale: number): Bitmap {
  const large = createBitmap({ width: width * scale, height: height * scale });
  data.forEach((value, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    if (value) fillRect(large, { left: x * scale, top: y * scale, width: scale, height: scale });
  });
  return large;
}

function shrunk({ left, top, mask }: PlacedMask, scale: number): PlacedMask {
  const [width, height] = [mask.width, mask.height].map((side) => Math.max(1, Math.round(side * scale)));
  const bottom = Math.round((top + mask.height) * scale);
  return {
    left: Math.floor(left * scale),
    top: bottom - height,
    mask: squeezeColumns(squeezeRows(mask, height), width),
  };
}

/** `scale` is a whole number, or less than one. */
export function scaled(glyph: Glyph, scale: number): Glyph {
  if (scale === 1) return glyph;
  if (scale < 1) return inkGlyph(Math.ceil(glyph.advance * scale), () => shrunk(glyph.ink(), scale));
  return {
    advance: glyph.advance * scale,
    span: () => [glyph.span()[0] * scale, glyph.span()[1] * scale],
    ink() {
      const { left, top, mask } = glyph.ink();
      return { left: left * scale, top: top * scale, mask: enlarged(mask, scale) };
    },
  };
}
