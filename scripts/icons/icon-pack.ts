import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inPackage } from "../../src/files/package-path";
import { ICON_PACK } from "../../src/images/assets";
import { writeAsset } from "./write-asset";

/** From mdiWeatherSunny to weather-sunny. The exported names do not say where a hyphen stands next to a digit. */
function iconName(exported: string): string {
  return exported
    .replace(/^mdi/, "")
    .replace(/(?<=.)[A-Z]|(?<=[a-zA-Z])\d/g, "-$&")
    .toLowerCase()
    .replace(/(dice-d|keyboard-f|molecule-co|language-css|language-html|plug-ccs|plug-type)-(?=\d)/, "$1")
    .replace(/(?<=^surround-sound-)\d+/, (digits) => [...digits].join("-"));
}

async function packIcons(): Promise<Buffer> {
  const exported = Object.entries<unknown>(await import("@mdi/js"));
  const lines = exported.flatMap(([name, path]) => (typeof path === "string" ? `${iconName(name)} ${path}\n` : []));
  return Buffer.from(lines.join(""));
}

export async function buildIconPack(): Promise<void> {
  await writeAsset(ICON_PACK, [require.resolve("@mdi/js"), inPackage("scripts/icons/icon-pack.ts")], packIcons);
  copyFileSync(require.resolve("@mdi/js/LICENSE"), join(dirname(ICON_PACK), "LICENSE.txt"));
  copyFileSync(inPackage("scripts/icons/Apache-2.0.txt"), join(dirname(ICON_PACK), "Apache-2.0.txt"));
}
