// From a key's message to the glass, through a real Node-RED and an I2C bus that takes as long as the wire would.
import { spawnSync } from "node:child_process";
import { setTimeout as wait } from "node:timers/promises";
import type { Done } from "../src/bus/bus-packages";
import { type Embedded, embedNodeRed, onTab } from "./embedded";
import { check, median, printTable } from "./measure";
import { NullBus, bitsOf, standInForI2c } from "./null-bus";

const BUS_HZ = 400_000;
const ROUNDS = 15;
/** Longer than a frame, so that a key finds the display at rest, as a finger's does. */
const PAUSE_MS = 60;
const [CLICKS, CLICK_MS] = [100, 8];

class WireBus extends NullBus {
  override i2cWrite(address: number, length: number, bytes: Buffer, done: Done<number>): void {
    const due = performance.now() + (1000 * bitsOf(1 + length, 1)) / BUS_HZ;
    // Timers are too coarse for a write of a few bytes.
    const poll = (): void =>
      performance.now() < due ? void setImmediate(poll) : super.i2cWrite(address, length, bytes, done);
    poll();
  }
}

const items = [
  { type: "number", label: "Volume", icon: "mdi:volume-high", topic: "volume", max: 1000 },
  ...["Lamp", "Fan", "Pump", "Heater", "Alarm"].map((label) => ({ type: "switch", label, icon: "mdi:power" })),
];

const flows = [
  { id: "bus", type: "oled-bus" },
  { id: "display", type: "oled-display", bus: "bus" },
  ...onTab([
    { id: "ground", type: "oled-shape", display: "display", fill: true, atStart: true },
    { id: "menu", type: "oled-menu", display: "display", title: "Home", items, wires: [["chosen"], []] },
    { id: "chosen", type: "comment" },
  ]),
];

/** They end where they began. */
const STEPS = [
  ["Open, over a lit panel", "select"],
  ["Start to edit", "select"],
  ["Raise the value", "up"],
  ["Drop the edit", "back"],
  ["Scroll to the end", "up"],
  ["Move the highlight", "up"],
  ["Flip a switch", "select"],
  ["Close", "back"],
];

async function timeToGlass(nodeRed: Embedded, payload: string): Promise<number> {
  await wait(PAUSE_MS);
  const began = performance.now();
  nodeRed.send("menu", { payload });
  await nodeRed.drain();
  return performance.now() - began;
}

async function singleKeys(nodeRed: Embedded, bus: WireBus): Promise<void> {
  const results = STEPS.map(() => ({ times: [] as number[], bytes: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, [, key]] of STEPS.entries()) {
      const before = bus.bytes;
      results[at].times.push(await timeToGlass(nodeRed, key));
      results[at].bytes = bus.bytes - before;
    }
  }
  const rows = results.map(({ times, bytes }, at) => [STEPS[at][0], bytes, median(times), Math.max(...times)]);
  printTable("A menu on an SSD1306 128x64, I2C at 400 kHz", ["Key", "Bytes", "Median ms", "Longest ms"], rows);
  const isQuick = results.every(({ times, bytes }) => bytes > 0 && median(times) <= 30);
  check("a key reaches the glass in at most 30 ms", isQuick);
}

async function fastEncoder(nodeRed: Embedded): Promise<void> {
  let volume: unknown;
  nodeRed.onSend("menu", ({ payload }) => (volume = payload));
  for (const key of ["select", "select"]) await timeToGlass(nodeRed, key);
  for (let click = 0; click < CLICKS; click++) {
    await wait(CLICK_MS);
    nodeRed.send("menu", { payload: "next" });
  }
  const stopped = performance.now();
  await nodeRed.drain();
  const lagMs = performance.now() - stopped;
  await timeToGlass(nodeRed, "select");
  const head = ["Clicks", "Steps", "Last click to glass ms"];
  printTable(`An encoder at ${CLICK_MS} ms a click`, head, [[CLICKS, String(volume), lagMs]]);
  check("a fast encoder loses no step, and the glass is at most two frames behind", volume === CLICKS && lagMs <= 67);
}

async function run(): Promise<void> {
  const bus = new WireBus("main");
  standInForI2c(() => bus);
  const nodeRed = await embedNodeRed(flows);
  await wait(500);
  await singleKeys(nodeRed, bus);
  await fastEncoder(nodeRed);
  await nodeRed.stop();
  if (nodeRed.counts.failed > 0) throw new Error(`${nodeRed.counts.failed} messages failed.`);
}

/** In a process of its own, since Node-RED starts only once in each. */
export function measureMenu(): void {
  if (spawnSync(process.execPath, [__filename], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

if (require.main === module) void run();
