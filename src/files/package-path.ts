import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// package.json maps this name to itself, so the root is found from the bundle and from a single compiled file alike.
const ROOT = dirname(createRequire(__filename).resolve("#package"));

/** A path from the package's root. */
export function inPackage(...parts: string[]): string {
  return join(ROOT, ...parts);
}
