import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { ICON_PACK } from "../../src/images/assets";

export async function buildIconPack(): Promise<void> {
  const paths = Object.entries(await import("@mdi/js")).filter(([name]) => name.startsWith("mdi"));
  const lines = paths.map(
    ([name, path]) =>
      `${name
        .slice(3)
        .replace(/(?<=.)[A-Z]|(?<=[a-zA-Z])\d/g, "-$&")
        .toLowerCase()} ${path as string}\n`,
  );
  mkdirSync(dirname(ICON_PACK), { recursive: true });
  writeFileSync(ICON_PACK, gzipSync(lines.join(""), { level: 9 }));
}
