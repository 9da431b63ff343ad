import { type Glyphs, inkGlyph, trimmed } from "../../src/fonts/glyph";
import type { Bitmap } from "../../src/graphics/bitmap";

// Glyphs of our own, where a source font's do not suit readings.

/** The rows of each of the pictures that `art` shows side by side. */
export function artColumns(art: string): string[][] {
  const rows = art
    .trim()
    .split("\n")
    .map((row) => row.trim().split(" "));
  return rows[0].map((_, at) => rows.map((row) => row[at]));
}

export function artMask(rows: string[]): Bitmap {
  const data = Uint8Array.from(rows.join(""), (pixel) => (pixel === "#" ? 255 : 0));
  return { width: rows[0].length, height: rows.length, data };
}

/** The characters stand on the baseline, and a dark column follows each. */
function drawn(characters: string, art: string): Glyphs {
  const masks = artColumns(art).map(artMask);
  return (code) => {
    const mask = masks[characters.indexOf(String.fromCodePoint(code))];
    return mask && inkGlyph(mask.width + 1, () => trimmed({ left: 0, top: -mask.height, mask }));
  };
}

/** Square digits are easier to tell apart than round ones when they are this small. */
export const fiveHighDigits = drawn(
  "0123456789",
  `
  ### .#. ### ### #.# ### ### ### ### ###
  #.# ##. ..# ..# #.# #.. #.. ..# #.# #.#
  #.# .#. ### .## ### ### ### ..# ### ###
  #.# .#. #.. ..# ..# ..# #.# ..# #.# ..#
  ### ### ### ### ..# ### ### ..# ### ###`,
);

/** A one that fills the width that all digits share. */
export const sevenHighDigits = drawn(
  "1",
  `
  .#.
  ##.
  .#.
  .#.
  .#.
  .#.
  ###`,
);

/** The source's four is wider than the other digits, and would space them all out. */
export const nineHighDigits = drawn(
  "14",
  `
  ..#.. ...#.
  .##.. ..##.
  #.#.. .#.#.
  ..#.. .#.#.
  ..#.. #..#.
  ..#.. #..#.
  ..#.. #####
  ..#.. ...#.
  ##### ...#.`,
);

/** The sources' ones are three columns wide, in the seven that a digit has. */
export const elevenHighOne = drawn(
  "1",
  `
  ...#...
  ..##...
  .#.#...
  ...#...
  ...#...
  ...#...
  ...#...
  ...#...
  ...#...
  ...#...
  .#####.`,
);

export const elevenHighBoldOne = drawn(
  "1",
  `
  ...##..
  ..###..
  .####..
  ...##..
  ...##..
  ...##..
  ...##..
  ...##..
  ...##..
  .######
  .######`,
);

/** A zero that is no O, and an l that is no I, each as wide as the source's. */
export const sevenHighLookalikes = drawn(
  "0l",
  `
  .##. #.
  #..# #.
  #.## #.
  ##.# #.
  #..# #.
  #..# #.
  .##. ##`,
);

export const nineHighLookalikes = drawn(
  "0l",
  `
  .###. #.
  #...# #.
  #...# #.
  #..## #.
  #.#.# #.
  ##..# #.
  #...# #.
  #...# #.
  .###. ##`,
);

export const elevenHighZero = drawn(
  "0",
  `
  ..###..
  .#...#.
  #.....#
  #....##
  #...#.#
  #..#..#
  #.#...#
  ##....#
  #.....#
  .#...#.
  ..###..`,
);
