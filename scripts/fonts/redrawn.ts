import { type Glyphs, inkGlyph } from "../../src/fonts/glyph";

// Glyphs of our own, where a source font's do not suit readings.

/** `art` shows the characters side by side, standing on the baseline. */
function drawn(characters: string, art: string): Glyphs {
  const rows = art
    .trim()
    .split("\n")
    .map((row) => row.trim().split(" "));
  return (code) => {
    const at = characters.indexOf(String.fromCodePoint(code));
    if (at < 0) return undefined;
    const data = Uint8Array.from(rows.map((row) => row[at]).join(""), (pixel) => (pixel === "#" ? 255 : 0));
    const mask = { width: rows[0][at].length, height: rows.length, data };
    return inkGlyph(mask.width + 1, () => ({ left: 0, top: -mask.height, mask }));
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
