import { MONO } from "../../src/graphics/pixel-format";
import type { Bitmap } from "../../src/graphics/bitmap";
import { drawTestCard } from "../../src/widgets/image/test-card";

const SIZE = { width: 128, height: 64 };

/** What RAM holds at power-up: the same scatter on every run. */
const noise = (x: number, y: number): number => ((Math.imul((y * 131 + x + 7) ** 2, 0x9e3779b1) >>> 17) & 1) * 255;

/** The test card as each wrong setting bends it, by picture name. */
export function drawSymptoms(): [name: string, picture: Bitmap][] {
  const { data } = drawTestCard(SIZE, MONO).bitmap;
  const card = (x: number, y: number): number => (x < 0 ? 0 : data[y * SIZE.width + x]);
  const bends: Record<string, (x: number, y: number) => number> = {
    right: card,
    offset: (x, y) => card(x - 4, y),
    // Glass that alternates between the two halves of the row outputs, on a chip that counts them in sequence.
    rows: (x, y) => card(x, (y >> 1) + (y % 2) * (SIZE.height / 2)),
    mirror: (x, y) => card(SIZE.width - 1 - x, y),
    // An SH1106 has no windows, so every page is written over its first.
    sh1106: (x, y) => (y < 8 ? card((x + 30) % SIZE.width, SIZE.height - 8 + y) : noise(x, y)),
  };
  return Object.entries(bends).map(([name, bend]) => [
    name,
    { ...SIZE, data: data.map((_, at) => bend(at % SIZE.width, Math.floor(at / SIZE.width))) },
  ]);
}
