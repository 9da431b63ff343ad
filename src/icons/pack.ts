import { closeSync, openSync, readSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { inPackage } from "../files/package-path";
import { createCache } from "../fonts/cache";

// The pack is read a section at a time. It starts with the offset of each section and of the end, as little-endian u32.
// A section is deflated text. Icons are in the order of their keys, and an icon's index is its place in that order.
//
//   names      a line an icon
//   aliases    a line an icon: the other words that find it, joined by hyphens
//   pixelArt   a line an everyday icon: JSON of its name and its PixelArt
//   paths...   a line an icon: SVG path data in a box of 24 by 24, PATHS_A_SECTION to each section

export const ICON_PACK = inPackage("dist", "assets", "icons", "icons.pack");
export const SECTIONS = { names: 0, aliases: 1, pixelArt: 2, paths: 3 } as const;
export const PATHS_A_SECTION = 32;
export const OFFSET_BYTES = 4;

const CACHED_PATH_SECTIONS = 4;

export interface Icon {
  /** As the collection spells it, without `mdi:`. */
  readonly name: string;
  /** Below 8192, and the same on every machine. It changes only with the collection's version. */
  readonly index: number;
}

/** People write weather-sunny, weather_sunny, WeatherSunny and "weather sunny". */
export const toKey = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

export const withoutPrefix = (name: string): string => name.replace(/^\s*mdi:/i, "").trim();

export function readSection(section: number): string[] {
  const file = openSync(ICON_PACK, "r");
  const read = (offset: number, length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    readSync(file, bytes, 0, length, offset);
    return bytes;
  };
  try {
    const offsets = read(section * OFFSET_BYTES, 2 * OFFSET_BYTES);
    const [start, end] = [offsets.readUInt32LE(0), offsets.readUInt32LE(OFFSET_BYTES)];
    return inflateRawSync(read(start, end - start))
      .toString("latin1")
      .split("\n");
  } finally {
    closeSync(file);
  }
}

let names: readonly string[] | undefined;

export function iconNames(): readonly string[] {
  return (names ??= readSection(SECTIONS.names));
}

const pathSections = createCache<number, string[]>(CACHED_PATH_SECTIONS);

export function readPath({ index }: Icon): string {
  return pathSections(SECTIONS.paths + Math.floor(index / PATHS_A_SECTION), readSection)[index % PATHS_A_SECTION];
}
