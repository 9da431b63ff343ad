import { isUtf8 } from "node:buffer";
import { resolve } from "node:path";
import { InputError, describe, refusal } from "../values/errors";
import { limits } from "../values/limits";
import { decodeText } from "../values/text";
import type { Pixels } from "./pixels";
import { asByteList, copyOfBytes, readRawPixels, tooManyBytes } from "./raw-pixels";
import { FORMAT_NAMES, SIGNATURE_BYTES, formatOf } from "./signature";

/** What a message asked to show. It shares nothing with the message, so it can be kept. */
export type ImageSource =
  | { readonly kind: "encoded"; readonly bytes: Uint8Array }
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "icon"; readonly name: string }
  | { readonly kind: "pixels"; readonly pixels: Pixels }
  | { readonly kind: "test-card" };

const ACCEPTED =
  `a ${FORMAT_NAMES} picture (as a Buffer, a file path, base64 or a data URL), ` +
  `an icon such as "mdi:home", or {width, height, data}`;
const LONGEST_PATH = 4096;
const LONGEST_FILE_NAME = 255;
/** More JSON or UTF-16 than this would hold up other flows. */
const LONGEST_SLOW_TEXT = 2_000_000;
/** Base64 with line breaks takes a little over four characters for three bytes. */
const LONGEST_TEXT = limits.fileBytes * 1.4;
const PERCENT = 0x25;
const HEX_VALUES = Array.from({ length: 128 }, (_, code) => parseInt(String.fromCharCode(code), 16));
const BINARY = /[^\P{Cc}\s]|\ufffd/u;

function encoded(bytes: Uint8Array, field: string): ImageSource {
  if (bytes.length > limits.fileBytes) throw tooManyBytes(field);
  return { kind: "encoded", bytes };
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
  if (!text.startsWith("{") || text.length > LONGEST_SLOW_TEXT) return undefined;
  let value: object;
  try {
    value = JSON.parse(text) as object;
  } catch {
    return undefined;
  }
  if ("width" in value) return { kind: "pixels", pixels: readRawPixels(value, field) };
  const list = asByteList(value);
  const bytes = list && copyOfBytes(list, field);
  return bytes && formatOf(bytes) && encoded(bytes, field);
}

function isPath(text: string): boolean {
  if (text === "" || text.length > LONGEST_PATH || /^[<{]|\p{Cc}/u.test(text)) return false;
  return text.split(/[/\\]/).every((name) => name.length <= LONGEST_FILE_NAME);
}

function fromText(typed: string, field: string, baseDirectory: string): ImageSource {
  if (typed.length > LONGEST_TEXT) throw tooManyBytes(field);
  const text = typed.trim();
  const head = text.slice(0, SIGNATURE_BYTES);
  if (BINARY.test(head)) {
    throw new InputError(`${field} is binary data that was read as text. Set the node that read it to give a Buffer.`);
  }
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
  if (formatOf(Buffer.from(head)) === "SVG") return encoded(Buffer.from(text), field);
  if (/^[\w+/=\s-]+$/.test(head) && formatOf(Buffer.from(head, "base64"))) {
    return encoded(Buffer.from(text, "base64"), field);
  }
  if (isPath(text)) return { kind: "file", path: resolve(baseDirectory, text) };
  const source = fromJson(text, field);
  if (!source) throw refusal(field, typed, ACCEPTED);
  return source;
}

/** MQTT and HTTP deliver text as bytes too. */
function asWrittenText(bytes: Uint8Array): string | undefined {
  const isUtf16 = bytes[0] + bytes[1] === 0xff + 0xfe;
  // Decoding anything but UTF-8 is slow, so long junk is turned away first.
  if (bytes.length > (isUtf16 ? LONGEST_SLOW_TEXT : LONGEST_PATH) && !isUtf8(bytes)) return undefined;
  const text = decodeText(bytes);
  return text === "" || BINARY.test(text.slice(0, SIGNATURE_BYTES)) ? undefined : text;
}

/** Tells what a message's value is. It decodes nothing and reads no file. Relative paths start at `baseDirectory`. */
export function readImageSource(value: unknown, field: string, baseDirectory: string): ImageSource {
  if (typeof value === "string") return fromText(value, field, baseDirectory);
  if (typeof value === "object" && value !== null && ("width" in value || "height" in value)) {
    return { kind: "pixels", pixels: readRawPixels(value, field) };
  }
  const list = Array.isArray(value) ? undefined : asByteList(value);
  if (!list) throw refusal(field, value, ACCEPTED);
  const bytes = copyOfBytes(list, field);
  if (formatOf(bytes)) return encoded(bytes, field);
  const text = asWrittenText(bytes);
  if (text === undefined) throw refusal(field, bytes, ACCEPTED);
  return fromText(text, field, baseDirectory);
}
