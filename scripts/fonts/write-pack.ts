import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Glyph, Glyphs } from "../../src/fonts/glyph";
import type { Kerning } from "../../src/fonts/kerning";
import type { Outline, Outlines } from "../../src/fonts/outline";
import { INDEX_ENTRY_BYTES, PACK_FOLDER, PAGE_BITS, SEGMENT_KINDS } from "../../src/fonts/pack";

// src/fonts/pack.ts describes the format.

function bitmapRecord(glyph: Glyph): Buffer {
  const { left, top, mask } = glyph.ink();
  const stride = Math.ceil(mask.width / 8);
  const bits = Buffer.alloc(stride * mask.height);
  mask.data.forEach((value, at) => {
    const x = at % mask.width;
    if (value) bits[Math.floor(at / mask.width) * stride + (x >> 3)] |= 0x80 >> (x & 7);
  });
  return Buffer.concat([Buffer.from([glyph.advance, left, top, mask.width, mask.height]), bits]);
}

function outlineRecord(outline: Outline): Buffer {
  const numbers = [outline.advance];
  const pen = [0, 0];
  for (const { command, args } of outline.segments()) {
    numbers.push(SEGMENT_KINDS.indexOf(command));
    args.map(Math.round).forEach((value, at) => {
      numbers.push(value - pen[at % 2]);
      pen[at % 2] = value;
    });
  }
  return asWords(numbers);
}

function asWords(numbers: number[]): Buffer {
  const record = Buffer.alloc(2 * numbers.length);
  numbers.forEach((value, at) => record.writeInt16LE(value, 2 * at));
  return record;
}

function writePack<T>(
  name: string,
  codes: number[],
  find: (code: number) => T | undefined,
  encode: (found: T) => Buffer,
): void {
  const pages = new Map<number, Buffer[]>();
  for (const code of codes) {
    const found = find(code);
    if (!found) continue;
    const record = encode(found);
    const parts = pages.get(code >> PAGE_BITS) ?? [];
    parts.push(Buffer.from([code % (1 << PAGE_BITS), record.length & 255, record.length >> 8]), record);
    pages.set(code >> PAGE_BITS, parts);
  }

  const index = Buffer.alloc(2 + pages.size * INDEX_ENTRY_BYTES);
  let [at, offset] = [index.writeUInt16LE(pages.size), index.length];
  const bodies = [...pages].map(([number, parts]) => {
    const body = Buffer.concat(parts);
    at = index.writeUInt16LE(number, at);
    at = index.writeUInt32LE(offset, at);
    at = index.writeUInt32LE(body.length, at);
    offset += body.length;
    return body;
  });
  writeFileSync(join(PACK_FOLDER, `${name}.pack`), Buffer.concat([index, ...bodies]));
}

export function writeBitmapPack(name: string, codes: number[], glyphs: Glyphs): void {
  writePack(name, codes, glyphs, bitmapRecord);
}

export function writeOutlinePack(name: string, codes: number[], outlines: Outlines): void {
  writePack(name, codes, outlines, outlineRecord);
}

export function writeKerningPack(name: string, codes: number[], kerning: Kerning): void {
  const pairsAfter = (left: number): number[] | undefined => {
    const pairs = codes.map((right) => [right, kerning(left, right)]).filter(([, units]) => units < 0);
    return pairs.length > 0 ? pairs.flat() : undefined;
  };
  writePack(name, codes, pairsAfter, asWords);
}
