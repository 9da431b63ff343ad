import { type PlaneCount, type RasterImage, createBitmap } from "../../graphics/bitmap";
import type { Size } from "../../graphics/geometry";
import { luminance } from "../../values/color";
import { throughPalette, withAlpha } from "../pixels";
import { FileProblem, type ParsedFile, checkedSize, damaged, need, stillFile } from "./parsed-file";

const FILE_HEADER_BYTES = 14;
/** The header of OS/2 and Windows 2, with 16-bit sides and 3 bytes a palette entry. */
const CORE_HEADER_BYTES = 12;
const MASKS_AT = 54;
const SHORTEST_HEADER_WITH_ALPHA = 56;
const [PLAIN, RLE8, RLE4, MASKED, MASKED_WITH_ALPHA] = [0, 1, 2, 3, 6];
const DEPTHS_BY_CODING: Partial<Record<number, number[]>> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [MASKED]: [16, 32],
  [MASKED_WITH_ALPHA]: [16, 32],
};
const [END_OF_LINE, END_OF_PICTURE, JUMP] = [0, 1, 2];

interface Header extends Size {
  readonly headerBytes: number;
  readonly depth: number;
  readonly coding: number;
  readonly isTopDown: boolean;
  readonly pixelsAt: number;
}

function readHeader(bytes: Buffer): Header {
  need(bytes, FILE_HEADER_BYTES + CORE_HEADER_BYTES);
  const [pixelsAt, headerBytes] = [bytes.readUInt32LE(10), bytes.readUInt32LE(14)];
  if (headerBytes !== CORE_HEADER_BYTES) need(bytes, MASKS_AT);
  const [width, height, depth, coding] =
    headerBytes === CORE_HEADER_BYTES
      ? [bytes.readUInt16LE(18), bytes.readUInt16LE(20), bytes.readUInt16LE(24), PLAIN]
      : [bytes.readInt32LE(18), bytes.readInt32LE(22), bytes.readUInt16LE(28), bytes.readUInt32LE(30)];
  if (!DEPTHS_BY_CODING[coding]?.includes(depth)) {
    throw new FileProblem(
      `has an unusual coding (${coding}, at ${depth} bits a pixel). Save it as a plain BMP or a PNG.`,
    );
  }
  if (pixelsAt < FILE_HEADER_BYTES + headerBytes) throw damaged("its header is wrong");
  need(bytes, pixelsAt);
  return { ...checkedSize(width, Math.abs(height)), headerBytes, depth, coding, isTopDown: height < 0, pixelsAt };
}

/** Rows are padded to four bytes. */
const strideOf = ({ width, depth }: Header): number => Math.ceil((width * depth) / 32) * 4;

/** Where the nth stored row begins in the picture. */
const rowStart = ({ width, height, isTopDown }: Header, row: number): number =>
  (isTopDown ? row : height - 1 - row) * width;

/** The nth of the indices that are packed from `start`, the first in the highest bits. */
function indexAt(bytes: Buffer, start: number, nth: number, depth: number): number {
  const bit = nth * depth;
  return (bytes[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function packedIndices(bytes: Buffer, header: Header): Uint8Array {
  const { width, height, depth, pixelsAt } = header;
  const indices = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const [from, to] = [pixelsAt + row * strideOf(header), rowStart(header, row)];
    for (let x = 0; x < width; x++) indices[to + x] = indexAt(bytes, from, x, depth);
  }
  return indices;
}

function runLengthIndices(bytes: Buffer, header: Header): Uint8Array {
  const { width, height, depth } = header;
  const indices = new Uint8Array(width * height);
  for (let at = header.pixelsAt, row = 0, x = 0; row < height;) {
    need(bytes, at + 2);
    const [repeats, escape] = [bytes[at++], bytes[at++]];
    const to = rowStart(header, row);
    if (repeats > 0) {
      for (let n = 0; n < repeats && x < width; n++) indices[to + x++] = indexAt(bytes, at - 1, n % (8 / depth), depth);
    } else if (escape === END_OF_PICTURE) {
      break;
    } else if (escape === END_OF_LINE) {
      [row, x] = [row + 1, 0];
    } else if (escape === JUMP) {
      need(bytes, at + 2);
      [x, row] = [x + bytes[at++], row + bytes[at++]];
    } else {
      for (let n = 0; n < escape && x < width; n++) indices[to + x++] = indexAt(bytes, at, n, depth);
      at += Math.ceil((escape * depth) / 16) * 2;
    }
  }
  return indices;
}

function indexedColors(bytes: Buffer, header: Header, indices: Uint8Array, planes: PlaneCount): RasterImage {
  const { width, height, headerBytes, pixelsAt } = header;
  const entryBytes = headerBytes === CORE_HEADER_BYTES ? 3 : 4;
  // An entry has blue first.
  const palette = new Uint8Array(256 * 3).map((_, nth) => {
    const at = FILE_HEADER_BYTES + headerBytes + Math.floor(nth / 3) * entryBytes;
    return at + 3 <= pixelsAt ? bytes[at + 2 - (nth % 3)] : 0;
  });
  return { bitmap: throughPalette({ width, height, data: indices }, palette, planes) };
}

/** The bits of red, green, blue and alpha in a pixel. */
function masksOf(bytes: Buffer, { coding, depth, headerBytes }: Header): number[] {
  if (coding === PLAIN) {
    return depth === 16 ? [0x7c00, 0x03e0, 0x001f, 0] : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  }
  const count = coding === MASKED_WITH_ALPHA || headerBytes >= SHORTEST_HEADER_WITH_ALPHA ? 4 : 3;
  need(bytes, MASKS_AT + 4 * count);
  return [0, 1, 2, 3].map((channel) => (channel < count ? bytes.readUInt32LE(MASKS_AT + 4 * channel) : 0));
}

function directColors(bytes: Buffer, header: Header, planes: PlaneCount): RasterImage {
  const [red, green, blue, cover] = masksOf(bytes, header);
  const channel = (pixel: number, mask: number): number => mask && Math.round((((pixel & mask) >>> 0) * 255) / mask);
  const [bitmap, alpha] = [createBitmap(header, planes), createBitmap(header)];
  const count = alpha.data.length;
  const pixelBytes = header.depth / 8;
  for (let row = 0; row < header.height; row++) {
    const [from, to] = [header.pixelsAt + row * strideOf(header), rowStart(header, row)];
    for (let x = 0; x < header.width; x++) {
      const pixel = bytes.readUIntLE(from + x * pixelBytes, pixelBytes);
      if (planes === 1) {
        bitmap.data[to + x] = luminance(channel(pixel, red), channel(pixel, green), channel(pixel, blue));
      } else {
        bitmap.data[to + x] = channel(pixel, red);
        bitmap.data[count + to + x] = channel(pixel, green);
        bitmap.data[2 * count + to + x] = channel(pixel, blue);
      }
      alpha.data[to + x] = channel(pixel, cover);
    }
  }
  // Most programs leave the fourth byte at zero, and mean opaque.
  return withAlpha(bitmap, alpha.data.some(Boolean) ? alpha : undefined);
}

export function readBmp(bytes: Buffer): ParsedFile {
  const header = readHeader(bytes);
  const { width, height, depth, coding, pixelsAt } = header;
  const size = { width, height };
  if (coding === RLE8 || coding === RLE4) {
    return stillFile(size, (planes) => indexedColors(bytes, header, runLengthIndices(bytes, header), planes));
  }
  need(bytes, pixelsAt + strideOf(header) * (height - 1) + Math.ceil((width * depth) / 8));
  if (depth > 8) return stillFile(size, (planes) => directColors(bytes, header, planes));
  return stillFile(size, (planes) => indexedColors(bytes, header, packedIndices(bytes, header), planes));
}
