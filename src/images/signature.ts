import { decodeText } from "../values/text";

export type Format = "PNG" | "JPEG" | "GIF" | "WebP" | "BMP" | "SVG";

export const FORMAT_NAMES = "PNG, JPEG, GIF, WebP, BMP or SVG";

/** Enough to tell every format, even an SVG after some blank lines. */
export const SIGNATURE_BYTES = 512;

const BMP_HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];
const SVG_START = /^\s*<(?:\?xml|!--|!DOCTYPE\s+svg|(?:\w+:)?svg[\s>/])/i;

/** The format that the first bytes announce. A file's name and a data URL's type are too often wrong to ask. */
export function formatOf(bytes: Uint8Array): Format | undefined {
  const head = Buffer.from(bytes.subarray(0, SIGNATURE_BYTES));
  const start = head.toString("latin1", 0, 12);
  if (start.startsWith("\x89PNG")) return "PNG";
  if (start.startsWith("\xff\xd8\xff")) return "JPEG";
  if (/^GIF8[79]a/.test(start)) return "GIF";
  if (start.startsWith("RIFF") && start.endsWith("WEBP")) return "WebP";
  if (start.startsWith("BM") && head.length >= 18 && BMP_HEADER_SIZES.includes(head.readUInt32LE(14))) return "BMP";
  // The cut may split a character, and then decodeText would read a UTF-8 byte order mark as three letters.
  return SVG_START.test(decodeText(head).replace(/^ï»¿/, "")) ? "SVG" : undefined;
}
