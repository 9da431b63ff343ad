// `npm run bench`. Name parts to run only those: `npm run bench -- drivers`.
import { cpus } from "node:os";
import { measureColor } from "./color";
import { measureDashboard } from "./dashboard";
import { compareDrivers } from "./drivers";
import { measureLoad } from "./load";
import { measureMenu } from "./menu";
import { measureNodes } from "./nodes";

const parts = {
  drivers: compareDrivers,
  color: measureColor,
  load: measureLoad,
  menu: measureMenu,
  nodes: measureNodes,
  dashboard: measureDashboard,
};

async function run(names: string[]): Promise<void> {
  console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform} ${process.arch}, Node ${process.version}`);
  for (const [name, part] of Object.entries(parts)) if (names.length === 0 || names.includes(name)) await part();
}

void run(process.argv.slice(2));
