import { join } from "node:path";

/** A path in the checkout. Scripts run from dist/scripts. */
export function inProject(...parts: string[]): string {
  return join(__dirname, "..", "..", ...parts);
}
