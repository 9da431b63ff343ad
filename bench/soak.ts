// `npm run soak`: a long life in a few minutes, on a real Node-RED with an I2C bus that comes and goes.
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { FlowNode } from "../scripts/snapshots";
import { type Embedded, embedNodeRed, onTab } from "./embedded";
import { soakHeavyMessages } from "./heavy-messages";
import { MEGABYTE, check, collectGarbage, printTable } from "./measure";
import { NullBus, standInForI2c } from "./null-bus";

const DEPLOYS = 200;
const MESSAGES_A_DEPLOY = 5000;
const MESSAGES_A_TURN = 100;
const SAMPLES = 10;
const WARM_UP_SAMPLES = 3;
const MOST_HEAP_GROWTH_MB = 1;

let isUnplugged = false;

class LooseBus extends NullBus {
  override i2cWrite(...call: Parameters<NullBus["i2cWrite"]>): void {
    if (isUnplugged) call[3](Object.assign(new Error("no answer"), { code: "EREMOTEIO" }), 0);
    else super.i2cWrite(...call);
  }
}

const icons = ["mdi:home", "mdi:bell", "mdi:wifi"];
const messages: Record<string, (count: number) => object> = {
  text: (count) => ({ payload: `Reading ${count}, in a line that has to scroll` }),
  bar: (count) => ({ payload: count % 101 }),
  chart: (count) => ({ payload: Math.sin(count) }),
  shape: (count) => ({ oled: { left: count % 127, top: count % 61, width: 1, height: 1 } }),
  notice: (count) => ({
    payload: count,
    oled: { id: `notice ${count % 7}`, page: `page ${count % 3}`, lifetimeSeconds: 0.05 },
  }),
  image: (count) => ({ payload: icons[count % icons.length] }),
  contrast: (count) => ({ payload: count % 256 }),
  page: () => ({ payload: "next" }),
};

/** Each version differs, so that a partial deploy has something to restart. */
function flowsOf(version: number): FlowNode[] {
  const settings: Record<string, object> = {
    text: { overflow: "scroll", top: version % 2 },
    notice: { type: "oled-text" },
    image: { width: 16, height: 16 },
    contrast: { fadeMs: 20 },
  };
  const nodes = Object.keys(messages).map((id) => ({ id, type: `oled-${id}`, display: "display", ...settings[id] }));
  const snapshot = { id: "snapshot", type: "oled-snapshot", display: "display", onChange: true };
  const display = { id: "display", type: "oled-display", bus: "bus", refreshSeconds: 0.2, pixelShiftSeconds: 0.1 };
  return [{ id: "bus", type: "oled-bus" }, display, ...onTab([...nodes, snapshot])];
}

async function play(nodeRed: Embedded, hasOutage: boolean): Promise<void> {
  const ids = Object.keys(messages);
  for (let at = 0; at < MESSAGES_A_DEPLOY; at++) {
    const id = ids[at % ids.length];
    nodeRed.send(id, messages[id](nodeRed.counts.sent));
    if (at % MESSAGES_A_TURN !== 0) continue;
    isUnplugged = hasOutage && at < MESSAGES_A_DEPLOY / 2;
    await sleep(4);
  }
  await nodeRed.drain();
}

/** Taken when the display is at rest, so that one sample is like another. */
async function sample(nodeRed: Embedded): Promise<number[]> {
  nodeRed.send("text", { payload: "At rest" });
  await sleep(600);
  // The decoder's worker ends when it is idle, and takes its handles along.
  nodeRed.send("image", { payload: "mdi:home", oled: { threshold: nodeRed.counts.sent % 251 } });
  await nodeRed.drain();
  await sleep(100);
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const listenersOn = (emitter: NodeJS.EventEmitter): number =>
    emitter.eventNames().reduce((sum: number, name) => sum + emitter.listenerCount(name), 0);
  const handles = readdirSync("/proc/self/fd").length;
  return [(heapUsed + arrayBuffers) / MEGABYTE, handles, timers, listenersOn(nodeRed.events) + listenersOn(process)];
}

async function soak(): Promise<void> {
  standInForI2c(() => new LooseBus("pool"));
  const nodeRed = await embedNodeRed(flowsOf(0));
  const rows: number[][] = [];
  let outages = 0;
  for (let deploy = 1; deploy <= DEPLOYS; deploy++) {
    const hasOutage = deploy % 10 === 3;
    if (hasOutage) outages++;
    await nodeRed.deploy(flowsOf(deploy), ["full", "flows", "nodes"][deploy % 3]);
    await play(nodeRed, hasOutage);
    if (deploy % (DEPLOYS / SAMPLES) === 0)
      rows.push([deploy * MESSAGES_A_DEPLOY, deploy, outages, ...(await sample(nodeRed))]);
  }

  printTable("Soak", ["Messages", "Deploys", "Outages", "Heap MB", "Handles", "Timers", "Listeners"], rows);
  const [warm, last] = [rows[WARM_UP_SAMPLES - 1], rows[SAMPLES - 1]];
  const { sent, done, failed } = nodeRed.counts;
  check(`the heap grew by less than ${MOST_HEAP_GROWTH_MB} MB after warm-up`, last[3] - warm[3] < MOST_HEAP_GROWTH_MB);
  // A flush that is just due holds one timer more.
  check("handles, timers and listeners are flat", last[4] <= warm[4] && last[5] <= warm[5] + 1 && last[6] <= warm[6]);
  check(
    `every message was done, and each outage failed one (${failed} in ${outages})`,
    sent === done && failed === outages,
  );

  await soakHeavyMessages(nodeRed);
  await nodeRed.stop();
}

void soak();
