import { type PlacedMask, createBitmap, fillRect } from "../graphics/bitmap";
import { inset, whole } from "../graphics/geometry";
import { limits } from "../values/limits";
import { type Cache, createCache } from "./cache";
import { type Glyph, blankGlyph, codeOf, inkGlyph } from "./glyph";
import { confined } from "./squeeze";
import type { Design, LineMetrics, Typeface } from "./typeface";
import { inCells, withEvenDigits } from "./widths";
import { STEERING, isIn, isMark, scripts } from "./writing-systems";

/** A typeface at one size, ready for use: it has a glyph for everything, and its ink stays inside the line. */
export interface Face extends LineMetrics, Pick<Design, "kerning" | "word"> {
  readonly size: number;
  glyph(code: number): Glyph;
  ink(glyph: Glyph): PlacedMask;
}

const CACHED_FACES = 128;
const CACHED_GLYPHS = 4096;
const CACHED_WORDS = 512;
const CACHED_INK_BYTES = 1024 * 1024;
const BYTES_OF_AN_EMPTY_INK = 400;
const CODE_POINTS = 0x110000;

const emptyCaches = (): {
  faces: Cache<number, Face>;
  glyphs: Cache<number, Glyph>;
  words: Cache<string, { glyph?: Glyph }>;
  inks: Cache<Glyph, PlacedMask>;
} => ({
  faces: createCache(CACHED_FACES),
  glyphs: createCache(CACHED_GLYPHS),
  words: createCache(CACHED_WORDS),
  inks: createCache(CACHED_INK_BYTES, (ink) => ink.mask.data.length + BYTES_OF_AN_EMPTY_INK),
});

let caches = emptyCaches();
const serials = new WeakMap<Typeface, number>();
let lastSerial = 0;

function missingGlyph({ capHeight }: LineMetrics): Glyph {
  const [width, stroke] = [Math.max(3, Math.round(capHeight * 0.6)), Math.max(1, Math.round(capHeight / 12))];
  return inkGlyph(width + 2 * stroke, () => {
    const mask = createBitmap({ width, height: capHeight });
    fillRect(mask, whole(mask));
    fillRect(mask, inset(whole(mask), stroke), 0);
    return { left: 0, top: -capHeight, mask };
  });
}

/** The plain character behind a styled or accented one: "A" for "𝐀", a space for a thin space. */
function plainForm(character: string): number | undefined {
  const plain = [...character.normalize("NFKD").replace(/\p{M}/gu, "")];
  return plain.length === 1 ? codeOf(plain[0]) : undefined;
}

function createFace(design: Design, size: number, key: number): Face {
  const { baseline, descent, capHeight, cell, kerning, word } = design;
  const font = withEvenDigits(design.glyphs);
  const missing = missingGlyph(design);
  const find = (code: number): Glyph => {
    const character = String.fromCodePoint(code);
    if (STEERING.test(character)) return blankGlyph(0);
    const own = font(code);
    if (!own && isMark(code)) return blankGlyph(0);
    const glyph = own ?? font(plainForm(character) ?? code) ?? missing;
    // Gaps between cells would part the letters of Arabic.
    return cell && !isIn(scripts.arabic, code) ? inCells(glyph, code, cell) : glyph;
  };
  const findByKey = (glyphKey: number): Glyph => find(glyphKey % CODE_POINTS);
  const draw = (glyph: Glyph): PlacedMask => confined(glyph.ink(), baseline, descent);
  return {
    size,
    baseline,
    descent,
    capHeight,
    kerning,
    word: word && ((letters) => caches.words(`${key} ${letters}`, () => ({ glyph: word(letters) })).glyph),
    glyph: (code) => caches.glyphs(key * CODE_POINTS + code, findByKey),
    ink: (glyph) => caches.inks(glyph, draw),
  };
}

export function faceOf(typeface: Typeface, size: number, hasShades: boolean): Face {
  const serial = serials.get(typeface) ?? ++lastSerial;
  serials.set(typeface, serial);
  const key = (serial * (limits.textSize + 1) + size) * 2 + Number(hasShades);
  return caches.faces(key, () => createFace(typeface.design(size, hasShades), size, key));
}

/** A cached glyph keeps its whole font file in memory, however long ago that was replaced. */
export function forgetGlyphs(): void {
  caches = emptyCaches();
}
