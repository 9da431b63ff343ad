import type { PlaneCount, RasterImage } from "../../graphics/bitmap";
import type { Size } from "../../graphics/geometry";
import { toPicture } from "../pixels";
import { uprightStill } from "./exif";
import { type Patch, type ParsedFile, addPatch, checkedSize, damaged, need } from "./parsed-file";
import { decodeWithWasm } from "./wasm";

const RIFF_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const FRAME_HEADER_BYTES = 16;
const CLEARS = 1;
const REPLACES = 2;

function* chunks(bytes: Buffer): Generator<{ type: string; body: Buffer }> {
  for (let at = 0; at + CHUNK_HEADER_BYTES <= bytes.length;) {
    const length = bytes.readUInt32LE(at + 4);
    const start = at + CHUNK_HEADER_BYTES;
    need(bytes, start + length);
    yield { type: bytes.toString("latin1", at, at + 4), body: bytes.subarray(start, start + length) };
    at = start + length + (length % 2);
  }
}

/** The size that the coded pixels claim, which is what the decoder allocates. */
function codedSize(bytes: Buffer): Size {
  for (const { type, body } of chunks(bytes)) {
    if (type === "VP8 " && body.length >= 10) {
      return checkedSize(body.readUInt16LE(6) & 0x3fff, body.readUInt16LE(8) & 0x3fff);
    }
    if (type === "VP8L" && body.length >= 5) {
      const bits = body.readUInt32LE(1);
      return checkedSize((bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1);
    }
  }
  throw damaged("it holds no pixels");
}

async function decode(bytes: Buffer, planes: PlaneCount): Promise<RasterImage> {
  const library = await import("@jsquash/webp/decode.js");
  return toPicture((await decodeWithWasm(library, "@jsquash/webp/codec/dec/webp_dec.wasm", bytes)).pixels, planes);
}

/** The library reads no animations, but it takes the chunks of one frame as a picture. */
function readFrame(body: Buffer): Patch {
  need(body, FRAME_HEADER_BYTES);
  const pixels = body.subarray(FRAME_HEADER_BYTES);
  return {
    rect: { left: body.readUIntLE(0, 3) * 2, top: body.readUIntLE(3, 3) * 2, ...codedSize(pixels) },
    blends: !(body[15] & REPLACES),
    disposal: body[15] & CLEARS ? "clear" : "keep",
    delayMs: body.readUIntLE(12, 3),
    decode: (planes) => decode(pixels, planes),
  };
}

export function readWebp(bytes: Buffer): ParsedFile {
  need(bytes, RIFF_HEADER_BYTES);
  const end = CHUNK_HEADER_BYTES + bytes.readUInt32LE(4);
  need(bytes, end);
  const content = bytes.subarray(RIFF_HEADER_BYTES, end);
  const patches: Patch[] = [];
  let canvas: Size | undefined;
  let exif: Buffer | undefined;
  for (const { type, body } of chunks(content)) {
    if (type === "VP8X" && body.length >= 10)
      canvas = checkedSize(body.readUIntLE(4, 3) + 1, body.readUIntLE(7, 3) + 1);
    if (type === "ANMF") addPatch(patches, readFrame(body));
    if (type === "EXIF") exif = body;
  }
  if (canvas && patches.length > 0) return { size: canvas, patches };
  return uprightStill(codedSize(content), exif, (planes) => decode(bytes, planes));
}
