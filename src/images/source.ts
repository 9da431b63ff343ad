import { isUtf8 } from "node:buffer";
import { resolve } from "node:path";
import type { Size } from "../graphics/geometry";
import { InputError, describe, refusal } from "../values/errors";
import { limits } from "../values/limits";
import { decodeText } from "../values/text";
import type { Pixels } from "./pixels";
import { asByteList, copyOfBytes, isBulky, readRawPixels, tooManyBytes } from "./raw-pixels";
import { FORMAT_NAMES, SIGNATURE_BYTES, formatOf } from "./signature";

/** A picture whose bytes are at hand. */
export type LoadedSource =
  { readonly kind: "encoded"; readonly bytes: Uint8Array } | { readonly kind: "pixels"; readonly pixels: Pixels };

/** Too much to read at once. With a `size` it is raw pixels. A list is still the message's own. */
export interface BulkSource {
  readonly kind: "bulk";
  readonly content: string | ArrayLike<unknown>;
  readonly size?: Size;
}

/** What a message asked to show. It can be kept: unless it is bulk, it shares nothing with the message. */
export type ImageSource =
  | LoadedSource
  | BulkSource
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "icon"; readonly name: string }
  | { readonly kind: "test-card" };

const ACCEPTED =
  `a ${FORMAT_NAMES} picture (as a Buffer, a file path, base64 or a data URL), ` +
  `an icon such as "mdi:home", or {width, height, data}`;
const LONGEST_PATH = 4096;
const LONGEST_FILE_NAME = 255;
/** The slowest text of this length, which is JSON, takes a few milliseconds to read. */
const LONGEST_TEXT_AT_ONCE = 200_000;
/** Parsed, JSON takes many times the memory of its text. */
const LONGEST_JSON = 2_000_000;
/** Base64 with line breaks takes a little over four characters for three bytes. */
const LONGEST_TEXT = limits.fileBytes * 1.4;
const PERCENT = 0x25;
const HEX_VALUES = Array.from({ length: 128 }, (_, code) => parseInt(String.fromCharCode(code), 16));
/** Control characters, bytes that were no UTF-8, or the header of a raw PBM, PGM or PPM. */
const BINARY = /[^\P{Cc}\s]|\ufffd|^P[456]\s+(?:#|\d+\s+\d+\s)/u;
/** Binary data gives itself away this early. Further on, a stray character may be in a comment. */
const BINARY_CHARACTERS = 512;

function encoded(bytes: Uint8Array, field: string): LoadedSource {
  if (bytes.length > limits.fileBytes) throw tooManyBytes(field);
  return { kind: "encoded", bytes };
}

function fromRawPixels(value: object, field: string): ImageSource {
  const { size, list } = readRawPixels(value, field);
  if (isBulky(list, `${field}.data`)) return { kind: "bulk", content: list, size };
  return { kind: "pixels", pixels: { ...size, data: copyOfBytes(list, `${field}.data`) } };
}

const hexValue = (byte: number): number => HEX_VALUES[byte] ?? NaN;

/** Unlike decodeURIComponent, this takes binary data, and the bare % of `width="100%"`. */
function percentDecoded(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (!bytes.includes(PERCENT)) return bytes;
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === PERCENT ? hexValue(bytes[at + 1]) * 16 + hexValue(bytes[at + 2]) : NaN;
    bytes[length++] = escaped >= 0 ? escaped : bytes[at];
    if (escaped >= 0) at += 2;
  }
  return bytes.subarray(0, length);
}

function fromDataUrl(url: string, field: string): ImageSource {
  const [header = ""] = /^[^,]*,/.exec(url.slice(0, SIGNATURE_BYTES)) ?? [];
  const body = percentDecoded(url.slice(header.length));
  const bytes = /;\s*base64\s*,$/i.test(header) ? Buffer.from(body.toString("latin1"), "base64") : body;
  if (!formatOf(bytes)) throw refusal(field, url, `a data URL that holds a ${FORMAT_NAMES} picture`);
  return encoded(bytes, field);
}

function fromJson(text: string, field: string): ImageSource | undefined {
  if (!text.startsWith("{") || text.length > LONGEST_JSON) return undefined;
  let value: object;
  try {
    value = JSON.parse(text) as object;
  } catch {
    return undefined;
  }
  if ("width" in value) return fromRawPixels(value, field);
  const list = asByteList(value);
  const bytes = list && copyOfBytes(list, field);
  return bytes && formatOf(bytes) && encoded(bytes, field);
}

function isPath(text: string): boolean {
  if (text === "" || text.length > LONGEST_PATH || /^[<{]|\p{Cc}/u.test(text)) return false;
  return text.split(/[/\\]/).every((name) => name.length <= LONGEST_FILE_NAME);
}

const looksBinary = (text: string): boolean => BINARY.test(text.slice(0, BINARY_CHARACTERS));

function fromText(typed: string, field: string, baseDirectory: string): ImageSource {
  const text = typed.trim();
  const head = text.slice(0, SIGNATURE_BYTES);
  if (/^mdi:/i.test(head) && text.length <= limits.nameCharacters) return { kind: "icon", name: text.slice(4).trim() };
  if (/^test:/i.test(head)) {
    if (/^test:\s*card$/i.test(head)) return { kind: "test-card" };
    throw refusal(field, text, '"test:card"');
  }
  if (/^data:/i.test(head)) return fromDataUrl(text, field);
  if (/^file:\/\//i.test(head)) throw refusal(field, text, "the file's path, not its URL");
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(head)) {
    throw new InputError(
      `${field} is the URL ${describe(text)}. Fetch it with an http request node that returns a binary buffer.`,
    );
  }
  if (formatOf(Buffer.from(head))) return encoded(Buffer.from(text), field);
  if (/^[\w+/=\s-]+$/.test(head.slice(0, BINARY_CHARACTERS)) && formatOf(Buffer.from(head, "base64"))) {
    return encoded(Buffer.from(text, "base64"), field);
  }
  if (isPath(text)) return { kind: "file", path: resolve(baseDirectory, text) };
  const source = fromJson(text, field);
  if (!source) throw refusal(field, typed, ACCEPTED);
  return source;
}

function fromString(text: string, field: string, baseDirectory: string): ImageSource {
  if (text.length > LONGEST_TEXT) throw tooManyBytes(field);
  if (looksBinary(text)) {
    throw new InputError(`${field} is binary data that was read as text. Set the node that read it to give a Buffer.`);
  }
  return text.length > LONGEST_TEXT_AT_ONCE ? { kind: "bulk", content: text } : fromText(text, field, baseDirectory);
}

/** MQTT and HTTP deliver text as bytes too. */
function fromBytes(list: ArrayLike<unknown>, field: string, baseDirectory: string): ImageSource {
  const isBulk = isBulky(list, field);
  const head = copyOfBytes(list, field, Math.min(list.length, SIGNATURE_BYTES));
  const isPicture = formatOf(head) !== undefined;
  if (!isPicture && (list.length === 0 || looksBinary(decodeText(head)))) throw refusal(field, list, ACCEPTED);
  if (isBulk) return { kind: "bulk", content: list };
  const bytes = copyOfBytes(list, field);
  if (isPicture) return encoded(bytes, field);
  // Any other encoding is far slower to decode.
  if (bytes.length > (isUtf8(bytes) ? LONGEST_TEXT_AT_ONCE : 4 * LONGEST_PATH)) return { kind: "bulk", content: bytes };
  return fromText(decodeText(bytes), field, baseDirectory);
}

/** Tells what a message's value is. It decodes nothing and reads no file. Relative paths start at `baseDirectory`. */
export function readImageSource(value: unknown, field: string, baseDirectory: string): ImageSource {
  if (typeof value === "string") return fromString(value, field, baseDirectory);
  if (typeof value === "object" && value !== null && ("width" in value || "height" in value)) {
    return fromRawPixels(value, field);
  }
  const list = Array.isArray(value) ? undefined : asByteList(value);
  if (!list) throw refusal(field, value, ACCEPTED);
  return fromBytes(list, field, baseDirectory);
}

/** What the bytes of a bulk source hold. This is slow, so it is for the worker. */
export function readBulk(bytes: Uint8Array, field: string): LoadedSource {
  if (formatOf(bytes)) return encoded(bytes, field);
  const isText = isUtf8(bytes) || bytes[0] + bytes[1] === 0xff + 0xfe;
  const source = isText ? fromText(decodeText(bytes), field, "") : undefined;
  // A path among blanks is not followed: nobody has asked whether its sender may read files.
  if (source?.kind !== "encoded" && source?.kind !== "pixels") throw refusal(field, bytes, ACCEPTED);
  return source;
}
