import { virtualTransport } from "../src/bus/virtual";
import { Orienter } from "../src/display/orientation";
import { createPanelOn } from "../src/driver/create-panel";
import { type Bitmap, createBitmap } from "../src/graphics/bitmap";
import { still } from "../src/graphics/content";
import { dither } from "../src/graphics/dither";
import { whole } from "../src/graphics/geometry";
import { resolveModule } from "../src/modules/profile";
import { Scene } from "../src/scene/scene";
import { check, median, printTable } from "./measure";

const FRAMES = 30;
const [WARM_UP_ROUNDS, ROUNDS] = [10, 15];
/** 4-wire SPI at 8 MHz, where starting a transfer takes as long as this many bytes. */
const TRANSFER_BYTES = 30;

const ssd1351 = resolveModule({ module: "ssd1351-128x128" });
const { size, controller } = ssd1351;

type Painter = (time: number, x: number, y: number, plane: number) => number;

const painters: Record<string, Painter> = {
  video: (time, x, y, plane) =>
    128 + 60 * Math.sin(x / 9 + time + 2 * plane) + 60 * Math.sin(y / 6 - time * 0.7 + x / 20),
  // Changes in every row with gaps between them give the planner most to weigh.
  snow: (time, x, y) => (Math.imul(((y + time) * 131 + x) ** 2, 0x9e3779b1) >>> 24 < 3 ? 255 : 0),
};

function frameOf(paint: Painter, time: number): Bitmap {
  const frame = createBitmap(size, 3);
  frame.data.forEach((_, at) => {
    const row = Math.floor(at / size.width);
    frame.data[at] = paint(time, at % size.width, row % size.height, Math.floor(row / size.height));
  });
  return dither(frame, controller.format, "floyd-steinberg", 128);
}

/** The longest that any frame takes from its box to the bytes for the bus, each as the median of the rounds. */
async function longestHold(frames: readonly Bitmap[], rotation: 0 | 90): Promise<number> {
  const scene = new Scene({ ...size, format: controller.format });
  const orienter = new Orienter(size, { rotation, mirror: false }, controller.format.planes);
  const panel = createPanelOn(ssd1351, { ...virtualTransport(), runCost: (length) => length + TRANSFER_BYTES });
  const state = { on: true, contrast: ssd1351.contrast, mode: "normal", commands: [] } as const;
  const placement = { key: "box", owner: "bench", page: "", layer: 0, rank: 0, rect: whole(size), wake: true };
  const held = frames.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [at, bitmap] of frames.entries()) {
      const began = performance.now();
      scene.draw({ placement, render: () => still({ left: 0, top: 0, bitmap }), order: 0, endsAt: Infinity });
      const areas = scene.compose(began);
      scene.takeActivity();
      const { frame, changed } = orienter.apply(scene.frame, areas, [0, 0]);
      const shown = panel.show(frame, changed, state, "update");
      if (round >= 0) held[at].push(performance.now() - began);
      await shown;
    }
  }
  return Math.max(...held.map(median));
}

export async function measureColor(): Promise<void> {
  const results: [string, number[]][] = [];
  for (const [name, paint] of Object.entries(painters)) {
    const frames = Array.from({ length: FRAMES }, (_, time) => frameOf(paint, time));
    results.push([name, [await longestHold(frames, 0), await longestHold(frames, 90)]]);
  }
  printTable(
    "Whole frames on an SSD1351 128x128",
    ["Workload", "Stall ms", "Turned by 90°"],
    results.map(([name, stalls]) => [name, ...stalls.map((stall) => stall.toFixed(2))]),
  );
  check(
    "a whole colour frame holds the event loop for at most 1 ms",
    results.every(([, stalls]) => Math.max(...stalls) <= 1),
  );
}
