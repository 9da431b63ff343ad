import { decodeText } from "../values/text";

export type Format = "PNG" | "JPEG" | "GIF" | "WebP" | "BMP" | "ICO" | "PBM" | "PGM" | "PPM" | "C array" | "SVG";

export const FORMAT_NAMES = "PNG, JPEG, GIF, WebP, BMP, SVG, ICO, PBM, PGM, PPM, XBM or C array";

/** Enough to tell every format, even a C array after a licence. */
export const SIGNATURE_BYTES = 8192;

const BMP_HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];
const SVG_START = /^\s*<(?:\?xml|!--|!DOCTYPE\s+svg|(?:\w+:)?svg[\s>/])/i;
/** A line end, or three numbers, tell it from a file name such as "P1 meter.png". */
const NETPBM_START = /^\s*P([1-6])(?:[ \t]*[\r\n#]|\s+\d+\s+\d+\s+\d|[ \t]\d+[ \t]\d+\s)/;
const NETPBM_FORMATS = ["PPM", "PBM", "PGM"] as const;
const C_DECLARATION = /\][\w\s]{0,80}=\s*\{/;
const C_BYTES = /\b(?:(?:0x[\da-f]{2,8}|0?b[01]{8}),\s*){3}/i;

function textFormatOf(text: string): Format | undefined {
  if (SVG_START.test(text)) return "SVG";
  const netpbm = NETPBM_START.exec(text);
  if (netpbm) return NETPBM_FORMATS[Number(netpbm[1]) % 3];
  const isMarkupOrJson = /^\s*(?:<|\{\s*")/.test(text);
  return !isMarkupOrJson && (C_DECLARATION.test(text) || C_BYTES.test(text)) ? "C array" : undefined;
}

/** The format that the first bytes announce. A file's name and a data URL's type are too often wrong to ask. */
export function formatOf(bytes: Uint8Array): Format | undefined {
  const head = Buffer.from(bytes.subarray(0, SIGNATURE_BYTES));
  const start = head.toString("latin1", 0, 12);
  if (start.startsWith("\x89PNG")) return "PNG";
  if (start.startsWith("\xff\xd8\xff")) return "JPEG";
  if (/^GIF8[79]a/.test(start)) return "GIF";
  if (start.startsWith("RIFF") && start.endsWith("WEBP")) return "WebP";
  if (start.startsWith("BM") && head.length >= 18 && BMP_HEADER_SIZES.includes(head.readUInt32LE(14))) return "BMP";
  // An MP4 or HEIC file may begin with the same four bytes, but not with so small a count.
  if (start.startsWith("\0\0\x01\0") && head[4] > 0 && head[5] === 0) return "ICO";
  // The cut may split a character, and then decodeText would read a UTF-8 byte order mark as three letters.
  return textFormatOf(decodeText(head).replace(/^ï»¿/, ""));
}
