import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type BuildOptions, build } from "esbuild";
import type { NodeEditor } from "../../nodes/editor/definition";
import { PACKAGE_NAME, inPackage } from "../../src/files/package-path";
import { nodeKinds } from "../node-kinds";
import { formTemplate } from "./forms";
import { buildLocales } from "./locales";

const GLOBAL = "oledEditors";

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ ...options, bundle: true, minify: true, write: false, logLevel: "error" });
  return outputFiles[0].text;
}

async function style(name: string): Promise<string> {
  return `<style>${await bundle({ entryPoints: [inPackage("nodes/editor/styles", name)] })}</style>`;
}

const script = (code: string): string => `<script type="text/javascript">\n${code}\n</script>`;

/** `entry` is the name under which package.json lists it, which Node-RED makes part of its catalogue's name. */
async function browserCode(entry: string, options: BuildOptions): Promise<string> {
  const define = { CATALOGUE: JSON.stringify(`${PACKAGE_NAME}/${entry}`) };
  return script(await bundle({ ...options, define, format: "iife", target: "es2020" }));
}

/** The Flow Library reads definitions without running them, so data is spelled out and only functions refer. */
function spellOut(value: unknown, path: string): string {
  if (typeof value === "function") return path;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, part]) => `${key}: ${spellOut(part, `${path}.${key}`)}`)
    .join(", ")} }`;
}

function editorOf(kind: string): NodeEditor {
  return (createRequire(__filename)(`../../nodes/${kind}/editor`) as { editor: NodeEditor }).editor;
}

function registration(kind: string): string {
  const editor = editorOf(kind);
  const definition = spellOut(editor.definition, `${GLOBAL}.${kind}.definition`);
  return `${script(`RED.nodes.registerType("oled-${kind}", ${definition});`)}\n${formTemplate(kind, editor)}`;
}

function copyIcons(kinds: string[]): void {
  mkdirSync(inPackage("dist/bundle/icons"), { recursive: true });
  for (const kind of kinds) {
    const icon = inPackage("nodes", kind, "icon.svg");
    if (existsSync(icon)) copyFileSync(icon, inPackage("dist/bundle/icons", `oled-${kind}.svg`));
  }
}

/** Writes what Node-RED serves to the browser: dialogs, sidebar, locales and icons. */
export async function buildEditor(): Promise<void> {
  const kinds = nodeKinds();
  const contents = kinds.map((kind) => `export { editor as ${kind} } from "./${kind}/editor";`).join("\n");
  const dialogs = [
    await style("dialogs.css"),
    await browserCode("oled", { stdin: { contents, resolveDir: inPackage("nodes") }, globalName: GLOBAL }),
    ...kinds.map(registration),
  ];
  const sidebar = [
    await style("sidebar.css"),
    await browserCode("oled-sidebar", { entryPoints: [inPackage("nodes/editor/sidebar/index.ts")] }),
  ];
  const designer = [
    await style("designer.css"),
    await browserCode("oled", {
      entryPoints: [inPackage("nodes/screen/designer/index.ts")],
      globalName: "oledDesigner",
    }),
  ];
  writeFileSync(inPackage("dist/bundle/designer.html"), `${designer.join("\n")}\n`);
  writeFileSync(inPackage("dist/bundle/index.html"), `${dialogs.join("\n")}\n`);
  writeFileSync(inPackage("dist/bundle/sidebar.html"), `${sidebar.join("\n")}\n`);
  buildLocales(new Map(kinds.map((kind) => [kind, editorOf(kind)])));
  copyIcons(kinds);
}
