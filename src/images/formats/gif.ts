import { type Bitmap, createBitmap } from "../../graphics/bitmap";
import type { Size } from "../../graphics/geometry";
import { throughPalette } from "../pixels";
import { expandLzw } from "./gif-lzw";
import { type Patch, type ParsedFile, addPatch, checkedSize, damaged, need } from "./parsed-file";

const SCREEN_BYTES = 13;
const DESCRIPTOR_BYTES = 10;
const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const GRAPHIC_CONTROL = 0xf9;
const HAS_PALETTE = 0x80;
const INTERLACED = 0x40;

/** What a graphic control block says about the frame that follows it. */
interface Control extends Pick<Patch, "disposal" | "delayMs"> {
  readonly transparentIndex?: number;
}

const NO_CONTROL: Control = { disposal: "keep", delayMs: 0 };

function readControl(body: Buffer): Control {
  need(body, 4);
  const method = (body[0] >> 2) & 7;
  return {
    disposal: method === 2 ? "clear" : method === 3 ? "restore" : "keep",
    delayMs: body.readUInt16LE(1) * 10,
    transparentIndex: body[0] & 1 ? body[3] : undefined,
  };
}

function paletteAt(bytes: Buffer, at: number, flags: number): Buffer {
  const end = at + (flags & HAS_PALETTE ? 3 * (2 << (flags & 7)) : 0);
  need(bytes, end);
  return bytes.subarray(at, end);
}

/** Data comes in blocks that each begin with their length, up to an empty one. */
function endOfBlocks(bytes: Buffer, start: number): number {
  for (let at = start; ; at += bytes[at] + 1) {
    need(bytes, at + 1);
    if (bytes[at] === 0) return at + 1;
  }
}

function joinBlocks(blocks: Buffer): Buffer {
  const joined = Buffer.alloc(blocks.length);
  let length = 0;
  for (let at = 0; blocks[at] > 0; at += blocks[at] + 1) {
    length += blocks.copy(joined, length, at + 1, at + 1 + blocks[at]);
  }
  return joined.subarray(0, length);
}

/** The rows in the order that they are stored. */
function interlacedRows(height: number): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const pass = (y: number): number => (y % 8 === 0 ? 0 : y % 4 === 0 ? 1 : y % 2 === 0 ? 2 : 3);
  return rows.sort((a, b) => pass(a) - pass(b));
}

function decodeIndices(data: Buffer, size: Size, flags: number): Bitmap {
  const { width, height } = size;
  const stored = expandLzw(joinBlocks(data.subarray(1)), data[0], width * height);
  if (!(flags & INTERLACED)) return { width, height, data: stored };
  const indices = createBitmap(size);
  interlacedRows(height).forEach((y, nth) =>
    indices.data.set(stored.subarray(nth * width, (nth + 1) * width), y * width),
  );
  return indices;
}

function alphaOf(indices: Bitmap, transparentIndex: number | undefined): Bitmap | undefined {
  if (transparentIndex === undefined) return undefined;
  const alpha = createBitmap(indices);
  for (let at = 0; at < alpha.data.length; at++) if (indices.data[at] !== transparentIndex) alpha.data[at] = 255;
  return alpha;
}

function readFrame(bytes: Buffer, at: number, sharedPalette: Buffer, control: Control): { patch: Patch; end: number } {
  need(bytes, at + DESCRIPTOR_BYTES);
  const size = checkedSize(bytes.readUInt16LE(at + 5), bytes.readUInt16LE(at + 7));
  const flags = bytes[at + 9];
  const ownPalette = paletteAt(bytes, at + DESCRIPTOR_BYTES, flags);
  const palette = ownPalette.length > 0 ? ownPalette : sharedPalette;
  if (palette.length === 0) throw damaged("it has no palette");
  const start = at + DESCRIPTOR_BYTES + ownPalette.length;
  const end = endOfBlocks(bytes, start + 1);
  const { disposal, delayMs, transparentIndex } = control;
  const rect = { left: bytes.readUInt16LE(at + 1), top: bytes.readUInt16LE(at + 3), ...size };
  const decode: Patch["decode"] = (planes) => {
    const indices = decodeIndices(bytes.subarray(start, end), size, flags);
    return { bitmap: throughPalette(indices, palette, planes), alpha: alphaOf(indices, transparentIndex) };
  };
  return { patch: { rect, blends: true, disposal, delayMs, decode }, end };
}

export function readGif(bytes: Buffer): ParsedFile {
  need(bytes, SCREEN_BYTES);
  const palette = paletteAt(bytes, SCREEN_BYTES, bytes[10]);
  const patches: Patch[] = [];
  let control = NO_CONTROL;
  for (let at = SCREEN_BYTES + palette.length; bytes[at] !== TRAILER;) {
    need(bytes, at + 2);
    if (bytes[at] === IMAGE) {
      const { patch, end } = readFrame(bytes, at, palette, control);
      addPatch(patches, patch);
      [at, control] = [end, NO_CONTROL];
    } else if (bytes[at] === EXTENSION) {
      const end = endOfBlocks(bytes, at + 2);
      if (bytes[at + 1] === GRAPHIC_CONTROL) control = readControl(bytes.subarray(at + 3, end));
      at = end;
    } else if (bytes[at++] !== 0) {
      // Some encoders pad with zeros; anything else is out of step.
      throw damaged("it has a block of no known kind");
    }
  }
  if (patches.length === 0) throw damaged("it holds no pixels");
  // As in browsers, a screen that is too small for the first frame grows.
  const { left, top, width, height } = patches[0].rect;
  const size = checkedSize(
    Math.max(bytes.readUInt16LE(6), left + width),
    Math.max(bytes.readUInt16LE(8), top + height),
  );
  return { size, patches };
}
