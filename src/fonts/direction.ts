import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";
import { codeOf, once } from "./glyph";
import { isIn, scripts } from "./writing-systems";

// Text is kept, wrapped and shortened in the order of reading. Only a finished line is put in the order of the screen.

const [LEFT_TO_RIGHT_MARK, RIGHT_TO_LEFT_MARK] = [0x200e, 0x200f];
const DECIDES_DIRECTION = /[\p{L}\u200e\u200f\u061c]/u;
const LEFT_TO_RIGHT_BEYOND = /[\p{L}\p{Regional_Indicator}]/u;

const bidi = once(() => (createRequire(__filename)("bidi-js") as () => Bidi)());

const runsLeftward = (code: number): boolean => code === RIGHT_TO_LEFT_MARK || isIn(scripts.rightToLeft, code);
const decidesDirection = (code: number): boolean => DECIDES_DIRECTION.test(String.fromCodePoint(code));

export function hasRightToLeft(codes: readonly number[]): boolean {
  return codes.some(runsLeftward);
}

/** The first letter decides. */
export function isRightToLeft(codes: readonly number[]): boolean {
  return runsLeftward(codes.find(decidesDirection) ?? 0);
}

/** Whether a character is a letter of this direction. */
export function setsDirection(code: number, rightToLeft: boolean): boolean {
  return decidesDirection(code) && runsLeftward(code) === rightToLeft;
}

/** What to put before a part of this paragraph, so that it keeps the direction of the whole. */
export function directionMarks(paragraph: readonly number[]): number[] {
  if (!hasRightToLeft(paragraph)) return [];
  return [isRightToLeft(paragraph) ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK];
}

/** bidi-js reads UTF-16 units. Beyond those, all but letters and flags is neutral: emoji, and icons in private use. */
function asOneUnit(code: number): string {
  if (code <= 0xffff) return String.fromCharCode(code);
  return LEFT_TO_RIGHT_BEYOND.test(String.fromCodePoint(code)) ? "A" : "\ufffc";
}

interface ScreenOrder {
  /** The places of the characters, from left to right. */
  readonly order: number[];
  /** What faces the other way at a place, such as a bracket. */
  readonly mirrored: (at: number) => number | undefined;
}

/** By Unicode's bidirectional algorithm. */
export function screenOrder(codes: readonly number[], rightToLeft: boolean): ScreenOrder {
  const text = codes.map(asOneUnit).join("");
  const embedding = bidi().getEmbeddingLevels(text, rightToLeft ? "rtl" : "ltr");
  return {
    order: bidi().getReorderedIndices(text, embedding),
    mirrored(at) {
      const character = embedding.levels[at] % 2 === 1 && bidi().getMirroredCharacter(text[at]);
      return character ? codeOf(character) : undefined;
    },
  };
}
