import type { Face } from "./face";
import { glyphAt, isSpace } from "./line";

interface WrappedLine {
  readonly codes: readonly number[];
  /** Whether it ends in the middle of a word that is wider than the room. */
  readonly splitsWord: boolean;
}

// Chinese and Japanese have no spaces and break between any two characters. Korean has them.
const UNSPACED = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const NEVER_FIRST =
  /[)\]},.:;!?%…、。，．：；！？％）］｝〉》」』】〕・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ\p{M}]/u;
const NEVER_LAST = /[([{（［｛〈《「『【〔]/u;
const JOINED_WORDS = /^\p{L}\p{L}[-‐–—/]\p{L}\p{L}/u;

function mayBreakBefore(codes: readonly number[], at: number): boolean {
  if (isSpace(codes[at - 1])) return true;
  const [before, after] = [String.fromCodePoint(codes[at - 1]), String.fromCodePoint(codes[at])];
  if (UNSPACED.test(before + after)) return !NEVER_FIRST.test(after) && !NEVER_LAST.test(before);
  return at >= 3 && JOINED_WORDS.test(String.fromCodePoint(...codes.slice(at - 3, at + 2)));
}

/** The index of the first character that has no room. A line always takes one. */
function firstOverflow(codes: readonly number[], start: number, face: Face, room: number): number {
  const limit = room + glyphAt(face, codes[start], 0).span()[0];
  for (let at = start, pen = 0; at < codes.length; at++) {
    const glyph = glyphAt(face, codes[at], pen);
    const nearTheEdge = pen + glyph.advance + face.size > limit;
    if (nearTheEdge && at > start && !isSpace(codes[at]) && pen + glyph.span()[1] > limit) return at;
    pen += glyph.advance;
  }
  return codes.length;
}

/** Breaks a paragraph into lines. It does so lazily, because a box shows few of them. */
export function* wrap(codes: readonly number[], face: Face, room: number): Generator<WrappedLine> {
  if (codes.length === 0) yield { codes, splitsWord: false };
  for (let start = 0; start < codes.length;) {
    const overflow = firstOverflow(codes, start, face, room);
    let [firstLetter, end] = [start, overflow];
    while (isSpace(codes[firstLetter])) firstLetter++;
    while (end < codes.length && end > firstLetter && (isSpace(codes[end]) || !mayBreakBefore(codes, end))) end--;
    const splitsWord = end < codes.length && end <= firstLetter;
    if (splitsWord) end = overflow;
    yield { codes: codes.slice(start, end), splitsWord };
    start = end;
  }
}
