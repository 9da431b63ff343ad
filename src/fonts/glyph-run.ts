import { joinedShape } from "./arabic";
import type { Face } from "./face";
import { type Glyph, blankGlyph, codeOf, once } from "./glyph";
import { FIRST_COMPLEX, JOINER, NON_JOINER, isIn, scriptOf, scripts, startsSyllable } from "./writing-systems";

/** A glyph in the order of reading. It stands for the characters from `at` up to those of the next. */
export interface Step {
  readonly at: number;
  readonly glyph: Glyph;
  /** The sum of the advances and the kerning before it. */
  readonly pen: number;
  /** Whether a word of a complex script begins here. */
  readonly opensWord: boolean;
}

export const [TAB, SPACE, ZERO_WIDTH_SPACE] = [0x09, 0x20, 0x200b];
const ZERO = codeOf("0");
const DIGITS_A_TAB = 4;
/** Longer ones are shaped in parts, so that the time for each has a bound. */
const LONGEST_WORD = 32;
const LETTER_OR_MARK = /[\p{L}\p{M}]/u;

const dictionary = once(() => new Intl.Segmenter("th", { granularity: "word" }));

export function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === ZERO_WIDTH_SPACE;
}

function tabGlyph(face: Face, pen: number): Glyph {
  const stop = Math.max(1, DIGITS_A_TAB * face.glyph(ZERO).advance);
  return blankGlyph(stop - (pen % stop));
}

const isComplexLetter = (code: number): boolean => isIn(scripts.complex, code) && isIn(LETTER_OR_MARK, code);

function wordAt(codes: readonly number[], start: number): string {
  const script = scriptOf(codes[start]);
  const belongs = (code = SPACE): boolean =>
    code === JOINER || code === NON_JOINER || (isComplexLetter(code) && scriptOf(code) === script);
  let end = start + 1;
  while (end < start + LONGEST_WORD && belongs(codes[end])) end++;
  while (end > start + 1 && belongs(codes[end]) && !startsSyllable(codes, end)) end--;
  const letters = String.fromCodePoint(...codes.slice(start, end));
  if (!scripts.unspaced.test(letters)) return letters;
  return dictionary().segment(letters).containing(0)?.segment ?? letters;
}

/** The glyphs of a line that begins at `start`. They are found one by one, because a box shows few of them. */
export function* glyphRun(codes: readonly number[], start: number, face: Face): Generator<Step> {
  for (let at = start, pen = 0, wordEnd = start; at < codes.length;) {
    let code = codes[at];
    let length = 1;
    let glyph: Glyph | undefined;
    const opensWord = code >= FIRST_COMPLEX && at >= wordEnd && isComplexLetter(code);
    if (opensWord) {
      const word = wordAt(codes, at);
      wordEnd = at + word.length;
      glyph = face.word?.(word);
      if (glyph) length = word.length;
    }
    if (!glyph && isIn(scripts.arabic, code)) [code, length] = joinedShape(codes, at, start);
    glyph ??= code === TAB ? tabGlyph(face, pen) : face.glyph(code);
    if (face.kerning && at > start) pen += face.kerning(codes[at - 1], code);
    yield { at, glyph, pen, opensWord };
    pen += glyph.advance;
    at += length;
  }
}
