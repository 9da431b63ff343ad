// What a script needs besides a glyph for each character, from left to right.

/** Latin, Greek, Cyrillic and Armenian lie below this, and need nothing. */
export const FIRST_COMPLEX = 0x590;
export const [NON_JOINER, JOINER] = [0x200c, 0x200d];

const ARABIC = "\\u0600-\\u06ff\\u0750-\\u077f\\u0870-\\u08ff\\ufb50-\\ufdff\\ufe70-\\ufefc";
const RIGHT_TO_LEFT = "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc";
/** Thai, Lao, Burmese and Khmer. */
const UNSPACED = "\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff";
const INDIC_AND_TIBETAN = "\\u0900-\\u0dff\\u0f00-\\u0fff";

/* eslint-disable no-misleading-character-class -- these are ranges of single code points */
export const scripts = {
  arabic: new RegExp(`[${ARABIC}]`),
  rightToLeft: new RegExp(`[${RIGHT_TO_LEFT}]`),
  /** Only a dictionary finds the ends of their words. */
  unspaced: new RegExp(`[${UNSPACED}]`),
  /** Their letters change shape or place with their neighbours. */
  complex: new RegExp(`[${RIGHT_TO_LEFT}${UNSPACED}${INDIC_AND_TIBETAN}]`),
};

/** These have no ink, and say where to break, what to join and which way to run. */
export const STEERING = /[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/;

/** A mark, a joiner, or the vowel AM of Thai and Lao. */
const CLINGS_TO_PREVIOUS = /[\p{M}\u200c\u200d\u0e33\u0eb3]/u;
/** A sign that joins two consonants, or a vowel that is written before its consonant. */
const CLINGS_TO_NEXT = /[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0c4d\u0ccd\u0d4d\u0dca\u1039\u17d2\u200dเ-ไເ-ໄ]/;
/* eslint-enable no-misleading-character-class */

export function isIn(script: RegExp, code: number): boolean {
  return code >= FIRST_COMPLEX && script.test(String.fromCodePoint(code));
}

/** The same number for the letters of one complex script. Arabic apart, each keeps to a block of 128 code points. */
export function scriptOf(code: number): number {
  return isIn(scripts.arabic, code) ? 0 : code >> 7;
}

export function isMark(code: number): boolean {
  return /\p{M}/u.test(String.fromCodePoint(code));
}

/** Whether a word that has to be split may be split here. */
export function startsSyllable(codes: readonly number[], at: number): boolean {
  return !CLINGS_TO_PREVIOUS.test(String.fromCodePoint(codes[at])) && !isIn(CLINGS_TO_NEXT, codes[at - 1]);
}
