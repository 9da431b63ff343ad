// The examples as the gallery runs them: on virtual displays, and with made-up figures in place of this machine's.
import { readFileSync, readdirSync } from "node:fs";
import { inPackage } from "../../src/files/package-path";
import { UNITS } from "../../src/system/figures";
import type { FlowNode } from "../snapshots";

const FIGURES = { ip: "192.168.1.20", cpu: 34, temperature: 48.3, memory: 61, disk: 27, uptime: 273_600, host: "pi" };

function sending({ id, z, wires }: FlowNode, values: Record<string, unknown>): FlowNode {
  const props = Object.entries(values).map(([name, value]) => ({ p: name, v: JSON.stringify(value), vt: "json" }));
  const [{ v: payload }] = props;
  return { id, z, type: "inject", once: true, props, payload, payloadType: "json", x: 0, y: 0, wires };
}

function staged(node: FlowNode): FlowNode[] {
  if (["oled-bus", "mqtt-broker", "mqtt out"].includes(node.type)) return [];
  if (node.type === "oled-system" || node.type === "mqtt in")
    return [sending(node, { payload: FIGURES, units: UNITS })];
  if (node.type === "oled-buttons") return [sending(node, { payload: "open" })];
  return [node.type === "oled-display" ? { ...node, bus: "" } : node];
}

/** By name. The one that needs Dashboard's nodes is left out. */
export function stagedExamples(): [name: string, flows: FlowNode[]][] {
  const files = readdirSync(inPackage("examples")).filter((file) => !file.includes("Dashboard"));
  return files.map((file) => [
    file.replace(".json", ""),
    (JSON.parse(readFileSync(inPackage("examples", file), "utf8")) as FlowNode[]).flatMap(staged),
  ]);
}
