import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Start } from "./load-probe";
import { check, median, printTable } from "./measure";

const STARTS = 11;

function start(mode: "with" | "without"): Start {
  const args = ["--expose-gc", join(__dirname, "load-probe.js"), mode];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Start;
}

export function measureLoad(): void {
  const pairs = Array.from({ length: STARTS }, () => [start("without"), start("with")]);
  const [ms, megabytes] = (["ms", "megabytes"] as const).map((figure) => {
    const [without, withPackage] = [0, 1].map((side) => median(pairs.map((pair) => pair[side][figure])));
    return [without, withPackage, withPackage - without];
  });
  const rows = [
    ["Loading, and flows starting to first line shown, ms", ...ms],
    ["Resident memory, MB", ...megabytes],
  ];
  printTable("Starting Node-RED", ["", "Alone", "With the package", "Added"], rows);
  check("the package adds at most 150 ms and 15 MB", ms[2] <= 150 && megabytes[2] <= 15);
  check(
    "text loads no image decoder",
    pairs.every(([, { decoders }]) => decoders === 0),
  );
}
