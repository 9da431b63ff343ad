// `npm run bench`. Name parts to run only those: `npm run bench -- drivers`.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { measureColor } from "./color";
import { measureDashboard } from "./dashboard";
import { compareDrivers } from "./drivers";
import { measureLoad } from "./load";
import { measureMenu } from "./menu";
import { measureNodes } from "./nodes";
import { measureStalls } from "./stalls";

const parts = {
  drivers: compareDrivers,
  color: measureColor,
  load: measureLoad,
  menu: measureMenu,
  nodes: measureNodes,
  dashboard: measureDashboard,
  stalls: measureStalls,
};

const ONE_PART = "--part";

/** Each part gets a process, since one can start Node-RED only once, and no part should warm or fill it for the next. */
function runParts(names: string[]): void {
  const unknown = names.find((name) => !(name in parts));
  if (unknown) throw new Error(`The benchmark has no part "${unknown}". It has ${Object.keys(parts).join(", ")}.`);
  console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform} ${process.arch}, Node ${process.version}`);
  for (const name of Object.keys(parts).filter((part) => names.length === 0 || names.includes(part))) {
    const { status } = spawnSync(process.execPath, [__filename, ONE_PART, name], { stdio: "inherit" });
    if (status !== 0) process.exitCode = 1;
  }
}

const words = process.argv.slice(2);
if (words[0] === ONE_PART) void parts[words[1] as keyof typeof parts]();
else runParts(words);
