import { PNG } from "pngjs";
import type { Bitmap } from "../src/graphics/bitmap";
import type { NodeRedProcess } from "./node-red-process";

export type FlowNode = { id: string; type: string } & Record<string, unknown>;

/** The flows, and a tab that serves the picture of each of their displays. */
export function withSnapshots(flows: readonly FlowNode[]): FlowNode[] {
  const z = "snapshots";
  const routes = flows
    .filter(({ type }) => type === "oled-display")
    .flatMap(({ id }) => [
      { id: `get ${id}`, z, type: "http in", method: "get", url: `/snapshot/${id}`, wires: [[`shoot ${id}`]] },
      { id: `shoot ${id}`, z, type: "oled-snapshot", display: id, wires: [["answer"]] },
    ]);
  const placed = [...routes, { id: "answer", z, type: "http response", wires: [] }].map((node) => ({
    ...node,
    x: 0,
    y: 0,
  }));
  return [...flows, { id: z, type: "tab", label: "Snapshots" }, ...placed];
}

export function readGreyPng(png: Buffer): Bitmap {
  const { width, height, data } = PNG.sync.read(png);
  return { width, height, data: Uint8Array.from({ length: width * height }, (_, at) => data[4 * at]) };
}

export async function fetchSnapshot({ url }: NodeRedProcess, displayId: string): Promise<Bitmap> {
  const response = await fetch(`${url}/snapshot/${displayId}`);
  if (!response.ok) throw new Error(`No snapshot of ${displayId}: ${response.status}`);
  return readGreyPng(Buffer.from(await response.arrayBuffer()));
}
