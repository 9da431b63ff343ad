// `npm start`: Node-RED on this checkout, with a demo. What the user changes stays in .demo/, which git ignores.
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { inPackage } from "../src/files/package-path";
import { toError } from "../src/values/errors";
import { integer, readSetting } from "../src/values/settings";
import { startNodeRed } from "./node-red-process";

async function start(): Promise<void> {
  const port = readSetting(integer(1880, 1, 65535), process.env.PORT, "PORT");
  const userDir = inPackage(".demo");
  const flowFile = inPackage(".demo", "flows.json");
  mkdirSync(userDir, { recursive: true });
  if (!existsSync(flowFile)) copyFileSync(inPackage("scripts", "demo", "flows.json"), flowFile);

  const editorTheme = { tours: false, page: { scripts: [inPackage("dist", "scripts", "demo", "open-sidebar.js")] } };
  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stopping.abort());
  const onOutput = (text: string): void => void process.stdout.write(text);
  const nodeRed = await startNodeRed({ userDir, port, settings: { editorTheme }, onOutput, signal: stopping.signal });
  console.log(`\nThe demo runs at ${nodeRed.url}/ and Ctrl+C stops it.\n`);
  await nodeRed.exited;
}

start().catch((error: unknown) => {
  console.error(toError(error).message.split("\n")[0]);
  process.exitCode = 1;
});
