// Dithering suits photos, but frays logos and lettering. These steps keep them clean on a panel of two levels.
import { clamp } from "../values/clamp";
import type { Bitmap } from "./bitmap";

/** Lossy coding moves a flat grey by about this much. */
const NOISE = 6;
/** How far from black or white the ink and the ground of a logo may be: #333 on #ccc. */
const OFF_TONE = 51;
const FLAT_SHARE = 0.8;
const LEAST_TONE_SHARE = 0.01;

/** The greys up to `black` and from `white` on are not worth a stray dot. */
export interface Ends {
  readonly black: number;
  readonly white: number;
}

/** The ends take in noise, and in a picture that is mostly one dark and one light tone, those tones. */
export function endsOf({ data }: Bitmap): Ends {
  const counts = new Uint32Array(256);
  for (let at = 0; at < data.length; at++) counts[data[at]]++;
  const commonestFrom = (first: number): number => {
    let commonest = first;
    for (let grey = first; grey <= first + OFF_TONE; grey++) if (counts[grey] > counts[commonest]) commonest = grey;
    return commonest;
  };
  const shareAround = (grey: number): number =>
    counts.subarray(Math.max(0, grey - NOISE), grey + NOISE + 1).reduce((sum, count) => sum + count) / data.length;
  const [dark, light] = [commonestFrom(0), commonestFrom(255 - OFF_TONE)];
  const shares = [shareAround(dark), shareAround(light)];
  const hasTwoTones = shares[0] + shares[1] >= FLAT_SHARE && Math.min(...shares) >= LEAST_TONE_SHARE;
  return { black: (hasTwoTones ? dark : 0) + NOISE, white: (hasTwoTones ? light : 255) - NOISE };
}

/** How far to either side a stroke is looked across. */
const MARGIN = 2;
/** The bit of each grey that is black or white. */
const END_BITS = Uint8Array.from({ length: 256 }, (_, grey) => (grey === 0 ? 1 : grey === 255 ? 2 : 0));
const BOTH_ENDS = 3;

/** The pixels with their edges repeated outward, so that every one has neighbours. */
function withMargin({ width, height, data }: Bitmap): Uint8Array {
  const stride = width + 2 * MARGIN;
  const padded = new Uint8Array(stride * (height + 2 * MARGIN));
  for (let y = -MARGIN; y < height + MARGIN; y++) {
    const from = clamp(y, 0, height - 1) * width;
    const to = (y + MARGIN) * stride + MARGIN;
    for (let x = -MARGIN; x < 0; x++) {
      padded[to + x] = data[from];
      padded[to + width - 1 - x] = data[from + width - 1];
    }
    padded.set(data.subarray(from, from + width), to);
  }
  return padded;
}

/** Whether the pixel is ink, if it is in a stroke with `ground` close on both sides along `step`. */
function isStrokeInk(pixels: Uint8Array, at: number, step: number, ground: number): boolean | undefined {
  // With white as the ground, this turns greys into amounts of ink.
  const before = pixels[at - step] ^ ground;
  const own = pixels[at] ^ ground;
  const after = pixels[at + step] ^ ground;
  if (before > 0 && (after > 0 || pixels[at - 2 * step] !== ground)) return undefined;
  if (after > 0 && pixels[at + 2 * step] !== ground) return undefined;
  const total = before + own + after;
  // A faint stroke is better dotted than gone.
  if (total < 128) return undefined;
  // One that falls between two pixels goes to the fuller, so that it neither doubles nor drops out.
  return total >= 384 || (own > before && own >= after);
}

/** `ends` has the bits of the ends that the pixel touches. */
function hardened(pixels: Uint8Array, at: number, stride: number, ends: number): number {
  const grey = pixels[at];
  if (ends === BOTH_ENDS) return grey < 128 ? 0 : 255;
  const ground = ends === END_BITS[0] ? 0 : 255;
  const across = isStrokeInk(pixels, at, 1, ground);
  const down = isStrokeInk(pixels, at, stride, ground);
  if (across === undefined && down === undefined) return grey;
  return across || down ? 255 - ground : ground;
}

/** Turns into black or white the greys that only smooth an outline or a thin stroke. Grey areas stay. */
export function hardenLines(bitmap: Bitmap): void {
  const { width, height, data } = bitmap;
  if (!data.includes(0) && !data.includes(255)) return;
  const pixels = withMargin(bitmap);
  const stride = width + 2 * MARGIN;
  const endsInColumn = (at: number): number =>
    END_BITS[pixels[at - stride]] | END_BITS[pixels[at]] | END_BITS[pixels[at + stride]];
  for (let y = 0, to = 0; y < height; y++) {
    let at = (y + MARGIN) * stride + MARGIN;
    let behind = endsInColumn(at - 1);
    let here = endsInColumn(at);
    for (let x = 0; x < width; x++, at++, to++) {
      const ahead = endsInColumn(at + 1);
      const ends = behind | here | ahead;
      if (ends !== 0 && END_BITS[data[to]] === 0) data[to] = hardened(pixels, at, stride, ends);
      behind = here;
      here = ahead;
    }
  }
}

/** An icon's coverage, made ready for two levels: faint ink counts as full, and thin strokes stay whole. */
export function solidCoverage(coverage: Bitmap): Bitmap {
  const fullest = coverage.data.reduce((most, cover) => Math.max(most, cover), 1);
  const solid = { ...coverage, data: coverage.data.map((cover) => (cover * 255) / fullest) };
  hardenLines(solid);
  return solid;
}
