import { PNG } from "pngjs";
import type { Bitmap } from "../src/graphics/bitmap";
import { toPicture } from "../src/images/pixels";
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

/** With three planes, if it is of a colour panel. */
export function readSnapshot(png: Buffer): Bitmap {
  const decoded = PNG.sync.read(png);
  return toPicture(decoded, decoded.color ? 3 : 1).bitmap;
}

export async function fetchSnapshot({ url }: NodeRedProcess, displayId: string): Promise<Bitmap> {
  const response = await fetch(`${url}/snapshot/${displayId}`);
  if (!response.ok) throw new Error(`No snapshot of ${displayId}: ${response.status}`);
  return readSnapshot(Buffer.from(await response.arrayBuffer()));
}
