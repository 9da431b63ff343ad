import type { Size } from "../../graphics/geometry";
import { type Pixels, toPicture } from "../pixels";
import { uprightStill } from "./exif";
import { FileProblem, type ParsedFile, checkedSize, cutShort, damaged, need } from "./parsed-file";
import { decodeWithWasm } from "./wasm";

const END_OF_IMAGE = 0xd9;
const APP1 = 0xe1;
/** Baseline, extended and progressive. */
const ORDINARY_FRAMES = [0xc0, 0xc1, 0xc2];
/** Lossless, hierarchical and arithmetic. */
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const CMYK_CHANNELS = 4;

/** Inside coded pixels, FF is followed by a stuffed zero, a restart marker or more padding. None has a length. */
function standsAlone(marker: number): boolean {
  return marker <= 0x01 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);
}

function* segments(bytes: Buffer): Generator<{ marker: number; body: Buffer }> {
  for (let at = 2; ;) {
    at = bytes.indexOf(0xff, at) + 1;
    if (at === 0 || at === bytes.length) throw cutShort();
    const marker = bytes[at];
    if (marker === END_OF_IMAGE) return;
    if (standsAlone(marker)) continue;
    need(bytes, at + 3);
    const end = at + 1 + bytes.readUInt16BE(at + 1);
    need(bytes, end);
    yield { marker, body: bytes.subarray(at + 3, end) };
    at = end;
  }
}

async function decode(bytes: Buffer): Promise<Pixels> {
  const library = await import("@jsquash/jpeg/decode.js");
  const { pixels, warnings } = await decodeWithWasm(library, "@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm", bytes);
  // The library fills what is missing with grey, and only warns.
  if (warnings.some((warning) => /premature end/i.test(warning))) throw cutShort();
  return pixels;
}

/** The fast library cannot read CMYK. The limit on pixels already bounds the memory. */
async function decodeCmyk(bytes: Buffer): Promise<Pixels> {
  const { default: library } = await import("jpeg-js");
  return library.decode(bytes, { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: Infinity });
}

export function readJpeg(bytes: Buffer): ParsedFile {
  let frame: { size: Size; channels: number } | undefined;
  let exif: Buffer | undefined;
  for (const { marker, body } of segments(bytes)) {
    if (marker === APP1 && body.toString("latin1", 0, 4) === "Exif") exif ??= body;
    if (!ORDINARY_FRAMES.includes(marker) && !RARE_FRAMES.includes(marker)) continue;
    if (frame || body.length < 6) throw damaged("its header is wrong");
    if (RARE_FRAMES.includes(marker) || body[0] !== 8) {
      throw new FileProblem("is lossless, arithmetic-coded or deeper than 8 bits. Save it as an ordinary JPEG.");
    }
    frame = { size: checkedSize(body.readUInt16BE(3), body.readUInt16BE(1)), channels: body[5] };
  }
  if (!frame) throw damaged("it has no header");
  const { size, channels } = frame;
  const decoder = channels === CMYK_CHANNELS ? decodeCmyk : decode;
  return uprightStill(size, exif, async (planes) => toPicture(await decoder(bytes), planes));
}
