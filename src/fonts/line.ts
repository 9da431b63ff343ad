import type { Face } from "./face";
import { type Glyph, blankGlyph, codeOf } from "./glyph";

/** Glyphs in a row. */
export interface Line {
  readonly glyphs: readonly Glyph[];
  /** Where the pen is for each glyph, from the line's left edge. */
  readonly pens: readonly number[];
  readonly width: number;
}

export const [TAB, SPACE, ZERO_WIDTH_SPACE] = [0x09, 0x20, 0x200b];
const [ZERO, ELLIPSIS] = [codeOf("0"), "…"];
const DIGITS_A_TAB = 4;

export function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === ZERO_WIDTH_SPACE;
}

/** `pen` is the sum of the advances before it, on which a tab's own depends. */
export function glyphAt(face: Face, code: number, pen: number): Glyph {
  if (code === ZERO_WIDTH_SPACE) return blankGlyph(0);
  if (code !== TAB) return face.glyph(code);
  const stop = Math.max(1, DIGITS_A_TAB * face.glyph(ZERO).advance);
  return blankGlyph(stop - (pen % stop));
}

export function toCodes(text: string): number[] {
  const codes: number[] = [];
  for (const character of text) codes.push(codeOf(character));
  return codes;
}

/** Spaces at the end are dropped. Setting stops once the line is wider than `room`. */
export function setLine(codes: readonly number[], face: Face, room = Infinity): Line {
  const glyphs: Glyph[] = [];
  const pens: number[] = [];
  const count = codes.findLastIndex((code) => !isSpace(code)) + 1;
  if (count === 0) return { glyphs, pens, width: 0 };
  const [origin] = glyphAt(face, codes[0], 0).span();
  for (let at = 0, pen = 0; at < count && pen - origin <= room + face.size; at++) {
    const glyph = glyphAt(face, codes[at], pen);
    glyphs.push(glyph);
    pens.push(pen - origin);
    pen += glyph.advance;
  }
  // A combining mark has no advance, and lies over the glyph before it.
  const last = Math.max(
    0,
    glyphs.findLastIndex((glyph) => glyph.advance > 0),
  );
  return { glyphs, pens, width: Math.max(0, pens[last] + glyphs[last].span()[1]) };
}

/** As much of the text as fits before an ellipsis, or nothing when even that has no room. */
export function setWithEllipsis(codes: readonly number[], face: Face, room: number): Line {
  const { pens } = setLine(codes, face, room);
  const mark = codeOf(ELLIPSIS);
  const lastPen = room - face.glyph(mark).span()[1];
  for (let count = pens.findLastIndex((pen) => pen <= lastPen) + 1; count >= 0; count--) {
    if (isSpace(codes[count - 1])) continue;
    const line = setLine([...codes.slice(0, count), mark], face);
    if (line.width <= room) return line;
  }
  return setLine([], face);
}

/** The whole text if it fits, else its start and an ellipsis. */
export function setShortened(codes: readonly number[], face: Face, room: number): Line {
  const line = setLine(codes, face, room);
  return line.width <= room ? line : setWithEllipsis(codes, face, room);
}
