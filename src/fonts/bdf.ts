import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "../values/errors";
import { toUnicode } from "./code-pages";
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
const [ENCODING, DWIDTH, BBX, CHARS] = [field("ENCODING", 1), field("DWIDTH", 1), field("BBX", 4), field("CHARS", 1)];
const [ASCENT, DESCENT, BOUNDS] = [field("FONT_ASCENT", 1), field("FONT_DESCENT", 1), field("FONTBOUNDINGBOX", 4)];

const numbers = (text: string, pattern: RegExp): number[] | undefined => pattern.exec(text)?.slice(1).map(Number);

export function isBdf(bytes: Buffer): boolean {
  return /^\s*(STARTFONT|COMMENT)\b/.test(bytes.toString("utf8", 0, 64));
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

type Line = Pick<BitmapFont, "ascent" | "descent">;

/** The line that the header states. Some converters write 0 for it, and a FONTBOUNDINGBOX that is just as untrue. */
function statedLine(header: string): Line | undefined {
  const [, height, , bottom] = numbers(header, BOUNDS) ?? [];
  const ascent = numbers(header, ASCENT)?.[0] ?? height + bottom;
  const descent = Math.max(0, numbers(header, DESCENT)?.[0] ?? (-bottom || 0));
  return ascent > 0 ? { ascent, descent } : undefined;
}

function recordAt(bytes: Buffer, start: number): string {
  const end = bytes.indexOf("ENDCHAR", start);
  if (end < 0 || end - start > LONGEST_RECORD) throw new InputError("a glyph has no ENDCHAR");
  return bytes.toString("latin1", start, end);
}

/** Goes through the file a little each turn of the event loop. */
async function eachRecord(bytes: Buffer, visit: (record: string, start: number) => void): Promise<number> {
  let count = 0;
  for (let start = bytes.indexOf("STARTCHAR"), turnBegan = 0; start >= 0; count++) {
    const record = recordAt(bytes, start);
    visit(record, start);
    start = bytes.indexOf("STARTCHAR", start + record.length);
    if (start - turnBegan > BYTES_A_TURN) turnBegan = await nextTurn(start);
  }
  return count;
}

async function lineAroundGlyphs(bytes: Buffer): Promise<Line> {
  let [ascent, descent] = [1, 0];
  await eachRecord(bytes, (record) => {
    const [, height, , bottom] = numbers(record, BBX) ?? [];
    if (height > 0) [ascent, descent] = [Math.max(ascent, height + bottom), Math.max(descent, -bottom)];
  });
  return { ascent, descent };
}

function isWhole(bytes: Buffer, header: string, glyphCount: number): boolean {
  if (bytes.includes("ENDFONT", bytes.lastIndexOf("ENDCHAR"))) return true;
  const [announced] = numbers(header, CHARS) ?? [];
  // The converter of u8g2's icon fonts, which is known by its FONT_ASCENT of 0, writes neither CHARS nor ENDFONT.
  return announced === undefined ? numbers(header, ASCENT)?.[0] === 0 : glyphCount >= announced;
}

/** Checks the whole file, and keeps only where each glyph is. */
export async function parseBdf(bytes: Buffer): Promise<BitmapFont> {
  const first = bytes.indexOf("STARTCHAR");
  if (first < 0) throw new InputError("it has no glyphs");
  const header = bytes.toString("latin1", 0, Math.min(first, LONGEST_HEADER));
  const { ascent, descent } = statedLine(header) ?? (await lineAroundGlyphs(bytes));
  if (ascent + descent > LARGEST_GLYPH) throw new InputError(`its lines are higher than ${LARGEST_GLYPH} pixels`);

  const [usualAdvance] = numbers(header, DWIDTH) ?? [];
  const unicode = toUnicode(header);
  const starts = new Map<number, number>();
  const count = await eachRecord(bytes, (record, start) => {
    const [code] = numbers(record, ENCODING) ?? [-1];
    const glyph = readGlyph(record, ascent + descent, usualAdvance);
    if (typeof glyph === "string") throw new InputError(`its glyph with ENCODING ${code} ${glyph}`);
    if (code >= 0) starts.set(unicode(code), start);
  });
  if (!isWhole(bytes, header, count)) throw new InputError("it ends before ENDFONT");

  const glyphs = (code: number): Glyph | undefined => {
    const start = starts.get(code);
    if (start === undefined) return undefined;
    return readGlyph(recordAt(bytes, start), ascent + descent, usualAdvance) as Glyph;
  };
  return { ascent, descent, glyphs };
}
