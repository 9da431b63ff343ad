import type { Font } from "fontkit";
import { InputError } from "../values/errors";
import { createCache } from "./cache";
import { codeOf, once } from "./glyph";
import type { Kerning } from "./kerning";
import { type Outline, type Outlines, type Segment, X, Y, extent, sidesOf } from "./outline";
import { pairKerning } from "./pair-kerning";
import { limitedAttempts, within } from "./time-limit";
import { scripts } from "./writing-systems";

/** A glyph of a shaped word, in the font's units. */
export interface ShapedOutline {
  readonly outline: Outline;
  readonly advance: number;
  /** How far it is drawn to the right of the pen, and above it. */
  readonly offset: readonly [x: number, y: number];
}

export interface ScalableFont {
  readonly unitsAnEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly outlines: Outlines;
  readonly kerning: Kerning;
  /** The glyphs of a word by the font's own rules, from left to right. Undefined if the font cannot set it. */
  readonly shape: (word: string) => ShapedOutline[] | undefined;
}

/** With the parts of fontkit's font that its types leave out. */
type OpenFont = Font & {
  directory: { tables: Record<string, { offset: number; length: number } | undefined> };
  /** Every glyph that it has ever read, by number and by its characters. */
  _glyphs: object;
  _glyphsByCharacters: object;
};

const OPENING_MS = 1000;
const GLYPH_MS = 200;
/** After so much time lost on damaged glyphs, no more are read from the font. */
const MOST_WASTED_MS = 500;
const MOST_SEGMENTS = 4000;
const MOST_GLYPHS_A_CHARACTER = 4;
const FARTHEST_POINT_IN_EMS = 3;
const LONGEST_TRAVEL_IN_EMS = 200;
const GLYPHS_SAMPLED = 32;
const CACHED_WORDS = 2048;

/** The time and memory that drawing takes grow with an outline's size and with how far it travels up and down. */
function isDrawable(segments: Segment[], unitsAnEm: number): boolean {
  if (segments.length > MOST_SEGMENTS) return false;
  const reach = Math.max(...[X, Y].flatMap((axis) => extent(segments, axis)).map(Math.abs));
  const travel = sidesOf(segments, (args) => args).reduce((sum, [from, to]) => sum + Math.abs(to[Y] - from[Y]), 0);
  return reach <= FARTHEST_POINT_IN_EMS * unitsAnEm && travel <= LONGEST_TRAVEL_IN_EMS * unitsAnEm;
}

/** fontkit would keep every glyph for good. */
function uncached(font: OpenFont): OpenFont {
  return Object.assign(font, { _glyphs: {}, _glyphsByCharacters: {} });
}

function readSegments(font: OpenFont, id: number): Segment[] {
  const { commands } = uncached(font).getGlyph(id).path;
  if (!isDrawable(commands, font.unitsPerEm)) throw new InputError("its glyphs are too large or too intricate");
  return commands;
}

function hollowBox(width: number, height: number): Segment[] {
  const ring = (...corners: number[][]): Segment[] =>
    corners.map((args, at) => ({ command: at === 0 ? "moveTo" : "lineTo", args }));
  const [edge, right, top] = [width / 8, (width * 6) / 8, height - width / 8];
  return [
    ...ring([0, 0], [0, height], [right + edge, height], [right + edge, 0]),
    ...ring([edge, edge], [right, edge], [right, top], [edge, top]),
  ];
}

function glyphId(font: OpenFont, code: number): number {
  try {
    const { id } = uncached(font).glyphForCodePoint(code);
    return id > 0 && id < font.numGlyphs ? id : 0;
  } catch {
    return 0;
  }
}

function outlinesById(font: OpenFont, advances: Buffer): (id: number) => Outline {
  const attempt = limitedAttempts(GLYPH_MS, MOST_WASTED_MS);
  return (id) => {
    // Asking fontkit for the advance would read the whole outline.
    const stated = advances.readUInt16BE(Math.min(4 * id, advances.length - 4));
    const advance = Math.min(stated, FARTHEST_POINT_IN_EMS * font.unitsPerEm);
    const segments = (): Segment[] =>
      attempt(() => readSegments(font, id)) ?? hollowBox(advance, font.unitsPerEm * 0.7);
    return { advance, segments };
  };
}

function kerningOf(font: OpenFont): Kerning {
  // Wrapped, because `once` would try again after a failure.
  const read = once(() => ({ pairs: limitedAttempts(OPENING_MS, MOST_WASTED_MS)(() => pairKerning(font)) }));
  return (left, right) => {
    try {
      return read().pairs?.(glyphId(font, left), glyphId(font, right)) ?? 0;
    } catch {
      read().pairs = undefined;
      return 0;
    }
  };
}

function shaperOf(font: OpenFont, outlineOf: (id: number) => Outline): ScalableFont["shape"] {
  // The first word also pays for decoding the font's rules.
  const attempt = limitedAttempts(OPENING_MS, MOST_WASTED_MS);
  const joinsArabic = once(() => attempt(() => font.getAvailableFeatures("arab", "dflt").includes("init")) ?? false);
  const farthest = FARTHEST_POINT_IN_EMS * font.unitsPerEm;
  const bounded = (units: number): number => (Math.abs(units) <= farthest ? units : 0);
  const shape: ScalableFont["shape"] = (word) => {
    const hasLetters = [...word.replace(/\p{Cf}/gu, "")].every((letter) => glyphId(font, codeOf(letter)));
    if (!hasLetters || (scripts.arabic.test(word) && !joinsArabic())) return undefined;
    const run = attempt(() => uncached(font).layout(word));
    if (!run || run.glyphs.length > MOST_GLYPHS_A_CHARACTER * word.length) return undefined;
    return run.positions.map(({ xAdvance, xOffset, yOffset }, at) => {
      const offset = [bounded(xOffset), bounded(yOffset)] as const;
      return { outline: outlineOf(run.glyphs[at].id), offset, advance: bounded(xAdvance) };
    });
  };
  // A text that is fitted to its box is set at many sizes.
  const words = createCache<string, { parts?: ShapedOutline[] }>(CACHED_WORDS);
  return (word) => words(word, () => ({ parts: shape(word) })).parts;
}

/** Fonts of bitmaps or colour pictures often have a table of outlines as well, in which all are empty. */
function refuseWithoutOutlines(font: OpenFont): void {
  const { tables } = font.directory;
  const step = Math.ceil(font.numGlyphs / GLYPHS_SAMPLED);
  const spread = Array.from({ length: GLYPHS_SAMPLED }, (_, at) => 1 + at * step).filter((id) => id < font.numGlyphs);
  const ids = [..."0Aa"].map((sample) => glyphId(font, codeOf(sample))).filter(Boolean);
  const isDrawn = (id: number): boolean => readSegments(font, id).length > 0;
  if (tables.hmtx && (tables.glyf ?? tables["CFF "] ?? tables.CFF2) && [...ids, ...spread].some(isDrawn)) return;
  if (tables.EBDT ?? tables.bdat) throw new InputError("it is an OTB font, which has bitmaps and no outlines");
  if (tables.CBDT ?? tables.sbix ?? tables.COLR ?? tables["SVG "]) throw new InputError("it has only colour pictures");
  throw new InputError("it has no outlines");
}

function checked(font: OpenFont, bytes: Buffer): ScalableFont {
  const { tables } = font.directory;
  if (Object.values(tables).some((table) => table && table.offset + table.length > bytes.length)) {
    throw new InputError("it is cut short");
  }
  refuseWithoutOutlines(font);
  const start = tables.hmtx?.offset ?? 0;
  const advances = bytes.subarray(start, start + 4 * font.hhea.numberOfMetrics);
  const { unitsPerEm: unitsAnEm, ascent, descent } = font;
  if (!(unitsAnEm >= 16 && ascent > 0 && advances.length >= 4 && advances.length % 4 === 0)) {
    throw new InputError("its measurements are damaged");
  }
  // This also has fontkit decode its tables now, while the time allowed is longer.
  for (const sample of " 0Aa") readSegments(font, font.glyphForCodePoint(codeOf(sample)).id);
  const outlineOf = outlinesById(font, advances);
  const outlines: Outlines = (code) => {
    const id = glyphId(font, code);
    return id ? outlineOf(id) : undefined;
  };
  const [kerning, shape] = [kerningOf(font), shaperOf(font, outlineOf)];
  return { unitsAnEm, ascent, descent: Math.abs(descent), outlines, kerning, shape };
}

/** Opens a TTF, an OTF, or the first font of a collection. Glyphs are read when they are first drawn. */
export async function openSfnt(bytes: Buffer): Promise<ScalableFont> {
  const { create } = await import("fontkit");
  return within(OPENING_MS, () => {
    const opened = create(bytes);
    return checked(("fonts" in opened ? opened.fonts[0] : opened) as OpenFont, bytes);
  });
}
