// Megabytes cannot be handled in one go without holding up every other flow. These steps take a slice a turn.
import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { copyBytes } from "./raw-pixels";

const SLICE = 256 * 1024;

const isFirstOfPair = (unit: number): boolean => unit >= 0xd800 && unit < 0xdc00;

async function utf8InSlices(text: string): Promise<Uint8Array<ArrayBuffer>> {
  const slices: Buffer[] = [];
  for (let start = 0; start < text.length; await nextTurn()) {
    const end = start + SLICE + (isFirstOfPair(text.charCodeAt(start + SLICE - 1)) ? 1 : 0);
    slices.push(Buffer.from(text.slice(start, end)));
    start = end;
  }
  const bytes = new Uint8Array(slices.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const slice of slices) {
    at += slice.copy(bytes, at);
    await nextTurn();
  }
  return bytes;
}

/** A copy of a list of bytes, or text as UTF-8. Nothing else shares its memory, so it can be given to a thread. */
export async function bytesInSlices(
  content: string | ArrayLike<unknown>,
  field: string,
): Promise<Uint8Array<ArrayBuffer>> {
  await nextTurn();
  if (typeof content === "string") return utf8InSlices(content);
  const bytes = new Uint8Array(content.length);
  for (let start = 0; start < bytes.length; start += SLICE) {
    copyBytes(content, bytes, start, Math.min(bytes.length, start + SLICE), field);
    await nextTurn();
  }
  return bytes;
}

export async function hashInSlices(bytes: Uint8Array): Promise<string> {
  const hash = createHash("sha256");
  for (let start = 0; start < bytes.length; start += SLICE) {
    await nextTurn();
    hash.update(bytes.subarray(start, start + SLICE));
  }
  return hash.digest("hex");
}
