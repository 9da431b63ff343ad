import { InputError } from "./errors";
import { limitWords, limits } from "./limits";

// Windows-1252 differs from Latin-1 only in 80..9F, and some Node versions decode it as Latin-1.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const MOST_BYTES_A_CHARACTER = 4;
const MOST_STRAYS_A_SEQUENCE = 4;
const utf8 = new TextDecoder("utf-8", { fatal: true });

const fromWindows1252 = (byte: number): number => (byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte);

/** How many bytes the UTF-8 character at this place takes, or 0 if none starts here. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const [lead, second] = [bytes[at], bytes[at + 1]];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = at + 1; next < at + length; next++) if (bytes[next] >> 6 !== 2) return 0;
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const noCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return overlong || noCharacter ? 0 : length;
}

/** In Windows-1252, É, Ê, Ë, Ü or ß before a closing quote happens to be UTF-8 too, of a character that few use. */
const mayBeChance = (lead: number): boolean => (lead >= 0xc9 && lead <= 0xcb) || (lead >= 0xdc && lead <= 0xdf);

function isMostlyUtf8(bytes: Uint8Array): boolean {
  let [sequences, strays] = [0, 0];
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 0) strays++;
    else if (length > 1 && !mayBeChance(bytes[at])) sequences++;
    at += length || 1;
  }
  return strays <= sequences * MOST_STRAYS_A_SEQUENCE;
}

/** Reads as Windows-1252 all bytes, or only those that are not part of a UTF-8 character. */
function decodeImpure(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  const keepsUtf8 = isMostlyUtf8(bytes);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const length = (keepsUtf8 && sequenceLength(bytes, at)) || 1;
    let code = length === 1 ? fromWindows1252(bytes[at]) : bytes[at] & (0x7f >> length);
    for (let next = at + 1; next < at + length; next++) code = (code << 6) | (bytes[next] & 0x3f);
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
    units[count++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
    at += length;
  }
  return new TextDecoder("utf-16le").decode(units.subarray(0, count));
}

/**
 * Reads UTF-8, UTF-16 with a byte order mark, or else Windows-1252. The mark is dropped. A stray byte in UTF-8 is one
 * character of Windows-1252, which is what a sender that mixes the two meant by it.
 */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return new TextDecoder("utf-16le").decode(bytes.map((_, at) => bytes[at ^ 1]));
  }
  try {
    return utf8.decode(bytes);
  } catch {
    return decodeImpure(bytes);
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
