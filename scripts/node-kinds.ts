import { existsSync, readdirSync } from "node:fs";
import { inPackage } from "../src/files/package-path";

/** The palette shows nodes in the order of their registration. Any that is not listed follows these. */
const PALETTE_ORDER = [
  "readings",
  "system",
  "screen",
  "text",
  "image",
  "bar",
  "chart",
  "shape",
  "qr",
  "menu",
  "buttons",
  "clear",
  "page",
  "contrast",
  "power",
];

/** Every folder of nodes/ that holds a node. */
export function nodeKinds(): string[] {
  const kinds = readdirSync(inPackage("nodes")).filter((kind) => existsSync(inPackage("nodes", kind, "node.ts")));
  return [...new Set([...PALETTE_ORDER, ...kinds])];
}
