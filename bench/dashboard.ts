// What readings, clocks and screens cost, in a real Node-RED.
import { createHook } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import type { FlowNode } from "../scripts/snapshots";
import { type Embedded, embedNodeRed, onTab } from "./embedded";
import { check, cpuOf, median, printTable } from "./measure";
import { NullBus, standInForI2c } from "./null-bus";

const [ROUNDS, UPDATES] = [7, 300];
const WATCHED_MINUTES = 2;
/** Timers this close together are one waking. */
const ONE_WAKING_MS = 50;

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
const bus = new NullBus("main");
const onI2c = (nodes: FlowNode[], display: object = {}): FlowNode[] => [
  { id: "bus", type: "oled-bus" },
  { id: "display", type: "oled-display", bus: "bus", refreshSeconds: 0, ...display },
  ...onTab(nodes.map((node) => ({ display: "display", ...node }))),
];

async function bytesFor(nodeRed: Embedded, id: string, payload: unknown): Promise<number> {
  const before = bus.bytes;
  nodeRed.send(id, { payload, units: { temperature: "°C", humidity: "%", pressure: "hPa" } });
  await nodeRed.drain();
  return bus.bytes - before;
}

async function changedReading(nodeRed: Embedded): Promise<void> {
  await nodeRed.deploy(onI2c([{ id: "six", type: "oled-readings" }]));
  const payload = { temperature: 21.5, humidity: 48, pressure: 1013, battery: 97, power: 250, voltage: 230 };
  await bytesFor(nodeRed, "six", payload);
  const rows: [string, number, number][] = [];
  for (const [name, step] of [
    ["temperature", 0.1],
    ["humidity", 1],
    ["power", 137],
  ] as const) {
    const costs: number[] = [];
    for (let count = 0; count < 20; count++) {
      payload[name] = Number((payload[name] + step).toFixed(1));
      costs.push(await bytesFor(nodeRed, "six", payload));
    }
    rows.push([`${name}, by ${step}`, median(costs), Math.max(...costs)]);
  }
  printTable("One changed reading of six, on I2C", ["What changes", "Median bytes", "Most bytes"], rows);
  check(
    "one changed value among six costs at most 60 bytes",
    rows.every(([, usual, most]) => usual > 0 && most <= 60),
  );
}

async function screenOf(nodeRed: Embedded, count: number): Promise<[items: number, cpu: number]> {
  const place = (at: number): object => ({ left: 12 * (at % 10), top: 6 * Math.floor(at / 10), width: 12, height: 6 });
  const items = range(count).map((at) => ({ type: "text", property: `payload.v${at}`, size: 6, ...place(at) }));
  const display = { id: "display", type: "oled-display", debounceMs: 0, maxFps: 1000 };
  await nodeRed.deploy([display, ...onTab([{ id: "screen", type: "oled-screen", display: "display", items }])]);
  nodeRed.send("screen", { payload: Object.fromEntries(range(count).map((at) => [`v${at}`, 0])) });
  const update = async (): Promise<void> => {
    for (const value of range(UPDATES)) {
      nodeRed.send("screen", { payload: { v5: value % 100 } });
      await nodeRed.drain();
    }
  };
  const costs: number[] = [];
  for (let round = 0; round < ROUNDS; round++) costs.push((await cpuOf(update)) / UPDATES);
  return [count, median(costs)];
}

async function screens(nodeRed: Embedded): Promise<void> {
  for (const count of [100, 10, 100]) await screenOf(nodeRed, count); // warms the code up
  const rows = [await screenOf(nodeRed, 10), await screenOf(nodeRed, 100)];
  printTable("Updating one item of a screen, from message to flush", ["Items", "CPU µs"], rows);
  check("one item of 100 costs at most twice as much as one of 10", rows[1][1] <= 2 * rows[0][1]);

  // Each item turns over an eighth of the panel, so one flush is one write, and more flushes would be more.
  const items = range(8).map((at) => ({ type: "bar", top: 8 * at, height: 8, border: false }));
  await nodeRed.deploy(onI2c([{ id: "screen", type: "oled-screen", items }], { debounceMs: 0 }));
  for (const payload of [100, 0]) await bytesFor(nodeRed, "screen", payload);
  const before = bus.transactions;
  await bytesFor(nodeRed, "screen", 100);
  check("a message that changes eight items is one flush", bus.transactions - before === 1);
}

async function clock(nodeRed: Embedded): Promise<void> {
  const text = { id: "clock", type: "oled-text", propertyType: "date", dateFormat: "HH:mm" };
  await nodeRed.deploy(onI2c([text]));
  await sleep(2000);
  const [timers, fired] = [new Set<number>(), [] as number[]];
  const hook = createHook({
    init: (id, type) => void (type === "Timeout" && timers.add(id)),
    before: (id) => void (timers.has(id) && fired.push(performance.now())),
  });
  // The clock's first timer was set before the hook, so the count starts after it.
  const started = sleep(61_000 - (Date.now() % 60_000));
  const ended = sleep(61_000 - (Date.now() % 60_000) + WATCHED_MINUTES * 60_000);
  hook.enable();
  await started;
  fired.length = 0;
  await ended;
  hook.disable();
  const wakings = fired.filter((time, at) => at === 0 || time - fired[at - 1] > ONE_WAKING_MS).length;
  printTable(
    "An HH:mm clock, with the refresh off",
    ["Minutes", "Wakings", "Timers"],
    [[WATCHED_MINUTES, wakings, fired.length]],
  );
  check("a clock wakes the process once a minute", wakings === WATCHED_MINUTES);
}

/** Counts the uses of Intl, and of the methods that reach its data, until the result is called. */
function watchIntl(): () => number {
  let uses = 0;
  const undo: (() => void)[] = [];
  const watch = (holder: object, name: string): void => {
    const original = Reflect.get(holder, name) as unknown;
    Object.defineProperty(holder, name, { configurable: true, get: () => (uses++, original) });
    undo.push(() => Object.defineProperty(holder, name, { value: original, writable: true }));
  };
  for (const name of Object.getOwnPropertyNames(Intl)) watch(Intl, name);
  for (const { prototype } of [String, Number, Date]) {
    for (const name of Object.getOwnPropertyNames(prototype)) if (/locale/i.test(name)) watch(prototype, name);
  }
  return () => (undo.forEach((restore) => restore()), uses);
}

async function withoutDates(nodeRed: Embedded): Promise<void> {
  const kinds = ["readings", "text", "bar", "chart"];
  const uses = watchIntl();
  await nodeRed.deploy(onI2c(kinds.map((id) => ({ id, type: `oled-${id}` }))));
  for (const id of kinds) await bytesFor(nodeRed, id, id === "readings" ? { b: 1234.5, a: "on" } : 21.5);
  check("a flow with no date uses no Intl data", uses() === 0);
}

export async function measureDashboard(): Promise<void> {
  // One bus counts through all the deploys.
  bus.close = (done) => done(undefined);
  standInForI2c(() => bus);
  const nodeRed = await embedNodeRed([]);
  for (const part of [withoutDates, changedReading, screens, clock]) await part(nodeRed);
  await nodeRed.stop();
  if (nodeRed.counts.failed > 0) throw new Error(`${nodeRed.counts.failed} messages failed.`);
}
