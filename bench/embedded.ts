import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { EventEmitter } from "node:stream";
import { linkPackages } from "../scripts/node-red-process";
import type { FlowNode } from "../scripts/snapshots";

interface NodeRed {
  init(server: unknown, settings: object): void;
  start(): Promise<void>;
  stop(): Promise<void>;
  events: EventEmitter;
  hooks: {
    add(name: "onComplete", hook: (event: { error?: Error }) => void): void;
    add(name: "onSend", hook: (events: { source: { id: string }; msg: { payload?: unknown } }[]) => void): void;
  };
  nodes: { getNode(id: string): { receive(msg: object): void } };
  runtime: { flows: { setFlows(options: object): Promise<unknown> } };
}

export interface Embedded {
  events: EventEmitter;
  /** When the first flows began to start. */
  startingAt: number;
  /** How many messages have been sent, are done, and failed. */
  counts: { sent: number; done: number; failed: number };
  send(id: string, msg: object): void;
  /** Hears what a node sends along its wires. */
  onSend(id: string, listener: (msg: { payload?: unknown }) => void): void;
  /** Resolves when every message that was sent is done. */
  drain(): Promise<void>;
  deploy(flows: readonly FlowNode[], type?: string): Promise<void>;
  stop(): Promise<void>;
}

/** Puts flow nodes on a tab. */
export function onTab(nodes: readonly FlowNode[]): FlowNode[] {
  return [{ id: "tab", type: "tab" }, ...nodes.map((node) => ({ z: "tab", x: 0, y: 0, wires: [], ...node }))];
}

/** A real Node-RED inside this process, so that its memory and its nodes are within reach. It listens on no port. */
export async function embedNodeRed(flows: readonly FlowNode[], withPackage = true): Promise<Embedded> {
  const RED = createRequire(__filename)("node-red") as NodeRed;
  const userDir = mkdtempSync(join(tmpdir(), "oled-bench-"));
  linkPackages(userDir, withPackage ? undefined : {});
  writeFileSync(join(userDir, "flows.json"), JSON.stringify(flows));
  const quiet = { logging: { console: { level: "off" } }, telemetry: { enabled: false }, credentialSecret: false };
  RED.init(createServer(), { userDir, flowFile: "flows.json", ...quiet });

  const counts = { sent: 0, done: 0, failed: 0 };
  let onDrained: (() => void) | undefined;
  RED.hooks.add("onComplete", ({ error }) => {
    if (error) counts.failed++;
    if (++counts.done === counts.sent) onDrained?.();
  });
  let startingAt = 0;
  RED.events.once("flows:starting", () => (startingAt = performance.now()));
  await Promise.all([once(RED.events, "flows:started"), RED.start()]);
  return {
    events: RED.events,
    startingAt,
    counts,
    send(id, msg) {
      counts.sent++;
      RED.nodes.getNode(id).receive(msg);
    },
    onSend(id, listener) {
      RED.hooks.add("onSend", (events) => events.forEach(({ source, msg }) => source.id === id && listener(msg)));
    },
    drain: () => new Promise((resolve) => (counts.done === counts.sent ? resolve() : (onDrained = resolve))),
    async deploy(next, deploymentType = "full") {
      const options = { flows: { flows: structuredClone(next) }, deploymentType };
      await Promise.all([once(RED.events, "flows:started"), RED.runtime.flows.setFlows(options)]);
    },
    async stop() {
      await RED.stop();
      rmSync(userDir, { recursive: true, force: true });
    },
  };
}
