import { closeSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "../files/package-path";
import { createCache } from "./cache";
import { type Glyphs, inkGlyph } from "./glyph";
import type { Kerning } from "./kerning";
import { type Outlines, type Segment, POINTS_OF } from "./outline";
import { unpackBits } from "./pixels";

// A pack holds one record a character, in pages that are read on demand. Numbers are little-endian.
//
//   pack     u16 pages, then for each: u16 page number, u32 offset, u32 length
//   page     for each record: u8 code point within the page, u16 length, the record
//   bitmap   u8 advance, i8 left, i8 top, u8 width, u8 height, then one bit a pixel, each row on whole bytes
//   outline  i16 advance, then for each segment: i16 kind, and its points as i16 steps from the point before
//   kerning  for each character that may follow: u16 code point, i16 change of the advance

export const PACK_FOLDER = inPackage("dist", "assets", "fonts");
export const PAGE_BITS = 7;
export const INDEX_ENTRY_BYTES = 10;
export const OUTLINE_UNITS_AN_EM = 2048;
export const SEGMENT_KINDS = Object.keys(POINTS_OF) as Segment["command"][];

const CACHED_PAGES = 192;
const CACHED_INDEXES = 64;
const NO_PAIRS = Buffer.alloc(0);

interface Page {
  bytes: Buffer;
  /** Where each record's length is, or 0 for none. */
  places: Uint32Array;
}

const indexes = createCache<string, Buffer>(CACHED_INDEXES);
const pages = createCache<string, Page>(CACHED_PAGES);

function readPart(pack: string, offset: number, length: number): Buffer {
  const file = openSync(join(PACK_FOLDER, `${pack}.pack`), "r");
  try {
    const bytes = Buffer.alloc(length);
    readSync(file, bytes, 0, length, offset);
    return bytes;
  } finally {
    closeSync(file);
  }
}

function readIndex(pack: string): Buffer {
  return readPart(pack, 2, readPart(pack, 0, 2).readUInt16LE() * INDEX_ENTRY_BYTES);
}

function readPage(pack: string, offset: number, length: number): Page {
  const bytes = readPart(pack, offset, length);
  const places = new Uint32Array(1 << PAGE_BITS);
  for (let at = 0; at < length; at += 3 + bytes.readUInt16LE(at + 1)) places[bytes[at]] = at + 1;
  return { bytes, places };
}

function findRecord(pack: string, code: number): Buffer | undefined {
  const index = indexes(pack, readIndex);
  const number = code >> PAGE_BITS;
  let entry = 0;
  while (entry < index.length && index[entry] + (index[entry + 1] << 8) !== number) entry += INDEX_ENTRY_BYTES;
  if (entry === index.length) return undefined;
  const { bytes, places } = pages(`${pack} ${number}`, () =>
    readPage(pack, index.readUInt32LE(entry + 2), index.readUInt32LE(entry + 6)),
  );
  const place = places[code - (number << PAGE_BITS)];
  return place ? bytes.subarray(place + 2, place + 2 + bytes.readUInt16LE(place)) : undefined;
}

export function bitmapPack(pack: string): Glyphs {
  return (code) => {
    const record = findRecord(pack, code);
    if (!record) return undefined;
    return inkGlyph(record[0], () => {
      const mask = unpackBits(record.subarray(5), { width: record[3], height: record[4] });
      return { left: record.readInt8(1), top: record.readInt8(2), mask };
    });
  };
}

function readSegments(record: Buffer): Segment[] {
  const segments: Segment[] = [];
  const pen = [0, 0];
  for (let at = 2; at < record.length;) {
    const command = SEGMENT_KINDS[record.readInt16LE(at)];
    const args: number[] = [];
    for (at += 2; args.length < 2 * POINTS_OF[command]; at += 2) {
      args.push((pen[args.length % 2] += record.readInt16LE(at)));
    }
    segments.push({ command, args });
  }
  return segments;
}

export function outlinePack(pack: string): Outlines {
  return (code) => {
    const record = findRecord(pack, code);
    return record && { advance: record.readInt16LE(), segments: () => readSegments(record) };
  };
}

export function kerningPack(pack: string): Kerning {
  return (left, right) => {
    const record = findRecord(pack, left) ?? NO_PAIRS;
    for (let at = 0; at < record.length; at += 4) {
      if (record.readUInt16LE(at) === right) return record.readInt16LE(at + 2);
    }
    return 0;
  };
}
