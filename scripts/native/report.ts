import { existsSync } from "node:fs";
import { prebuiltAddon } from "../../src/bus/addon";
import { listOr } from "../../src/values/errors";
import { type Target, compilerFor, targets } from "./targets";

/** What to tell someone who has packed a tarball that lacks these targets' addons. */
export function describeMissing(missing: readonly Target[]): string {
  const lacking = missing.map(compilerFor).flatMap((compiler) => ("lacking" in compiler ? compiler.lacking : []));
  return [
    `This tarball has no ready-made addon for ${listOr(missing.map(({ label }) => label))}.`,
    "There, a real panel needs a compiler (sudo apt install build-essential python3) and npm's install scripts.",
    `To pack one that needs neither, run this on Debian or Ubuntu first: sudo apt install ${[...new Set(lacking)].join(" ")}`,
  ].join("\n");
}

if (require.main === module) {
  const missing = targets.filter(({ arch }) => !existsSync(prebuiltAddon(arch)));
  if (missing.length > 0) console.warn(`\n${describeMissing(missing)}\n`);
}
