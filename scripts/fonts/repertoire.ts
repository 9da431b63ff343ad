import { arabicShapes } from "../../src/fonts/arabic";

// Which characters go into which packs. The Indic scripts and Thai are left out: only a whole font can shape them.

function codesIn(...ranges: [first: number, last: number][]): number[] {
  const codes = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
  return codes.filter((code) => !/[\p{M}\p{C}]/u.test(String.fromCodePoint(code)));
}

const listed = (characters: string): number[] => [...characters].map((character) => character.charCodeAt(0));

/** Latin, Greek and Cyrillic as living languages use them, and the signs of readings. */
export const common = [
  ...codesIn([0x20, 0x17f], [0x218, 0x21b], [0x384, 0x3ce], [0x400, 0x45f], [0x490, 0x491], [0x2190, 0x2199]),
  ...listed("ƠơƯư‐–—‘’‚“”„•…‰′″‹›€₂₃₴₹₽℃℉№™−√∞≈≠≤≥■□▲▶▼◀○●✓✗⚠"),
];

const including = (...lists: number[][]): number[] => [...new Set(lists.flat())];

export const letters = including(
  common,
  codesIn([0x20, 0x2ff], [0x370, 0x52f], [0x1e00, 0x1fff], [0x2010, 0x2027], [0x2030, 0x21ff]),
);

export const lettersAndSymbols = including(
  letters,
  codesIn([0x531, 0x58a], [0x10d0, 0x10fc], [0x2200, 0x23ff], [0x2460, 0x27bf], [0x2b00, 0x2b55]),
  codesIn([0x1f311, 0x1f318], [0x1f600, 0x1f643]),
);

export const hebrew = codesIn([0x5be, 0x5f4]);

/** The joined shapes, digits and punctuation. */
export const arabic = [
  ...[...arabicShapes().values()].flat(),
  ...codesIn([0x660, 0x66c], [0x6f0, 0x6f9]),
  ...listed("،؛؟ـ۔"),
];

export const emoji = codesIn([0x2300, 0x2b55], [0x1f000, 0x1faff]).filter((code) =>
  /\p{Emoji}/u.test(String.fromCodePoint(code)),
);

export const eastAsian = codesIn(
  [0x2460, 0x27bf],
  [0x2e80, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe6f],
  [0xff00, 0xffee],
);
