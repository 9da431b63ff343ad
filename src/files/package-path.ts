import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// package.json maps this name to itself, so the root is found from the bundle and from a single compiled file alike.
const load = createRequire(__filename);
const ROOT = dirname(load.resolve("#package"));

export const PACKAGE_NAME = (load("#package") as { name: string }).name;

/** A path from the package's root. */
export function inPackage(...parts: string[]): string {
  return join(ROOT, ...parts);
}
