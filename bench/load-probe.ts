// One start of Node-RED for load.ts, with or without the package, up to its first message being done.
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { inPackage } from "../src/files/package-path";
import { embedNodeRed, onTab } from "./embedded";
import { MEGABYTE, collectGarbage } from "./measure";

export interface Start {
  ms: number;
  megabytes: number;
  decoders: number;
}

const DECODERS = /node_modules[\\/](pngjs|jpeg-js|@jsquash|@resvg|fontkit)[\\/].*\.[cm]?js$/;

async function probe(withPackage: boolean): Promise<void> {
  const flows = withPackage
    ? [{ id: "display", type: "oled-display" }, ...onTab([{ id: "node", type: "oled-text", display: "display" }])]
    : onTab([{ id: "node", type: "change", rules: [] }]);
  let workers = 0;
  process.on("worker", () => workers++);
  // A whole start varies by more than the package adds, so only the two stretches in which its code runs are timed.
  const began = performance.now();
  if (withPackage) createRequire(__filename)(inPackage("dist/bundle/index.js"));
  const loadMs = performance.now() - began;
  const nodeRed = await embedNodeRed(flows, withPackage);
  nodeRed.send("node", { payload: "Living room 21.5 °C" });
  await nodeRed.drain();
  const ms = loadMs + performance.now() - nodeRed.startingAt;
  collectGarbage();
  await sleep(300);
  const decoders = workers + Object.keys(require.cache).filter((path) => DECODERS.test(path)).length;
  const start: Start = { ms, megabytes: process.memoryUsage.rss() / MEGABYTE, decoders };
  console.log(JSON.stringify(start));
  await nodeRed.stop();
}

void probe(process.argv[2] === "with");
