import type { Size } from "../../graphics/geometry";
import { unpackRows, withAlpha } from "../pixels";
import { formatOf } from "../signature";
import { readBmp } from "./bmp";
import { type ParsedFile, damaged, need, stillFile } from "./parsed-file";
import { readPng } from "./png";

const DIRECTORY_AT = 6;
const ENTRY_BYTES = 16;
const BMP_FILE_HEADER_BYTES = 14;
const INFO_HEADER_BYTES = 40;
const MASKED = 3;

interface Entry {
  readonly side: number;
  readonly depth: number;
  readonly start: number;
  readonly end: number;
}

function readEntries(bytes: Buffer): Entry[] {
  need(bytes, DIRECTORY_AT);
  const count = bytes.readUInt16LE(4);
  if (count === 0) throw damaged("it holds no pixels");
  need(bytes, DIRECTORY_AT + count * ENTRY_BYTES);
  return Array.from({ length: count }, (_, index) => {
    const at = DIRECTORY_AT + index * ENTRY_BYTES;
    const start = bytes.readUInt32LE(at + 12);
    const end = start + bytes.readUInt32LE(at + 8);
    need(bytes, end);
    return { side: Math.max(bytes[at] || 256, bytes[at + 1] || 256), depth: bytes.readUInt16LE(at + 6), start, end };
  });
}

/** The smallest that fills the box, or else the largest; of those, the one with most colours. */
function bestEntry(entries: Entry[], box: Size | undefined): Entry {
  const wanted = box ? Math.min(box.width, box.height) : Infinity;
  entries.sort((a, b) => a.side - b.side || b.depth - a.depth);
  const enough = Math.min(wanted, entries[entries.length - 1].side);
  return entries.find(({ side }) => side >= enough) ?? entries[0];
}

const paddedRowBytes = (bits: number): number => Math.ceil(bits / 32) * 4;

/** A BMP with no file header, whose height counts a one-bit mask that follows the pixels. */
function readMaskedBitmap(body: Buffer): ParsedFile {
  need(body, INFO_HEADER_BYTES);
  const [headerBytes, depth, coding] = [body.readUInt32LE(0), body.readUInt16LE(14), body.readUInt32LE(16)];
  const height = body.readInt32LE(8) >> 1;
  if (headerBytes < INFO_HEADER_BYTES || height <= 0) throw damaged("its header is wrong");
  const colors = body.readUInt32LE(32) || (depth <= 8 ? 1 << depth : 0);
  const pixelsAt = headerBytes + colors * 4 + (coding === MASKED && headerBytes === INFO_HEADER_BYTES ? 12 : 0);
  need(body, pixelsAt);

  const bmp = Buffer.concat([Buffer.alloc(BMP_FILE_HEADER_BYTES), body]);
  bmp.writeUInt32LE(BMP_FILE_HEADER_BYTES + pixelsAt, 10);
  bmp.writeInt32LE(height, BMP_FILE_HEADER_BYTES + 8);
  const { size, patches } = readBmp(bmp);
  const maskAt = pixelsAt + paddedRowBytes(size.width * depth) * height;
  const stride = paddedRowBytes(size.width);
  // A picture of 32 bits has its own alpha, so some programs leave the mask out.
  if (depth < 32) need(body, maskAt + stride * height);

  return stillFile(size, async (planes) => {
    const picture = await patches[0].decode(planes);
    if (picture.alpha || body.length < maskAt + stride * height) return picture;
    // The last row comes first, and a set bit is transparent.
    const data = unpackRows(body.subarray(maskAt), size, -stride).map((hidden) => 255 - hidden);
    return withAlpha(picture.bitmap, { ...size, data });
  });
}

/** An icon file holds one picture in several sizes, each a PNG or a bitmap. */
export function readIco(bytes: Buffer, box?: Size): ParsedFile {
  const { start, end } = bestEntry(readEntries(bytes), box);
  const body = bytes.subarray(start, end);
  return formatOf(body) === "PNG" ? readPng(body) : readMaskedBitmap(body);
}
