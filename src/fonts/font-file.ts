import { inspectFile, readRegularFile } from "../files/read-file";
import { InputError } from "../values/errors";
import { limits } from "../values/limits";
import { isBdf, parseBdf } from "./bdf";
import { createCache } from "./cache";
import { forgetGlyphs } from "./face";
import { openSfnt } from "./sfnt";
import type { Typeface } from "./typeface";
import { bitmapTypeface, scalableTypeface } from "./user-typeface";
import { unwrapWoff } from "./woff";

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
  if (isBdf(bytes)) return bitmapTypeface(await parseBdf(bytes));
  if (signature === "wOF2") throw new InputError("it is in the WOFF2 format");
  throw new InputError(bytes.length === 0 ? "it is empty" : "it is not a font of a known format");
}

async function read(path: string, entry: Entry): Promise<Typeface> {
  const bytes = await readRegularFile(path, FIELD).catch((error: unknown) => {
    entry.typeface = undefined; // unlike damage, this may pass
    throw error;
  });
  forgetGlyphs();
  return decode(bytes).catch((cause: unknown) => {
    const reason = cause instanceof InputError ? cause.message : "it is damaged";
    const problem = `${FIELD} names the file ${JSON.stringify(path)}, but ${reason}.`;
    throw new InputError(`${problem} Use a TTF, OTF, WOFF or BDF font.`, { cause });
  });
}

/** The font in a file, known by its content. The file is read again only when it has changed. */
export async function loadFontFile(absolutePath: string): Promise<Typeface> {
  const { bytes, version } = await inspectFile(absolutePath, FIELD);
  const entry = loaded(`${version} ${absolutePath}`, () => ({ bytes }));
  return (entry.typeface ??= read(absolutePath, entry));
}
