import { builtInFont } from "../src/fonts/built-in";
import { type Bitmap, type PlacedMask, createBitmap, stamp } from "../src/graphics/bitmap";
import { ClippedMask } from "../src/graphics/clipped-mask";
import { bayerRank } from "../src/graphics/dither";
import { drawBars } from "../src/widgets/bar/draw";
import { drawChart } from "../src/widgets/chart/draw";
import { drawText } from "../src/widgets/text/draw";
import type { TextOptions } from "../src/widgets/text/options";

export const PANEL = { width: 128, height: 64 };
const FRAMES = 60;
const NEWS = "Rain clears by noon, a dry evening follows, and the wind turns to the west overnight";

function text(words: string, size: number, overflow: TextOptions["overflow"] = "clip", step = 0): PlacedMask {
  const options = { font: builtInFont("sans")!, size, align: "left", valign: "top", overflow } as const;
  return drawText(words, options, { width: PANEL.width, height: size }, false).at(step);
}

function frameOf(...parts: [top: number, ink: PlacedMask][]): Bitmap {
  const frame = createBitmap(PANEL);
  for (const [top, ink] of parts) stamp(frame, ink.mask, ink.left, top + ink.top);
  return frame;
}

const reading = (time: number): number => 50 + 30 * Math.sin(time / 7) + 12 * Math.sin(time / 2.3);

const painters: Record<string, (time: number) => Bitmap> = {
  clock: (time) => frameOf([8, text(`12:34:${String(time).padStart(2, "0")}`, 30)], [46, text("Monday, 9 March", 12)]),

  dashboard(time) {
    const bars = [time, time + 20].map((at, index) => ({ value: reading(at), label: ["CPU", "RAM"][index] }));
    const barOptions = { min: 0, max: 100, style: "solid", direction: "right", border: true } as const;
    const series = Array.from({ length: 128 }, (_, at) => reading((time + at) / 3));
    const chartOptions = { style: "line", points: undefined, min: 0, max: 100, axis: false, hasShades: false } as const;
    return frameOf(
      [0, text(`Boiler ${reading(time).toFixed(1)} °C`, 12)],
      [16, drawBars(new ClippedMask({ width: 128, height: 24 }), bars, barOptions, false)],
      [48, drawChart([{ label: "", values: series }], chartOptions, { width: 128, height: 16 }).tracks[0]],
    );
  },

  ticker: (time) => frameOf([0, text("Headlines", 12)], [32, text(NEWS, 16, "scroll", 100 + time)]),

  video(time) {
    const frame = createBitmap(PANEL);
    frame.data.forEach((_, at) => {
      const [x, y] = [at % PANEL.width, Math.floor(at / PANEL.width)];
      const light = 8 + 4 * Math.sin(x / 9 + time) + 4 * Math.sin(y / 6 - time * 0.7 + x / 20);
      frame.data[at] = light > bayerRank(x, y, 4) ? 255 : 0;
    });
    return frame;
  },
};

/** Each is a loop of whole frames for a one-bit panel. */
export function makeWorkloads(): [name: string, frames: Bitmap[]][] {
  return Object.entries(painters).map(([name, paint]) => [
    name,
    Array.from({ length: FRAMES }, (_, time) => paint(time)),
  ]);
}

/** As an SSD1306 holds it: a byte for each column of eight rows. */
export function packPages({ width, height, data }: Bitmap): Uint8Array {
  const ram = new Uint8Array((width * height) / 8);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) ram[(y >> 3) * width + x] |= (data[y * width + x] >> 7) << (y & 7);
  }
  return ram;
}

/** The mean number of RAM bytes that differ from the frame before, which no driver can beat. */
export function floorOf(frames: readonly Bitmap[]): number {
  const rams = frames.map(packPages);
  const changed = rams.map((ram, at) => ram.filter((byte, index) => byte !== rams.at(at - 1)![index]).length);
  return changed.reduce((sum, count) => sum + count) / frames.length;
}
