import { promisify } from "node:util";
import { inflate } from "node:zlib";
import { InputError } from "../values/errors";
import { limitWords, limits } from "../values/limits";

const WOFF = { headerBytes: 44, entryBytes: 20 };
const SFNT = { headerBytes: 12, entryBytes: 16 };
const MOST_TABLES = 100;

/** The TTF or OTF inside a WOFF file. fontkit could unpack it, but only on the main thread and without a limit. */
export async function unwrapWoff(woff: Buffer): Promise<Buffer> {
  const count = Math.min(MOST_TABLES, woff.readUInt16BE(12));
  const directory = Buffer.alloc(SFNT.headerBytes + count * SFNT.entryBytes);
  woff.copy(directory, 0, 4, 8);
  directory.writeUInt16BE(count, 4);

  const parts: Buffer[] = [directory];
  for (let table = 0, offset = directory.length; table < count; table++) {
    const entry = WOFF.headerBytes + table * WOFF.entryBytes;
    const [tag, start, packedLength, length] = [0, 4, 8, 12].map((at) => woff.readUInt32BE(entry + at));
    if (offset + length > limits.fileBytes)
      throw new InputError(`it unpacks to more than the limit of ${limitWords.fileBytes}`);
    const packed = woff.subarray(start, start + packedLength);
    const bytes = packedLength < length ? await promisify(inflate)(packed, { maxOutputLength: length }) : packed;
    if (bytes.length !== length) throw new InputError("it is cut short");
    [tag, 0, offset, length].forEach((value, at) => {
      directory.writeUInt32BE(value, SFNT.headerBytes + table * SFNT.entryBytes + 4 * at);
    });
    parts.push(bytes);
    offset += length;
  }
  return Buffer.concat(parts);
}
