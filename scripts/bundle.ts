import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, type OutputFile, build, transformSync } from "esbuild";
import { inPackage } from "../src/files/package-path";
import { ENTRY, serverParts } from "./server-parts";

const FOLDER = inPackage("dist/bundle");
const FOR_NODE = { platform: "node", target: "node20", logLevel: "error" } as const;

/** esbuild leaves regular expressions as they are, and one such character makes V8 hold the whole file at two bytes each. */
const inAscii = (code: string): string =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** `a, b as c` becomes `{ a, c: b }`. */
const asObject = (exports: string): string => `{${exports.replace(/(\S+) as ([^\s,]+)/g, "$2: $1")}}`;

/** esbuild splits only ES modules, which Node-RED cannot load, and a constructor cannot wait for. */
function asCommonJs({ path, text }: OutputFile): string {
  // Plain values, since the getters that esbuild would export slow the start, and every call from one file to another.
  const plainExports = (_: string, exports: string): string =>
    `module.exports = ${basename(path) === "index.js" ? "start" : asObject(exports)};`;
  const code = text.replaceAll('import("./', 'require("./').replace(/^export \{([^}]*)\};$/m, plainExports);
  return transformSync(code, { ...FOR_NODE, format: "cjs" }).code;
}

async function bundle(options: BuildOptions): Promise<OutputFile[]> {
  const common = { absWorkingDir: inPackage(), outdir: FOLDER, bundle: true, packages: "external" } as const;
  return (await build({ ...FOR_NODE, ...common, ...options, write: false })).outputFiles;
}

/** What Node-RED and the decoder's thread load. A bundle loads four times as fast as the compiled files that it joins. */
export async function buildBundles(): Promise<void> {
  rmSync(`${FOLDER}/parts`, { recursive: true, force: true });
  mkdirSync(`${FOLDER}/parts`, { recursive: true });
  const server = await bundle({
    entryPoints: { index: ENTRY },
    plugins: [serverParts()],
    format: "esm",
    splitting: true,
    // With a hash in its name, an update's part cannot be loaded into the older code that is still running.
    chunkNames: "parts/[name]-[hash]",
  });
  for (const file of server) writeFileSync(file.path, inAscii(asCommonJs(file)));
  const [worker] = await bundle({ entryPoints: { "image-worker": "src/images/worker/main.ts" } });
  writeFileSync(worker.path, inAscii(worker.text));
}
