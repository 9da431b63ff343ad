import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { inPackage } from "../files/package-path";

const ASSETS = inPackage("dist", "assets");

/** Gzipped TrueType fonts for the text in SVG pictures. */
export const SVG_FONTS = ["DejaVuSans", "DejaVuSans-Bold", "DejaVuSansMono"].map((name) =>
  join(ASSETS, "svg-fonts", `${name}.ttf.gz`),
);

export async function readAsset(path: string): Promise<Buffer> {
  return promisify(gunzip)(await readFile(path), { chunkSize: 1024 * 1024 });
}
