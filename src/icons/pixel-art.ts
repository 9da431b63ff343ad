import { type Bitmap, createBitmap, setPixel } from "../graphics/bitmap";
import { type Icon, SECTIONS, readSection } from "./pack";

/** The sides that everyday icons are drawn at, largest first. They are odd, so that a shape has a middle pixel. */
export const ART_SIDES = [15, 11, 9, 7] as const;

/** The sides from which the collection's own outline is clearer than the largest drawing. */
const OUTLINE_FROM = { withShades: 16, inOneBit: 20 };

/** For each of ART_SIDES, a number a row, whose lowest bit is the leftmost pixel. */
export type PixelArt = readonly (readonly number[])[];

let everyday: ReadonlyMap<string, PixelArt> | undefined;

function artOf({ name }: Icon): PixelArt | undefined {
  everyday ??= new Map(readSection(SECTIONS.pixelArt).map((line) => JSON.parse(line) as [string, PixelArt]));
  return everyday.get(name);
}

export const isEveryday = (icon: Icon): boolean => artOf(icon) !== undefined;

/** The largest drawing that fits, centred in a square. Undefined if there is none, or the outline is clearer. */
export function drawPixelArt(icon: Icon, side: number, hasShades: boolean): Bitmap | undefined {
  if (side >= (hasShades ? OUTLINE_FROM.withShades : OUTLINE_FROM.inOneBit)) return undefined;
  const rows = artOf(icon)?.find(({ length }) => length <= side);
  if (!rows) return undefined;
  const mask = createBitmap({ width: side, height: side });
  const margin = Math.floor((side - rows.length) / 2);
  rows.forEach((row, y) => {
    for (let x = 0; x < rows.length; x++) if ((row >> x) & 1) setPixel(mask, margin + x, margin + y);
  });
  return mask;
}
