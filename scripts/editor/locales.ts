import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { inPackage } from "../../src/files/package-path";
import { readWithParts } from "./forms";

/** Node-RED wants one catalogue beside each entry, and these are the files of a language that go into it. */
const CATALOGUES = {
  index: ["index", "fields", "flow-nodes", "config-nodes"],
  sidebar: ["index", "sidebar"],
};

function joinCatalogue(language: string, files: string[]): string {
  const sections = files.flatMap((file) => {
    const { oled } = JSON.parse(readFileSync(inPackage("locales", language, `${file}.json`), "utf8")) as {
      oled: object;
    };
    return Object.entries(oled);
  });
  return JSON.stringify({ oled: Object.fromEntries(sections) });
}

function help(language: string, kind: string): string {
  const folder = inPackage("locales", language, "help");
  const text = readWithParts(`${folder}/${kind}.html`, `${folder}/parts`);
  return `<script type="text/html" data-help-name="oled-${kind}">\n${text}</script>\n`;
}

export function buildLocales(kinds: string[]): void {
  const languages = readdirSync(inPackage("locales"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name: language } of languages) {
    const folder = inPackage("dist/bundle/locales", language);
    mkdirSync(folder, { recursive: true });
    for (const [entry, files] of Object.entries(CATALOGUES)) {
      writeFileSync(`${folder}/${entry}.json`, joinCatalogue(language, files));
    }
    writeFileSync(`${folder}/index.html`, kinds.map((kind) => help(language, kind)).join(""));
  }
}
