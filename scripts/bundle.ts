import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { type BuildOptions, type Plugin, build } from "esbuild";
import { inPackage } from "../src/files/package-path";
import { nodeKinds } from "./node-kinds";

/** A sixth of the code, which only a custom module needs. */
const INIT_READER = inPackage("src/modules/init-code");

function entry(kinds: readonly string[], shared: readonly string[]): string {
  return [
    'import { register } from "./register";',
    ...kinds.map((kind) => `import { nodeType as ${kind}Node } from "./${kind}/node";`),
    ...shared.map((path, at) => `import * as shared${at} from "../${path}";`),
    `module.exports = (RED) => void register(RED, [${kinds.map((kind) => `${kind}Node`).join(", ")}]);`,
    `module.exports.shared = { ${shared.map((path, at) => `"${path}": shared${at}`).join(", ")} };`,
  ].join("\n");
}

/** Puts code in place of the files for which `codeFor` has any. That code may require the other bundle. */
function replacing(codeFor: (file: string) => string | undefined): Plugin {
  return {
    name: "replacing",
    setup(plugin) {
      plugin.onResolve({ filter: /^\.\/(index|init-code)\.js$/ }, ({ path }) => ({ path, external: true }));
      plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = codeFor(path);
        return contents === undefined ? undefined : { contents, resolveDir: dirname(path) };
      });
    },
  };
}

/** esbuild leaves regular expressions as they are, and one such character makes V8 hold the whole file at two bytes each. */
const inAscii = (code: string): string =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

async function bundle(name: string, source: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    ...source,
    absWorkingDir: inPackage(),
    write: false,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    logLevel: "error",
  });
  mkdirSync(inPackage("dist/bundle"), { recursive: true });
  writeFileSync(inPackage(`dist/bundle/${name}.js`), inAscii(outputFiles[0].text));
}

/** What Node-RED and the decoder's thread load. One file loads four times as fast as the compiled files that it joins. */
export async function buildBundles(): Promise<void> {
  const reader = resolve(INIT_READER, "read-init-code.ts");
  // The reader takes the rest from the main bundle, since a second copy of an error's class would be another class.
  const shared = new Set<string>();
  const fromMain = replacing((file) => {
    if (file.startsWith(INIT_READER)) return undefined;
    const path = relative(inPackage(), file).replaceAll("\\", "/");
    shared.add(path);
    return `module.exports = require("./index.js").shared["${path}"];`;
  });
  await bundle("init-code", { entryPoints: [reader], plugins: [fromMain] });

  const onDemand = replacing((file) =>
    file === reader
      ? 'export const readInitCode = (...all) => require("./init-code.js").readInitCode(...all);'
      : undefined,
  );
  const contents = entry(nodeKinds(), [...shared].sort());
  await bundle("index", { stdin: { contents, resolveDir: inPackage("nodes") }, plugins: [onDemand] });
  await bundle("image-worker", { entryPoints: ["src/images/worker/main.ts"] });
}
