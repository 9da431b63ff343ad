import { promisify } from "node:util";
import { inflate } from "node:zlib";
import { InputError } from "../values/errors";
import { limitWords, limits } from "../values/limits";

// fontkit can unpack WOFF and WOFF2, but it does so on the main thread, with no limit to the size, and of WOFF2 it
// turns every glyph into objects in one go: a long stall and five times the memory for a Korean font. So it gets a TTF.

export interface Table {
  tag: number;
  bytes: Buffer;
}

const WOFF = { headerBytes: 44, entryBytes: 20 };
const SFNT = { headerBytes: 12, entryBytes: 16 };
export const MOST_TABLES = 100;

export function tooLargeUnpacked(): InputError {
  return new InputError(`it unpacks to more than the limit of ${limitWords.fileBytes}`);
}

/** A TTF or OTF of these tables. `wrapper` is the WOFF or WOFF2 file, which says which of the two. */
export function joinTables(wrapper: Buffer, tables: Table[]): Buffer {
  const directory = Buffer.alloc(SFNT.headerBytes + tables.length * SFNT.entryBytes);
  wrapper.copy(directory, 0, 4, 8);
  directory.writeUInt16BE(tables.length, 4);
  let offset = directory.length;
  tables.forEach(({ tag, bytes }, table) => {
    [tag, 0, offset, bytes.length].forEach((value, at) => {
      directory.writeUInt32BE(value, SFNT.headerBytes + table * SFNT.entryBytes + 4 * at);
    });
    offset += bytes.length;
  });
  return Buffer.concat([directory, ...tables.map(({ bytes }) => bytes)]);
}

/** The TTF or OTF inside a WOFF file. */
export async function unwrapWoff(woff: Buffer): Promise<Buffer> {
  const count = Math.min(MOST_TABLES, woff.readUInt16BE(12));
  const tables: Table[] = [];
  for (let total = 0; tables.length < count;) {
    const entry = WOFF.headerBytes + tables.length * WOFF.entryBytes;
    const [tag, start, packedLength, length] = [0, 4, 8, 12].map((at) => woff.readUInt32BE(entry + at));
    total += length;
    if (total > limits.fileBytes) throw tooLargeUnpacked();
    const packed = woff.subarray(start, start + packedLength);
    const bytes = packedLength < length ? await promisify(inflate)(packed, { maxOutputLength: length }) : packed;
    if (bytes.length !== length) throw new InputError("it is cut short");
    tables.push({ tag, bytes });
  }
  return joinTables(woff, tables);
}
