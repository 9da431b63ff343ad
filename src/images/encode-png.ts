// pngjs filters every pixel of the enlarged picture on the main thread, even as a stream. For 256x64 at scale 16 that
// took 40 ms on a PC, against 10 ms here, where only one line in sixteen is written and zlib works on another thread.
import { promisify } from "node:util";
import { deflate } from "node:zlib";
import { type Bitmap, planeCount, planesOf } from "../graphics/bitmap";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const BIT_DEPTH = 8;
const [GREYSCALE, TRUECOLOR] = [0, 2];
const FILTER_UP = 2;

// zlib.crc32 needs Node 20.15.
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.alloc(body.length + 12);
  bytes.writeUInt32BE(body.length);
  bytes.write(type, 4, "latin1");
  bytes.set(body, 8);
  let crc = -1;
  for (let at = 4; at < body.length + 8; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  bytes.writeInt32BE(~crc, body.length + 8);
  return bytes;
}

function scanlines(bitmap: Bitmap, scale: number): Uint8Array {
  const { width, height } = bitmap;
  const planes = planesOf(bitmap);
  const stride = 1 + width * scale * planes.length;
  const lines = new Uint8Array(stride * height * scale);
  for (let y = 0; y < height; y++) {
    const start = y * scale * stride;
    planes.forEach(({ data }, plane) => {
      for (let x = 0, at = start + 1 + plane; x < width; x++) {
        for (let copy = 0; copy < scale; copy++, at += planes.length) lines[at] = data[y * width + x];
      }
    });
    // A line of zeros under this filter repeats the line above.
    for (let copy = 1; copy < scale; copy++) lines[start + copy * stride] = FILTER_UP;
  }
  return lines;
}

/** A grey or colour PNG in which each pixel is `scale` pixels wide and high. The bitmap is read before this returns. */
export async function encodePng(bitmap: Bitmap, scale: number): Promise<Buffer> {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(bitmap.width * scale, 0);
  header.writeUInt32BE(bitmap.height * scale, 4);
  header[8] = BIT_DEPTH;
  header[9] = planeCount(bitmap) === 1 ? GREYSCALE : TRUECOLOR;
  const pixels = await promisify(deflate)(scanlines(bitmap, scale));
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", new Uint8Array())]);
}
