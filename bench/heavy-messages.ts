import { getHeapStatistics } from "node:v8";
import { type Embedded, onTab } from "./embedded";
import { MEGABYTE, check, collectGarbage, printTable } from "./measure";

const BOXES = 1000;
const BALLAST_BYTES = 5 * MEGABYTE;
const MOST_GROWTH_MB = 20;
/** What V8 allows in all, with `--max-old-space-size=256`, is a little more. */
const LARGEST_HEAP_MB = 330;
/** Node-RED itself holds a message until it is done. */
const MESSAGES_A_FLUSH = 5;

/** With these seven nodes, none has so many boxes that they merge. */
const values: Record<string, unknown> = {
  text: "The door is open",
  image: "mdi:home",
  bar: 40,
  chart: [1, 3, 2],
  shape: true,
  qr: "https://nodered.org",
  readings: { temperature: 21.5 },
};

/** The ways in which a message carries much that its box has no use for. */
const ballasts: ((value: unknown) => object)[] = [
  (value) => ({ payload: { value }, history: { samples: new Array<number>(BALLAST_BYTES / 8).fill(0.5) } }),
  (value) => ({ payload: { value }, photo: Buffer.alloc(BALLAST_BYTES, 1) }),
  (value) => ({ payload: { value, photo: Buffer.alloc(BALLAST_BYTES, 1) } }),
  (value) => {
    // A slice of a text or of a Buffer keeps the whole alive.
    const page = (typeof value === "string" ? value : "").padEnd(BALLAST_BYTES, "x");
    return {
      payload: { value: typeof value === "string" ? page.slice(0, value.length) : value },
      topic: page.slice(-40),
      header: Buffer.alloc(BALLAST_BYTES, 1).subarray(0, 16),
    };
  },
];

function megabytesInUse(): number[] {
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return [heapUsed / MEGABYTE, external / MEGABYTE];
}

export async function soakHeavyMessages(nodeRed: Embedded): Promise<void> {
  const ids = Object.keys(values);
  const nodes = ids.map((id) => ({ id, type: `oled-${id}`, display: "virtual", property: "payload.value" }));
  await nodeRed.deploy([{ id: "virtual", type: "oled-display", debounceMs: 0, maxFps: 1000 }, ...onTab(nodes)]);
  const [before, failedBefore] = [megabytesInUse(), nodeRed.counts.failed];
  for (let box = 0; box < BOXES; box++) {
    const id = ids[box % ids.length];
    const oled = { left: box % 50, top: Math.floor(box / 50), width: 40, height: 40 };
    nodeRed.send(id, { ...ballasts[box % ballasts.length](values[id]), oled });
    if ((box + 1) % MESSAGES_A_FLUSH === 0) await nodeRed.drain();
  }
  const after = megabytesInUse();
  const growth = after[0] + after[1] - before[0] - before[1];

  printTable(
    "1,000 boxes, each from a message with an unrelated 5 MB",
    ["", "Heap MB", "Buffers MB"],
    [
      ["Before", ...before],
      ["After", ...after],
    ],
  );
  check("the heap is limited to 256 MB", getHeapStatistics().heap_size_limit <= LARGEST_HEAP_MB * MEGABYTE);
  check(
    `all were drawn, and left heap and Buffers within ${MOST_GROWTH_MB} MB of where they began`,
    nodeRed.counts.failed === failedBefore && growth <= MOST_GROWTH_MB,
  );
}
