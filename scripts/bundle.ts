import { type BuildOptions, build } from "esbuild";
import { inPackage } from "../src/files/package-path";
import { nodeKinds } from "./node-kinds";

function entry(kinds: readonly string[]): string {
  return [
    'import { register } from "./register";',
    ...kinds.map((kind) => `import { nodeType as ${kind}Node } from "./${kind}/node";`),
    `module.exports = (RED) => void register(RED, [${kinds.map((kind) => `${kind}Node`).join(", ")}]);`,
  ].join("\n");
}

/** What Node-RED and the decoder's thread load. One file loads four times as fast as the compiled files that it joins. */
export async function buildBundles(): Promise<void> {
  const bundle = (name: string, source: BuildOptions): Promise<unknown> =>
    build({
      ...source,
      absWorkingDir: inPackage(),
      outfile: `dist/bundle/${name}.js`,
      bundle: true,
      packages: "external",
      platform: "node",
      target: "node20",
      logLevel: "error",
    });
  await bundle("index", { stdin: { contents: entry(nodeKinds()), resolveDir: inPackage("nodes") } });
  await bundle("image-worker", { entryPoints: ["src/images/worker/main.ts"] });
}
