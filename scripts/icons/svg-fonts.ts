import { copyFileSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Font } from "fontkit";
import { inPackage } from "../../src/files/package-path";
import { SVG_FONTS } from "../../src/images/assets";
import { writeAsset } from "./write-asset";

// prettier-ignore
const KEPT_CHARACTERS: Record<string, readonly [first: number, last: number]> = {
  latin: [0x20, 0x17f], romanian: [0x218, 0x21b], greek: [0x384, 0x3ce], cyrillic: [0x400, 0x45f],
  ukrainian: [0x490, 0x491], punctuation: [0x2010, 0x2030], indices: [0x2070, 0x2089], euro: [0x20ac, 0x20ac],
  letterlike: [0x2103, 0x2126], arrows: [0x2190, 0x2199], minus: [0x2212, 0x2212], comparisons: [0x2260, 0x2265],
};
const FONT_HEADER_BYTES = 12;
const RECORD_BYTES = 16;

type Tables = Map<string, Buffer>;

function readTables(font: Buffer): Tables {
  const tables: Tables = new Map();
  for (let index = 0; index < font.readUInt16BE(4); index++) {
    const record = font.subarray(FONT_HEADER_BYTES + index * RECORD_BYTES);
    const start = record.readUInt32BE(8);
    tables.set(record.toString("latin1", 0, 4), font.subarray(start, start + record.readUInt32BE(12)));
  }
  return tables;
}

function words(...values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer).swap32();
}

/** Leaves the checksums and search hints at zero, since the SVG renderer reads neither. */
function writeTables(tables: Tables): Buffer {
  const records = [words(0x10000, tables.size << 16, 0)];
  const bodies: Buffer[] = [];
  let start = FONT_HEADER_BYTES + tables.size * RECORD_BYTES;
  for (const [tag, table] of [...tables].sort(([a], [b]) => (a < b ? -1 : 1))) {
    records.push(Buffer.from(tag, "latin1"), words(0, start, table.length));
    const padded = Buffer.concat([table], Math.ceil(table.length / 4) * 4);
    bodies.push(padded);
    start += padded.length;
  }
  return Buffer.concat([...records, ...bodies]);
}

/** One Unicode subtable of format 12, with a group for each character. */
function characterMap(glyphs: (readonly [character: number, glyph: number])[]): Buffer {
  const groups = glyphs.flatMap(([character, glyph]) => [character, character, glyph]);
  const [oneSubtable, windowsUnicode, subtableStart, format12] = [1, (3 << 16) | 10, 12, 12 << 16];
  const subtable = [format12, 16 + groups.length * 4, 0, glyphs.length, ...groups];
  return words(oneSubtable, windowsUnicode, subtableStart, ...subtable);
}

/** fontkit's subsets are meant for PDF, and lack the tables by which a renderer finds a font and its characters. */
async function subset(path: string): Promise<Buffer> {
  const original = readFileSync(path);
  const font = (await import("fontkit")).create(original) as Font;
  const kept = font.createSubset();
  const glyphs = Object.values(KEPT_CHARACTERS)
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index))
    .filter((character) => font.hasGlyphForCodePoint(character))
    .map((character) => [character, kept.includeGlyph(font.glyphForCodePoint(character))] as const);
  const naming = [...readTables(original)].filter(([tag]) => tag === "name" || tag === "OS/2");
  return writeTables(new Map([...readTables(Buffer.from(kept.encode())), ...naming, ["cmap", characterMap(glyphs)]]));
}

export async function buildSvgFonts(): Promise<void> {
  for (const asset of SVG_FONTS) {
    const source = require.resolve(`dejavu-fonts-ttf/ttf/${basename(asset, ".gz")}`);
    await writeAsset(asset, [source, inPackage("scripts/icons/svg-fonts.ts")], () => subset(source));
  }
  copyFileSync(require.resolve("dejavu-fonts-ttf/LICENSE"), join(dirname(SVG_FONTS[0]), "LICENSE.txt"));
}
