import { promisify } from "node:util";
import { brotliDecompress } from "node:zlib";
import { InputError } from "../values/errors";
import { limits } from "../values/limits";
import { ByteReader } from "./byte-reader";
import { MOST_TABLES, joinTables, tooLargeUnpacked } from "./woff";
import { rebuildGlyphs } from "./woff2-glyphs";

// The format is described at https://www.w3.org/TR/WOFF2/. woff.ts says why fontkit is not left to unpack it.

const HEADER_BYTES = 48;
/** The tags that a directory gives by their place in this list, four characters each. */
const KNOWN_TAGS =
  "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOS" +
  "GSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdprop" +
  "trakZapfSilfGlatGlocFeatSill";
const SPELLED_OUT = 63;
const [METRIC_COUNT_IN_HHEA, GLYPH_COUNT_IN_MAXP, OFFSET_FORMAT_IN_HEAD] = [34, 4, 50];

interface Entry {
  tag: string;
  length: number;
  /** Whether it is stored in a form of WOFF2's own. */
  transformed: boolean;
}

function readBase128(reader: ByteReader): number {
  for (let value = 0, count = 0; count < 5; count++) {
    const byte = reader.u8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
  throw new RangeError("A length has too many digits.");
}

function readEntry(reader: ByteReader): Entry {
  const flags = reader.u8();
  const [known, version] = [flags & 63, flags >> 6];
  const tag = known === SPELLED_OUT ? reader.take(4).toString("latin1") : KNOWN_TAGS.slice(4 * known, 4 * known + 4);
  const transformed = (version === 0) === (tag === "glyf" || tag === "loca");
  const length = readBase128(reader);
  return { tag, length: transformed ? readBase128(reader) : length, transformed };
}

/** The side bearings that were left out stay 0, since the outlines are drawn where their points lie. */
function rebuildAdvances(packed: Buffer, metricCount: number, glyphCount: number): Buffer {
  const table = Buffer.alloc(2 * (metricCount + Math.max(metricCount, glyphCount)));
  for (let id = 0; id < metricCount; id++) table.writeUInt16BE(packed.readUInt16BE(1 + 2 * id), 4 * id);
  return table;
}

/** The TTF or OTF inside a WOFF2 file. */
export async function unwrapWoff2(woff: Buffer): Promise<Buffer> {
  if (woff.toString("latin1", 4, 8) === "ttcf") throw new InputError("it is a WOFF2 collection of several fonts");
  const reader = new ByteReader(woff, HEADER_BYTES);
  const entries = Array.from({ length: Math.min(MOST_TABLES, woff.readUInt16BE(12)) }, () => readEntry(reader));
  const [packedLength, total] = [woff.readUInt32BE(20), entries.reduce((sum, { length }) => sum + length, 0)];
  if (total > limits.fileBytes) throw tooLargeUnpacked();
  if (reader.at + packedLength > woff.length) throw new InputError("it is cut short");

  const body = new ByteReader(await promisify(brotliDecompress)(reader.take(packedLength), { maxOutputLength: total }));
  const tables = new Map(entries.map(({ tag, length }) => [tag, body.take(length)]));
  const table = (tag: string): Buffer => tables.get(tag) ?? Buffer.alloc(0);
  const isTransformed = (wanted: string): boolean => entries.some((entry) => entry.tag === wanted && entry.transformed);

  if (isTransformed("glyf")) {
    const { glyf, loca } = await rebuildGlyphs(table("glyf"));
    tables.set("glyf", glyf).set("loca", loca);
    table("head").writeUInt16BE(1, OFFSET_FORMAT_IN_HEAD);
  }
  if (isTransformed("hmtx")) {
    const metricCount = table("hhea").readUInt16BE(METRIC_COUNT_IN_HHEA);
    tables.set("hmtx", rebuildAdvances(table("hmtx"), metricCount, table("maxp").readUInt16BE(GLYPH_COUNT_IN_MAXP)));
  }
  return joinTables(
    woff,
    [...tables].map(([tag, bytes]) => ({ tag: Buffer.from(tag, "latin1").readUInt32BE(), bytes })),
  );
}
