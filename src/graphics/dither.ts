import { type Bitmap, createBitmap, inColor, planeCount, planeOf, planesOf } from "./bitmap";
import { type Ends, endsOf, hardenLines } from "./line-art";
import { type Channel, type PixelFormat, channelsOf } from "./pixel-format";

export type Dither = "floyd-steinberg" | "atkinson" | "ordered" | "none";

const BAYER_SIDE = 8;

/** Whether each value is a level, widened to a byte by repeating its bits, by scaling, or with zeros. */
function isWidened({ data }: Bitmap, { step, stored }: Channel): boolean {
  const lowBits = Math.floor(step) - 1;
  return data.every(
    (value) =>
      value === stored[value] || (value & lowBits) === 0 || Math.abs(value - Math.round(value / step) * step) < 1,
  );
}

/** Whether a panel can show the bitmap with nothing lost. */
export function isInLevels(bitmap: Bitmap, format: PixelFormat): boolean {
  if (format.hasColor) return channelsOf(format).every((channel, at) => isWidened(planeOf(bitmap, at), channel));
  const { data } = bitmap;
  // One of sixteen levels has two equal nibbles; one of two has eight equal bits. Four pixels are tested at once.
  const [shift, mask] = !format.hasShades ? [1, 0x7f7f7f7f] : [4, 0x0f0f0f0f];
  const words = new DataView(data.buffer, data.byteOffset, data.length);
  let at = 0;
  for (; at + 4 <= data.length; at += 4) {
    const word = words.getInt32(at, true);
    if ((word ^ (word >> shift)) & mask) return false;
  }
  for (; at < data.length; at++) if ((data[at] ^ (data[at] >> shift)) & mask) return false;
  return true;
}

/** Bends the greys so that `threshold` becomes the middle one, and cuts them off at the ends. */
function toned(bitmap: Bitmap, threshold: number, { black, white }: Ends): Bitmap {
  const middle = Math.max(1, threshold);
  const curve = new Uint8Array(256).fill(255, Math.max(white, middle));
  for (let grey = Math.min(black + 1, middle); grey < Math.max(white, middle); grey++) {
    curve[grey] = grey < middle ? (grey * 128) / middle : 128 + ((grey - middle) * 127) / (255 - middle);
  }
  const result = createBitmap(bitmap, planeCount(bitmap));
  const [from, to] = [bitmap.data, result.data];
  for (let at = 0; at < to.length; at++) to[at] = curve[from[at]];
  return result;
}

function rounded({ data }: Bitmap, { stored }: Channel): void {
  for (let at = 0; at < data.length; at++) data[at] = stored[data[at]];
}

/** The order in which the cells of a Bayer matrix light up. It repeats every `side` pixels. */
export function bayerRank(x: number, y: number, side: number): number {
  let rank = 0;
  for (let bit = 1; bit < side; bit <<= 1) rank = rank * 4 + ((x ^ y) & bit ? 2 : 0) + (y & bit ? 1 : 0);
  return rank;
}

const BAYER = Float32Array.from(
  { length: BAYER_SIDE ** 2 },
  (_, at) => (bayerRank(at % BAYER_SIDE, Math.floor(at / BAYER_SIDE), BAYER_SIDE) + 0.5) / BAYER_SIDE ** 2,
);

function ordered({ width, height, data }: Bitmap, { step, stored }: Channel): void {
  for (let y = 0, at = 0; y < height; y++) {
    const row = (y % BAYER_SIDE) * BAYER_SIDE;
    for (let x = 0; x < width; x++, at++) {
      data[at] = stored[(((data[at] / step + BAYER[row + (x % BAYER_SIDE)]) | 0) * step) | 0];
    }
  }
}

/** The sixteenths of a pixel's error that go to each of the neighbours still to be drawn. */
type Kernel = readonly [
  next: number,
  afterNext: number,
  belowBehind: number,
  below: number,
  belowNext: number,
  twoBelow: number,
];

function diffuse({ width, height, data }: Bitmap, { stored }: Channel, kernel: Kernel): void {
  const [next, afterNext, belowBehind, below, belowNext, twoBelow] = kernel;
  const stride = width + 2;
  const errors = new Int32Array(3 * stride);
  for (let y = 0; y < height; y++) {
    // Rows run in turn to the right and to the left, which keeps the dots from drifting into diagonal worms.
    const direction = y % 2 ? -1 : 1;
    let carried = 0;
    let carriedFurther = 0;
    for (let x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += direction) {
      const grey = data[y * width + x];
      let error = 0;
      // Black and white take no error, so that a plain ground stays clean.
      if (grey !== 0 && grey !== 255) {
        const wanted = grey + ((errors[x + 1] + carried + 8) >> 4);
        const level = stored[wanted < 0 ? 0 : wanted > 255 ? 255 : wanted];
        data[y * width + x] = level;
        error = wanted - level;
      }
      carried = carriedFurther + error * next;
      carriedFurther = error * afterNext;
      const under = stride + x + 1;
      errors[under - direction] += error * belowBehind;
      errors[under] += error * below;
      errors[under + direction] += error * belowNext;
      errors[under + stride] = error * twoBelow;
    }
    errors.copyWithin(0, stride).fill(0, 2 * stride);
  }
}

const METHODS: Record<Dither, (plane: Bitmap, channel: Channel) => void> = {
  "floyd-steinberg": (plane, channel) => diffuse(plane, channel, [7, 0, 3, 5, 1, 0]),
  atkinson: (plane, channel) => diffuse(plane, channel, [2, 2, 2, 2, 2, 2]),
  ordered,
  none: rounded,
};

function reduce(bitmap: Bitmap, format: PixelFormat, method: Dither): Bitmap {
  planesOf(bitmap).forEach((plane, at) => METHODS[method](plane, channelsOf(format)[at]));
  return bitmap;
}

/**
 * The bitmap in a panel's levels and planes. It may be the bitmap itself, if that is in them already.
 * `threshold` is the grey that comes out half lit, or with no dither on two levels, the darkest that is lit.
 */
export function dither(source: Bitmap, format: PixelFormat, method: Dither, threshold: number): Bitmap {
  const bitmap = format.hasColor ? inColor(source) : source;
  if (isInLevels(bitmap, format)) {
    return format.hasColor ? reduce({ ...bitmap, data: Uint8Array.from(bitmap.data) }, format, "none") : bitmap;
  }
  const makesDots = !format.hasShades && method !== "none";
  const result = toned(bitmap, threshold, makesDots ? endsOf(bitmap) : { black: 0, white: 255 });
  if (makesDots) hardenLines(result);
  return reduce(result, format, method);
}
