import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { inPackage } from "../../src/files/package-path";
import { ICON_PACK, OFFSET_BYTES, PATHS_A_SECTION, toKey } from "../../src/icons/pack";
import type { PixelArt } from "../../src/icons/pixel-art";
import { readArt } from "./read-art";

/** From mdiWeatherSunny to weather-sunny. The exported names do not say where a hyphen stands next to a digit. */
function iconName(exported: string): string {
  return exported
    .replace(/^mdi/, "")
    .replace(/(?<=.)[A-Z]|(?<=[a-zA-Z])\d/g, "-$&")
    .toLowerCase()
    .replace(/(dice-d|keyboard-f|molecule-co|language-css|language-html|plug-ccs|plug-type)-(?=\d)/, "$1")
    .replace(/(?<=^surround-sound-)\d+/, (digits) => [...digits].join("-"));
}

async function readIcons(): Promise<{ name: string; key: string; path: string }[]> {
  return Object.entries<unknown>(await import("@mdi/js"))
    .flatMap(([exported, path]) => (typeof path === "string" ? { name: iconName(exported), path } : []))
    .map((icon) => ({ ...icon, key: toKey(icon.name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** By key, the words of an icon's aliases that its name lacks. */
function readAliases(): Map<string, string> {
  const text = readFileSync(require.resolve("@mdi/svg/meta.json"), "utf8");
  return new Map(
    (JSON.parse(text) as { name: string; aliases: string[] }[]).map(({ name, aliases }) => {
      const words = new Set(
        aliases
          .join("-")
          .toLowerCase()
          .match(/[a-z\d]+/g),
      );
      for (const word of name.split("-")) words.delete(word);
      return [toKey(name), [...words].join("-")];
    }),
  );
}

function pixelArtLines(known: readonly string[]): string[] {
  return readArt().flatMap(({ names, drawings }) =>
    names.map((name) => {
      if (!known.includes(name)) throw new Error(`The collection has no icon called ${name}`);
      return JSON.stringify([name, drawings satisfies PixelArt]);
    }),
  );
}

function joinSections(sections: readonly string[][]): Buffer {
  const bodies = sections.map((lines) => deflateRawSync(lines.join("\n")));
  const offsets = Buffer.alloc((bodies.length + 1) * OFFSET_BYTES);
  let end = offsets.length;
  offsets.writeUInt32LE(end);
  bodies.forEach(({ length }, at) => offsets.writeUInt32LE((end += length), (at + 1) * OFFSET_BYTES));
  return Buffer.concat([offsets, ...bodies]);
}

export async function buildIconPack(): Promise<void> {
  const [icons, aliases] = [await readIcons(), readAliases()];
  const names = icons.map(({ name }) => name);
  const sections = [names, icons.map(({ key }) => aliases.get(key) ?? ""), pixelArtLines(names)];
  for (let first = 0; first < icons.length; first += PATHS_A_SECTION) {
    sections.push(icons.slice(first, first + PATHS_A_SECTION).map(({ path }) => path));
  }
  mkdirSync(dirname(ICON_PACK), { recursive: true });
  writeFileSync(ICON_PACK, joinSections(sections));
  copyFileSync(require.resolve("@mdi/js/LICENSE"), join(dirname(ICON_PACK), "LICENSE.txt"));
  copyFileSync(inPackage("scripts/icons/Apache-2.0.txt"), join(dirname(ICON_PACK), "Apache-2.0.txt"));
}
