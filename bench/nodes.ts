import { setImmediate as nextTurn } from "node:timers/promises";
import type { FlowNode } from "../scripts/snapshots";
import { type Embedded, embedNodeRed, onTab } from "./embedded";
import { check, cpuOf, median, printTable } from "./measure";

const ROUNDS = 7;
const MESSAGES = 50_000;
const MESSAGES_A_TURN = 100;
const UPDATES = 300;

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
const eager = (id: string): FlowNode => ({ id, type: "oled-display", debounceMs: 0, maxFps: 1000 });

async function messagesASecond(nodeRed: Embedded, id: string): Promise<number> {
  const began = performance.now();
  for (let sent = 1; sent <= MESSAGES; sent++) {
    nodeRed.send(id, { payload: sent / 10 });
    if (sent % MESSAGES_A_TURN === 0) await nextTurn();
  }
  await nodeRed.drain();
  return (1000 * MESSAGES) / (performance.now() - began);
}

/** In a burst most messages are replaced before they are drawn. Here each waits for the one before. */
async function costWhenDrawn(nodeRed: Embedded, id: string): Promise<number> {
  const oneByOne = async (): Promise<void> => {
    for (const count of range(UPDATES)) {
      nodeRed.send(id, { payload: count % 100 });
      await nodeRed.drain();
    }
  };
  const costs: number[] = [];
  for (let round = 0; round < ROUNDS; round++) costs.push((await cpuOf(oneByOne)) / UPDATES);
  return median(costs);
}

async function throughput(nodeRed: Embedded): Promise<void> {
  const drawing = ["text", "bar", "chart"].map((id) => ({ id, type: `oled-${id}`, display: "display" }));
  const nodes = [{ id: "function", type: "function", func: "return msg;", outputs: 1 }, ...drawing];
  await nodeRed.deploy([{ id: "display", type: "oled-display" }, ...onTab(nodes)]);
  const rates = nodes.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { id }] of nodes.entries()) rates[at].push(await messagesASecond(nodeRed, id));
  }
  const medians = rates.map(median);
  await nodeRed.deploy([eager("display"), ...onTab(nodes)]);
  const rows: (string | number)[][] = [];
  for (const [at, { id, type }] of nodes.entries()) rows.push([type, await costWhenDrawn(nodeRed, id), medians[at]]);
  printTable("Through real nodes", ["Node", "CPU µs, one by one", "Taken in a second, in bursts"], rows);
  check("a text node takes in at least half as many messages as a Function node", medians[1] >= medians[0] / 2);
}

/** The CPU time from a message for one box of each display until all are flushed. */
async function updateCost(nodeRed: Embedded, displays: number, boxes: number): Promise<number> {
  const place = (box: number): object => ({
    left: 12 * (box % 10),
    top: 6 * Math.floor(box / 10),
    width: 12,
    height: 6,
  });
  const nodes = range(displays).flatMap((display) =>
    range(boxes).map((box) => ({
      id: `${display} ${box}`,
      type: "oled-text",
      display: `d${display}`,
      size: 6,
      ...place(box),
    })),
  );
  await nodeRed.deploy([...range(displays).map((display) => eager(`d${display}`)), ...onTab(nodes)]);
  for (const { id } of nodes) nodeRed.send(id, { payload: 0 });
  const update = async (): Promise<void> => {
    for (const count of range(UPDATES)) {
      for (const display of range(displays)) nodeRed.send(`${display} 5`, { payload: count % 100 });
      await nodeRed.drain();
    }
  };
  const costs: number[] = [];
  for (let round = 0; round < ROUNDS; round++) costs.push((await cpuOf(update)) / UPDATES);
  return median(costs);
}

async function growth(nodeRed: Embedded): Promise<void> {
  await updateCost(nodeRed, 10, 10); // warms the code up
  const rows: number[][] = [];
  for (const [displays, boxes] of [
    [1, 10],
    [1, 100],
    [10, 10],
  ])
    rows.push([displays, boxes, await updateCost(nodeRed, displays, boxes)]);
  printTable("Updating one box on each display, from message to flush", ["Displays", "Boxes on each", "CPU µs"], rows);
  check("one box of 100 costs at most twice as much as one of 10", rows[1][2] <= 2 * rows[0][2]);
}

export async function measureNodes(): Promise<void> {
  const nodeRed = await embedNodeRed([]);
  await throughput(nodeRed);
  await growth(nodeRed);
  await nodeRed.stop();
  if (nodeRed.counts.failed > 0) throw new Error(`${nodeRed.counts.failed} messages failed.`);
}
