// Node parses all that it loads, so the code that many flows never run is kept in parts, which load at their first use.
// The source knows nothing of this: each import of such a file gets a stand-in with the same exports.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { inPackage } from "../src/files/package-path";
import { nodeKinds } from "./node-kinds";

/** Nearly every flow has these nodes. Each other kind is a part. */
const KINDS_AT_START = ["display", "profile", "bus", "text"];

/** These may export only functions and types. */
const FUNCTION_PARTS = [
  "src/modules/init-code/read-init-code.ts",
  "src/fonts/font-file.ts",
  "nodes/admin/fields.ts",
  "nodes/admin/live.ts",
  "nodes/admin/preview.ts",
  "nodes/admin/setup.ts",
];

export const ENTRY = "entry:index";

function entry(): string {
  const kinds = nodeKinds();
  return [
    'import { register } from "./nodes/register";',
    ...kinds.map((kind) => `import { nodeType as ${kind}Node } from "./nodes/${kind}/node";`),
    `export const start = (RED) => void register(RED, [${kinds.map((kind) => `${kind}Node`).join(", ")}]);`,
  ].join("\n");
}

/** `import()` makes esbuild split the part off. The bundler then turns it into a `require()`. */
const loader = (file: string): string =>
  `import { lazyPart } from "./src/files/lazy-part"; const part = lazyPart(() => import("part:${file}"));`;

function nodeStandIn(kind: string): string {
  return `${loader(`nodes/${kind}/node.ts`)}
    export const nodeType = {
      name: "oled-${kind}",
      get widget() { return part().nodeType.widget; },
      construct: (...all) => part().nodeType.construct(...all),
    };`;
}

function functionStandIns(file: string): string {
  const found = readFileSync(inPackage(file), "utf8").matchAll(/^export (?:async )?function (\w+)/gm);
  const standIns = [...found].map(([head, name]) => `${head}(...all) { return part().${name}(...all); }`);
  return [loader(file), ...standIns].join("\n");
}

export function serverParts(): Plugin {
  const laterKinds = nodeKinds().filter((kind) => !KINDS_AT_START.includes(kind));
  const standIns = new Map([
    ...laterKinds.map((kind) => [inPackage("nodes", kind, "node.ts"), nodeStandIn(kind)] as const),
    ...FUNCTION_PARTS.map((file) => [inPackage(file), functionStandIns(file)] as const),
  ]);
  const code = (contents: string): object => ({ contents, resolveDir: inPackage() });
  return {
    name: "server-parts",
    setup(plugin) {
      plugin.onResolve({ filter: /^(entry|part):/ }, ({ path }) => {
        const [namespace, name] = path.split(":");
        return { namespace, path: name };
      });
      plugin.onLoad({ filter: /./, namespace: "entry" }, () => code(entry()));
      // With the entry in every part, all that loads at the start is one file, and not dozens.
      plugin.onLoad({ filter: /./, namespace: "part" }, ({ path }) =>
        code(`import "${ENTRY}"; export * from "./${path}?itself";`),
      );
      plugin.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
        const standIn = suffix === "" ? standIns.get(path) : undefined;
        return standIn === undefined ? undefined : code(standIn);
      });
    },
  };
}
