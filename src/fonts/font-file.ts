import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { inspectFile, readRegularFile } from "../files/read-file";
import { InputError } from "../values/errors";
import { limits } from "../values/limits";
import { isBdf, parseBdf } from "./bdf";
import { createCache } from "./cache";
import { forgetGlyphs } from "./face";
import { whyNoFont } from "./other-formats";
import { openSfnt } from "./sfnt";
import type { Typeface } from "./typeface";
import { bitmapTypeface, scalableTypeface } from "./user-typeface";
import { tooLargeUnpacked, unwrapWoff } from "./woff";
import { unwrapWoff2 } from "./woff2";

const FIELD = "font";
const SFNT_SIGNATURES = ["\0\x01\0\0", "OTTO", "true", "ttcf"];
const OVERHEAD_OF_A_FONT = 1024 * 1024;

interface Entry {
  bytes: number;
  typeface?: Promise<Typeface>;
}

const loaded = createCache<string, Entry>(limits.fileBytes, ({ bytes }) => bytes + OVERHEAD_OF_A_FONT);

async function decode(bytes: Buffer): Promise<Typeface> {
  const signature = bytes.toString("latin1", 0, 4);
  if (SFNT_SIGNATURES.includes(signature)) return scalableTypeface(await openSfnt(bytes));
  if (signature === "wOFF") return scalableTypeface(await openSfnt(await unwrapWoff(bytes)));
  if (signature === "wOF2") return scalableTypeface(await openSfnt(await unwrapWoff2(bytes)));
  if (isBdf(bytes)) return bitmapTypeface(await parseBdf(bytes));
  throw new InputError(whyNoFont(bytes));
}

/** Linux keeps its bitmap fonts in gzip. */
async function unzipped(bytes: Buffer): Promise<Buffer> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: limits.fileBytes }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ERR_BUFFER_TOO_LARGE" ? tooLargeUnpacked() : error;
  });
}

async function read(path: string, entry: Entry): Promise<Typeface> {
  const bytes = await readRegularFile(path, FIELD).catch((error: unknown) => {
    entry.typeface = undefined; // unlike damage, this may pass
    throw error;
  });
  forgetGlyphs();
  try {
    return await decode(await unzipped(bytes));
  } catch (cause) {
    const reason = cause instanceof InputError ? cause.message : "it is damaged";
    const problem = `${FIELD} names the file ${JSON.stringify(path)}, but ${reason}.`;
    throw new InputError(`${problem} Use a TTF, OTF, WOFF, WOFF2 or BDF font.`, { cause });
  }
}

/** The font in a file, known by its content. The file is read again only when it has changed. */
export async function loadFontFile(absolutePath: string): Promise<Typeface> {
  const { bytes, version } = await inspectFile(absolutePath, FIELD);
  const entry = loaded(`${version} ${absolutePath}`, () => ({ bytes }));
  return (entry.typeface ??= read(absolutePath, entry));
}
