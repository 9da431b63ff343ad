import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "../values/errors";
import { type Glyph, type Glyphs, inkGlyph, trimmed } from "./glyph";
import { unpackBits } from "./pixels";

export interface BitmapFont {
  readonly ascent: number;
  readonly descent: number;
  readonly glyphs: Glyphs;
}

type Box = [width: number, height: number, left: number, bottom: number];

const LARGEST_GLYPH = 512;
const LARGEST_GLYPH_IN_LINES = 4;
const LONGEST_HEADER = 1 << 18;
const LONGEST_RECORD = 1 << 17;
const BYTES_A_TURN = 1 << 16;

const field = (keyword: string, count: number): RegExp =>
  new RegExp(`(?:^|\\s)${keyword}${"[ \\t]+([+-]?\\d{1,9})".repeat(count)}(?!\\S)`);
const [ENCODING, DWIDTH, BBX] = [field("ENCODING", 1), field("DWIDTH", 1), field("BBX", 4)];
const [ASCENT, DESCENT, BOUNDS] = [field("FONT_ASCENT", 1), field("FONT_DESCENT", 1), field("FONTBOUNDINGBOX", 4)];

const numbers = (text: string, pattern: RegExp): number[] | undefined => pattern.exec(text)?.slice(1).map(Number);

export function isBdf(bytes: Buffer): boolean {
  return /^\s*(STARTFONT|COMMENT)\b/.test(bytes.toString("utf8", 0, 64));
}

/** Older fonts number their glyphs by a code page. */
function toUnicode(header: string): (code: number) => number {
  const [registry, encoding] = ["REGISTRY", "ENCODING"].map(
    (part) => new RegExp(`CHARSET_${part}[ \\t]+"?([\\w.]+)`).exec(header)?.[1],
  );
  const label = `${registry}-${encoding}`.toLowerCase().replace("microsoft-", "");
  if (!/^(iso8859-([2-8]|1[3-5])|koi8-[ru]|cp125[0-8])$/.test(label)) return (code) => code;
  const decoder = new TextDecoder(label);
  return (code) => (code < 256 ? decoder.decode(Uint8Array.of(code)).charCodeAt(0) : code);
}

/** The glyph, or what is wrong with it. */
function readGlyph(record: string, lineHeight: number, usualAdvance: number | undefined): Glyph | string {
  // Glyphs are enlarged with the line, so one out of all proportion to it would take gigabytes.
  const largest = Math.min(LARGEST_GLYPH, LARGEST_GLYPH_IN_LINES * lineHeight);
  const box = numbers(record, BBX) as Box | undefined;
  if (!box?.every((value) => Math.abs(value) <= largest) || box[0] < 0 || box[1] < 0) {
    return `has no BBX within ${largest} pixels`;
  }
  const [width, height, left, bottom] = box;
  const advance = numbers(record, DWIDTH)?.[0] ?? usualAdvance ?? width;
  if (advance < 0 || advance > largest) return `has no DWIDTH from 0 to ${largest}`;
  const rows = /\sBITMAP\s([\da-f\s]*)/i.exec(record)?.[1].match(/\S+/g) ?? [];
  if (width > 0 && rows.length < height) return `lacks the ${height} rows of hex digits that its BBX announces`;
  return inkGlyph(advance, () => {
    const digits = 2 * Math.ceil(width / 8);
    const bytes = Buffer.from(rows.map((row) => row.padEnd(digits, "0").slice(0, digits)).join(""), "hex");
    return trimmed({ left, top: -bottom - height, mask: unpackBits(bytes, { width, height }) });
  });
}

/** Checks the whole file, a little each turn of the event loop, and keeps only where each glyph is. */
export async function parseBdf(bytes: Buffer): Promise<BitmapFont> {
  const first = bytes.indexOf("STARTCHAR");
  if (first < 0) throw new InputError("it has no glyphs");
  const header = bytes.toString("latin1", 0, Math.min(first, LONGEST_HEADER));
  const [, height, , bottom] = numbers(header, BOUNDS) ?? [];
  const ascent = numbers(header, ASCENT)?.[0] ?? height + bottom;
  const descent = Math.max(0, numbers(header, DESCENT)?.[0] ?? -bottom);
  if (!(ascent > 0 && ascent + descent <= LARGEST_GLYPH)) {
    throw new InputError(`it has no FONTBOUNDINGBOX, or FONT_ASCENT and FONT_DESCENT, within ${LARGEST_GLYPH} pixels`);
  }

  const [usualAdvance] = numbers(header, DWIDTH) ?? [];
  const unicode = toUnicode(header);
  const starts = new Map<number, number>();
  const recordAt = (start: number): string => {
    const end = bytes.indexOf("ENDCHAR", start);
    if (end < 0 || end - start > LONGEST_RECORD) throw new InputError("a glyph has no ENDCHAR");
    return bytes.toString("latin1", start, end);
  };
  for (let start = first, turnBegan = 0; start >= 0;) {
    const record = recordAt(start);
    const [code] = numbers(record, ENCODING) ?? [-1];
    const glyph = readGlyph(record, ascent + descent, usualAdvance);
    if (typeof glyph === "string") throw new InputError(`its glyph with ENCODING ${code} ${glyph}`);
    if (code >= 0) starts.set(unicode(code), start);
    start = bytes.indexOf("STARTCHAR", start + record.length);
    if (start - turnBegan > BYTES_A_TURN) turnBegan = await nextTurn(start);
  }
  if (!bytes.includes("ENDFONT", bytes.lastIndexOf("ENDCHAR"))) throw new InputError("it ends before ENDFONT");

  const glyphs = (code: number): Glyph | undefined => {
    const start = starts.get(code);
    return start === undefined ? undefined : (readGlyph(recordAt(start), ascent + descent, usualAdvance) as Glyph);
  };
  return { ascent, descent, glyphs };
}
