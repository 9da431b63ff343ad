import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { prebuiltAddon } from "../../src/bus/addon";
import { inPackage } from "../../src/files/package-path";
import { NODE_HEADERS, compilerFor, targets } from "./targets";

const FLAGS = [
  ...["-O2", "-Wall", "-Wextra", "-fPIC", "-fvisibility=hidden", "-shared", "-s"],
  // The addon names no libc and uses nothing that only one of them has, so that glibc and musl both load it.
  ...["-nostdlib", "-fno-stack-protector", "-U_FORTIFY_SOURCE", "-U_TIME_BITS", "-U_FILE_OFFSET_BITS"],
  // A missing symbol then fails the load, which can be reported, instead of ending the process at its first call.
  "-Wl,-z,now",
];

const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds the addon for each target that this machine has the tools for, unless it is newer than its sources. */
export function buildAddons(): void {
  const inputs = readdirSync(inPackage("native"))
    .filter((name) => /\.[ch]$/.test(name))
    .map((name) => inPackage("native", name));
  const recipe = ["targets.ts", "build-addons.ts"].map((name) => inPackage("scripts/native", name));
  const lastChange = Math.max(...[...inputs, ...recipe].map(changedAt));
  for (const target of targets) {
    const output = prebuiltAddon(target.arch);
    if (changedAt(output) > lastChange) continue;
    const compiler = compilerFor(target);
    if (!("command" in compiler)) continue;
    const [program, ...options] = compiler.command;
    const sources = inputs.filter((path) => path.endsWith(".c"));
    mkdirSync(dirname(output), { recursive: true });
    execFileSync(program, [...options, ...target.flags, ...FLAGS, "-I", NODE_HEADERS, "-o", output, ...sources], {
      stdio: "inherit",
    });
  }
}
