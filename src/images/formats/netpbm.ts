import { decodeText } from "../../values/text";
import { toPicture, unpackRows } from "../pixels";
import { type ParsedFile, checkedSize, damaged, need, stillFile } from "./parsed-file";

const [TAB, LINE_FEED, RETURN, SPACE, HASH, ZERO] = Buffer.from("\t\n\r #0");
const LARGEST_SAMPLE = 65_535;

/** Reads the decimal numbers of a header or a plain raster. Blanks and comments lie between them. */
class Numbers {
  at = "P1".length;
  private readonly bytes: Buffer;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  next(mostDigits = 10): number {
    for (this.skipComment(); this.isBlank(); this.skipComment()) this.at++;
    need(this.bytes, this.at + 1);
    const start = this.at;
    let value = 0;
    while (this.isDigit() && this.at - start < mostDigits) value = value * 10 + this.bytes[this.at++] - ZERO;
    if (this.at === start) throw damaged("it has something else where a number belongs");
    return value;
  }

  skipComment(): void {
    const { bytes } = this;
    if (bytes[this.at] !== HASH) return;
    while (this.at < bytes.length && bytes[this.at] !== LINE_FEED && bytes[this.at] !== RETURN) this.at++;
  }

  private isBlank(): boolean {
    const byte = this.bytes[this.at];
    return byte === SPACE || (byte >= TAB && byte <= RETURN);
  }

  private isDigit(): boolean {
    return this.bytes[this.at] >= ZERO && this.bytes[this.at] <= ZERO + 9;
  }
}

function samples(count: number, white: number, sampleAt: (index: number) => number): Uint8Array {
  const data = new Uint8Array(count);
  for (let index = 0; index < count; index++) {
    const sample = sampleAt(index);
    if (sample > white || sample < 0) throw damaged("a pixel is brighter than its header allows");
    data[index] = (sample * 255) / white + 0.5;
  }
  return data;
}

/** One blank ends the header. The second byte of a Windows line end would shift every pixel. */
function rawRaster(bytes: Buffer, headerEnd: number, length: number): Buffer {
  const isTwoBytes = bytes[headerEnd] === RETURN && bytes[headerEnd + 1] === LINE_FEED;
  const start = headerEnd + (isTwoBytes && bytes.length > headerEnd + 1 + length ? 2 : 1);
  need(bytes, start + length);
  return bytes.subarray(start, start + length);
}

/** PBM, PGM and PPM: P1 to P3 are plain text, and P4 to P6 are the same in raw bytes. In a PBM, 1 is black. */
export function readNetpbm(file: Buffer): ParsedFile {
  const bytes = /^P[1-6]/.test(file.toString("latin1", 0, 2)) ? file : Buffer.from(decodeText(file).trimStart());
  const kind = bytes[1] - ZERO;
  const [isPlain, isOneBit, channels] = [kind <= 3, kind % 3 === 1, kind % 3 === 0 ? 3 : 1];
  const numbers = new Numbers(bytes);
  const size = checkedSize(numbers.next(), numbers.next());
  const white = isOneBit ? 1 : numbers.next();
  if (white < 1 || white > LARGEST_SAMPLE) throw damaged(`its white is ${white}`);
  const count = size.width * size.height * channels;
  const still = (decode: () => Uint8Array): ParsedFile =>
    stillFile(size, (planes) => toPicture({ ...size, data: decode() }, planes));

  if (isPlain) {
    need(bytes, numbers.at + count);
    const start = numbers.at;
    return still(() => {
      numbers.at = start;
      const data = samples(count, white, isOneBit ? () => 1 - numbers.next(1) : () => numbers.next());
      // A size that is too small would shear the picture.
      if (/^\s*\d/.test(bytes.toString("latin1", numbers.at, numbers.at + 80))) {
        throw damaged("it holds more pixels than its size says");
      }
      return data;
    });
  }
  numbers.skipComment();
  if (isOneBit) {
    const raster = rawRaster(bytes, numbers.at, Math.ceil(size.width / 8) * size.height);
    return still(() => unpackRows(raster, size).map((grey) => 255 - grey));
  }
  const sampleBytes = white > 255 ? 2 : 1;
  const raster = rawRaster(bytes, numbers.at, count * sampleBytes);
  return still(() => samples(count, white, (index) => raster.readUIntBE(index * sampleBytes, sampleBytes)));
}
