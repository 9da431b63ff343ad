import { inflateSync } from "node:zlib";
import type { PlaneCount, RasterImage } from "../../graphics/bitmap";
import type { Size } from "../../graphics/geometry";
import { toPicture } from "../pixels";
import { uprightStill } from "./exif";
import { type ParsedFile, checkedSize, cutShort, damaged, need } from "./parsed-file";

const SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const CHUNK_FRAME_BYTES = 12;
const HEADER_BYTES = 13;
const CHANNELS_BY_COLOR_TYPE: Partial<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

type Pass = readonly [left: number, top: number, stepX: number, stepY: number];
const PLAIN: Pass[] = [[0, 0, 1, 1]];
// prettier-ignore
const ADAM7: Pass[] = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

/** How many bytes the pixels inflate to. */
function inflatedLength(header: Buffer, { width, height }: Size): number {
  const [depth, channels] = [header[8], CHANNELS_BY_COLOR_TYPE[header[9]]];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw damaged("its colour type is unknown");
  return (header[12] ? ADAM7 : PLAIN).reduce((sum, [left, top, stepX, stepY]) => {
    const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
    return columns > 0 ? sum + rows * (1 + Math.ceil((columns * channels * depth) / 8)) : sum;
  }, 0);
}

/** pngjs inflates without a bound, and pads pixels that end early with whatever was in memory. */
function checkPixels(deflated: Buffer, length: number): void {
  try {
    if (inflateSync(deflated, { maxOutputLength: length }).length === length) return;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw damaged("it holds more pixels than its size says");
    if (code !== "Z_BUF_ERROR") throw error;
  }
  throw cutShort();
}

async function decode(file: Buffer, planes: PlaneCount): Promise<RasterImage> {
  const { PNG } = await import("pngjs");
  return toPicture(PNG.sync.read(file), planes);
}

export function readPng(bytes: Buffer): ParsedFile {
  const headerEnd = SIGNATURE_BYTES + CHUNK_FRAME_BYTES + HEADER_BYTES;
  need(bytes, headerEnd);
  if (bytes.toString("latin1", 8, 16) !== "\0\0\0\rIHDR") throw damaged("it has no header");
  const header = bytes.subarray(16, 16 + HEADER_BYTES);
  const size = checkedSize(header.readUInt32BE(0), header.readUInt32BE(4));
  const length = inflatedLength(header, size);

  const deflated = Buffer.allocUnsafe(bytes.length);
  let deflatedLength = 0;
  let exif: Buffer | undefined;
  let end = headerEnd;
  for (let type = ""; type !== "IEND";) {
    need(bytes, end + CHUNK_FRAME_BYTES);
    type = bytes.toString("latin1", end + 4, end + 8);
    const body = end + 8;
    end += CHUNK_FRAME_BYTES + bytes.readUInt32BE(end);
    need(bytes, end);
    if (type === "IHDR") throw damaged("it has two headers");
    if (type === "IDAT") deflatedLength += bytes.copy(deflated, deflatedLength, body, end - 4);
    if (type === "eXIf") exif = bytes.subarray(body, end - 4);
  }
  return uprightStill(size, exif, (planes) => {
    checkPixels(deflated.subarray(0, deflatedLength), length);
    return decode(bytes.subarray(0, end), planes);
  });
}
