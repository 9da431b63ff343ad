import type { Bitmap } from "../src/graphics/bitmap";
import { type Contender, fullFrame, ours, peer } from "./contenders";
import { check, cpuOf, median, printTable } from "./measure";
import { NullBus, bitsOf } from "./null-bus";
import { floorOf, makeWorkloads } from "./workloads";

const ROUNDS = 15;
const LOOPS_A_ROUND = 20;
const WARM_UP_LOOPS = 100;

interface Run {
  play(loops: number): Promise<void>;
  bus: NullBus;
  cpu: number[];
  /** For each frame, the times that its call held the thread, in milliseconds. */
  held: number[][];
  /** The most bits that one frame put on the wire. */
  mostBits: number;
}

async function prepare(contender: Contender, thread: "main" | "pool", frames: readonly Bitmap[]): Promise<Run> {
  const bus = new NullBus(thread);
  const show = contender(bus, frames);
  const play = async (loops: number): Promise<void> => {
    for (let at = 0; at < loops * frames.length; at++) await show(at % frames.length);
  };
  const run: Run = { play, bus, cpu: [], held: frames.map(() => []), mostBits: 0 };
  await play(WARM_UP_LOOPS);
  for (let at = 0; at < ROUNDS * frames.length; at++) {
    const [bitsBefore, began] = [bitsOf(bus.bytes, bus.transactions), performance.now()];
    const shown = show(at % frames.length);
    run.held[at % frames.length].push(performance.now() - began);
    await shown;
    run.mostBits = Math.max(run.mostBits, bitsOf(bus.bytes, bus.transactions) - bitsBefore);
  }
  bus.bytes = bus.transactions = 0;
  return run;
}

export async function compareDrivers(): Promise<void> {
  const rows: (string | number)[][] = [];
  const shares: number[] = [];
  for (const [workload, frames] of makeWorkloads()) {
    const runs = {
      ours: await prepare(ours, "main", frames),
      "oled-i2c-bus, changes": await prepare(peer("changes"), "main", frames),
      "oled-i2c-bus, frames": await prepare(peer("frames"), "main", frames),
      "full frame": await prepare(fullFrame, "main", frames),
    };
    const pooled = await prepare(ours, "pool", frames);
    const framesARound = LOOPS_A_ROUND * frames.length;
    // Taking turns spreads the machine's noise evenly.
    for (let round = 0; round < ROUNDS; round++) {
      for (const run of [...Object.values(runs), pooled])
        run.cpu.push((await cpuOf(() => run.play(LOOPS_A_ROUND))) / framesARound);
    }
    const floor = floorOf(frames);
    for (const [name, run] of Object.entries(runs)) {
      const [bytes, writes] = [run.bus.bytes, run.bus.transactions].map((total) => total / ROUNDS / framesARound);
      const rates = [100_000, 400_000].map((hz) => hz / bitsOf(bytes, writes));
      const isOurs = run === runs.ours;
      const held = Math.max(...(isOurs ? pooled : run).held.map(median));
      const stall = held + (isOurs ? 0 : run.mostBits / 400);
      const pool = isOurs ? median(pooled.cpu) - median(run.cpu) : "";
      const label = isOurs ? `${workload} (${floor.toFixed(0)})` : "";
      rows.push([label, name, bytes, bytes / floor, writes, ...rates, median(run.cpu), pool, stall.toFixed(2)]);
    }
    const peerCpu = Math.min(median(runs["oled-i2c-bus, changes"].cpu), median(runs["oled-i2c-bus, frames"].cpu));
    shares.push(median(runs.ours.cpu) / peerCpu);
  }
  const head = [
    "Workload (floor)",
    "Driver",
    "Bytes",
    "× floor",
    "Writes",
    "fps at 100 kHz",
    "fps at 400 kHz",
    "CPU µs",
    "Pool µs",
    "Stall ms",
  ];
  printTable("An SSD1306 128x64 on I2C, for each frame", head, rows);
  const listed = shares.map((share) => share.toFixed(2)).join(", ");
  check(
    `our CPU is at most half of oled-i2c-bus's better way (${listed})`,
    shares.every((share) => share <= 0.5),
  );
}
