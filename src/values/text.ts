import { InputError } from "./errors";
import { limitWords, limits } from "./limits";

// Windows-1252 differs from Latin-1 only in 80..9F, and some Node versions decode it as Latin-1.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const MOST_BYTES_A_CHARACTER = 4;
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Reads UTF-8, UTF-16 with a byte order mark, or else Windows-1252. The mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return new TextDecoder("utf-16le").decode(bytes.map((_, at) => bytes[at ^ 1]));
  }
  try {
    return utf8.decode(bytes);
  } catch {
    const units = Uint16Array.from(bytes, (byte) => (byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte));
    return new TextDecoder("utf-16le").decode(units);
  }
}

export function tooMuchText(field: string): InputError {
  return new InputError(`${field} is longer than the limit of ${limitWords.textCharacters}. Send less text.`);
}

export function withinTextLimit(text: string, field: string): string {
  // A character outside the basic plane takes two code units.
  const { textCharacters } = limits;
  if (text.length > textCharacters && (text.length > 2 * textCharacters || [...text].length > textCharacters)) {
    throw tooMuchText(field);
  }
  return text;
}

/** The text of a string or a Buffer, as MQTT delivers it; undefined for anything else. */
export function asText(value: unknown, field: string): string | undefined {
  if (typeof value === "string") return withinTextLimit(value, field);
  if (!(value instanceof Uint8Array)) return undefined;
  if (value.length > (limits.textCharacters + 1) * MOST_BYTES_A_CHARACTER) throw tooMuchText(field);
  return withinTextLimit(decodeText(value), field);
}

/** A keyword as people type it: any case, with spaces or a line end around it. */
export function asKeyword(value: unknown, field: string): string | undefined {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return asText(value, field)?.normalize("NFKC").trim().toLowerCase();
}
