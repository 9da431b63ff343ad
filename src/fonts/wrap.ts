import { directionMarks } from "./direction";
import type { Face } from "./face";
import { glyphRun, isSpace } from "./glyph-run";
import { setLine } from "./line";
import { isIn, scripts, startsSyllable } from "./writing-systems";

interface WrappedLine {
  /** Where the paragraph has any text from right to left, they begin with a mark of its direction. */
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

interface Reach {
  /** The index of the first character that has no room. A line always takes one. */
  readonly overflow: number;
  /** Where words begin, in the scripts that put no space between them. */
  readonly wordStarts: number[];
}

function reachFrom(codes: readonly number[], start: number, face: Face, room: number): Reach {
  const wordStarts: number[] = [];
  let limit = room;
  for (const { at, glyph, pen, opensWord } of glyphRun(codes, start, face)) {
    if (opensWord && isIn(scripts.unspaced, codes[at])) wordStarts.push(at);
    if (at === start) limit += glyph.span()[0];
    else if (glyph.advance > 0 && pen + glyph.advance + face.size > limit && !isSpace(codes[at])) {
      if (pen + glyph.span()[1] > limit) return { overflow: at, wordStarts };
    }
  }
  return { overflow: codes.length, wordStarts };
}

function lineFrom(codes: readonly number[], start: number, { overflow, wordStarts }: Reach): WrappedLine {
  const mayEndAt = (at: number): boolean =>
    !isSpace(codes[at]) && (mayBreakBefore(codes, at) || wordStarts.includes(at));
  let [firstLetter, end] = [start, overflow];
  while (isSpace(codes[firstLetter])) firstLetter++;
  while (end < codes.length && end > firstLetter && !mayEndAt(end)) end--;
  const splitsWord = end < codes.length && end <= firstLetter;
  return { codes: codes.slice(start, splitsWord ? overflow : end), splitsWord };
}

/**
 * In a complex script, only setting a line tells its width: letters change shape at a break, and a shaped word is one
 * glyph. So a line that proves too wide is cut back, by about as much as it is over.
 */
function provenLine(
  codes: readonly number[],
  start: number,
  reach: Reach,
  room: number,
  widthOf: (codes: readonly number[]) => number,
): WrappedLine {
  const line = lineFrom(codes, start, reach);
  const width = widthOf(line.codes);
  if (width <= room) return line;
  const letters = line.codes.findLastIndex((code) => !isSpace(code)) + 1;
  const cuts = Array.from({ length: letters - 1 }, (_, at) => start + 1 + at).filter((at) => startsSyllable(codes, at));
  const overflow = cuts.findLast((at) => at <= start + (letters * room) / width) ?? cuts.at(0);
  return overflow ? provenLine(codes, start, { ...reach, overflow }, room, widthOf) : line;
}

/** Breaks a paragraph into lines. It does so lazily, because a box shows few of them. */
export function* wrap(codes: readonly number[], face: Face, room: number): Generator<WrappedLine> {
  if (codes.length === 0) yield { codes, splitsWord: false };
  const isComplex = codes.some((code) => isIn(scripts.complex, code));
  const marks = directionMarks(codes);
  const widthOf = (line: readonly number[]): number => setLine([...marks, ...line], face).width;
  for (let start = 0; start < codes.length;) {
    const reach = reachFrom(codes, start, face, room);
    const line = isComplex ? provenLine(codes, start, reach, room, widthOf) : lineFrom(codes, start, reach);
    yield isComplex ? { ...line, codes: [...marks, ...line.codes] } : line;
    start += line.codes.length;
  }
}
