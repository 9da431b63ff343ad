import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import type { NodeEditor } from "../../nodes/editor/definition";
import { inPackage } from "../../src/files/package-path";
import { readWithParts } from "./forms";

interface Words {
  [key: string]: string | Words;
}

function merge(into: Words, more: Words): Words {
  for (const [key, value] of Object.entries(more)) {
    into[key] = typeof value === "string" ? value : merge((into[key] ?? {}) as Words, value);
  }
  return into;
}

/** Node-RED wants one catalogue beside each entry, and these are the files of a language that go into it. */
function catalogueFiles(language: string): Record<string, string[]> {
  const ofNodes = readdirSync(inPackage("locales", language, "nodes")).map((file) => `nodes/${file}`);
  return { index: ["index.json", "fields.json", ...ofNodes], sidebar: ["index.json", "sidebar.json"] };
}

function joinCatalogue(language: string, files: string[]): string {
  const read = (file: string): Words => JSON.parse(readFileSync(inPackage("locales", language, file), "utf8")) as Words;
  return JSON.stringify(files.map(read).reduce(merge, {}));
}

function help(language: string, kind: string, { schema }: NodeEditor): string {
  const folder = inPackage("locales", language, "help");
  const keys = Object.keys(schema).map((name) => `<code>${name}</code>`);
  const text = readWithParts(`${folder}/${kind}.html`, `${folder}/parts`).replace("<oled-keys />", keys.join(", "));
  return `<script type="text/html" data-help-name="oled-${kind}">\n${text}</script>\n`;
}

export function buildLocales(editors: ReadonlyMap<string, NodeEditor>): void {
  const languages = readdirSync(inPackage("locales"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name: language } of languages) {
    const folder = inPackage("dist/bundle/locales", language);
    mkdirSync(folder, { recursive: true });
    for (const [entry, files] of Object.entries(catalogueFiles(language))) {
      writeFileSync(`${folder}/${entry}.json`, joinCatalogue(language, files));
    }
    writeFileSync(`${folder}/index.html`, [...editors].map(([kind, editor]) => help(language, kind, editor)).join(""));
  }
}
