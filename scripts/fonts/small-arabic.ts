import { arabicShapes } from "../../src/fonts/arabic";
import { type Glyph, type Glyphs, inkGlyph, trimmed } from "../../src/fonts/glyph";
import { createBitmap, fillRect, stamp } from "../../src/graphics/bitmap";
import { artColumns, artMask } from "./redrawn";

// Arabic for lines under 14 pixels, where an outline font loses the dots that tell its letters apart. Many letters
// share a body, on which "a" marks the place of their dots above and "b" of those below. Letters join in row 6.

const [JOINING_ROW, ROWS] = [6, 9];
/** Marks may reach this far beyond a body. */
const MARGIN = 1;

type Bodies = (letter: string) => string[] | undefined;

function bodies(families: string[], art: string): Bodies {
  const columns = artColumns(art);
  return (letter) => columns[families.findIndex((family) => family.includes(letter))];
}

const alone = bodies(
  ["اإ", "أآ", "بتثپ", "جحخچ", "دذ", "رزژ", "سش", "صض", "طظ", "عغ", "فڤ"],
  `
  .# ... ....... ...... .... ... ......... ......... ...... .a.. ......a.
  .# .a. ....... ..a... ..a. ... ......... ......... .#.... .... ........
  .# ... ....... ...... .... ... ......a.. .......a. .#..a. .##. ......#.
  .# .#. ...a... #####. ..#. .a. ......... ......... .#.... #... .....#.#
  .# .#. #.....# .#.... ...# ... ....#.#.# ......##. .#.##. .### #.....##
  .# .#. #.....# #..... ...# ..# #...#.#.# #...##..# .##..# #... #......#
  .# .#. .#####. #..b.. #### ..# #...##### #...##### ###### #... .######.
  .. ... ....... #..... .... ..# #...#.... #...#.... ...... #... ........
  .b ... ...b... .##### .... ##. .###..... .###..... ...... .### ........`,
);

const moreAlone = bodies(
  ["ق", "ك", "کگ", "ل", "م", "ن", "هةۀ", "وؤ", "يىیئ", "ء", "ﻻﻷﻹﻵ"],
  `
  ...... ...... .....a. ....# ..... ..... .... .... ...... ... .a..#
  ...... .....# ....... ....# ..... ..... ..a. .... .a.... ... ....#
  ....a. ..##.# ....### ....# ..... ..... .... ..a. ....## ... .#..#
  ...... ..#..# ...#... ....# ..... ..... .##. .... #..#.. .## .#..#
  ....#. #....# #...##. ....# ..##. ..a.. #..# .### #...## #.. ..#.#
  #..#.# #....# #.....# #...# .#..# #...# #..# .#.# #....# .## ...##
  #...## .##### .#####. #...# ##### #...# .##. .### .####. ##. .####
  #....# ...... ....... #...# #.... #...# .... ...# ...... ... .....
  .####. ...... ....... .###. #.... .###. .... ###. ..b... ... ..b..`,
);

/** The last and the middle shapes are those alone and first with a stroke to the right, but for these. */
const last = bodies(
  ["جحخچ", "عغ", "هةۀ", "يىیئ"],
  `
  ...... ..... ... .......
  ..a... ..... .a. .......
  ...... ..a.. ... .a.....
  #####. ..... .## .......
  .#..#. .###. #.# #..###.
  #....# ..#.. ### #...#.#
  #.b..# .#.## ..# .####.#
  #..... #.... ... .......
  .##### .#### ... ..b....`,
);

const first = bodies(
  ["بتثپنيىیئ", "جحخچ", "سش", "صض", "طظ", "عغ", "فقڤ", "كکگ", "ل", "م", "ه"],
  `
  .... ...... ...... ....... ...... ..... ..a. ...a. .# .... ......
  .... ...... ...... ....... .#.... ...a. .... ..... .# .... ......
  ..a. ..a... ...a.. .....a. .#..a. ..... ..#. ..### .# .... ..#...
  .... ...... ...... ....... .#.... ..##. .#.# .#... .# .... ..###.
  ...# .###.. .#.#.# ....##. .#.##. .#... ..## ..##. .# ..#. .#.#.#
  ...# ....#. .#.#.# .#.#..# .##..# .#... ...# ....# .# .#.# .#.#.#
  #### ###### ###### ####### ###### ##### #### ####. ## #### ######
  .... ...... ...... ....... ...... ..... .... ..... .. .... ......
  ..b. ...b.. ...... ....... ...... ..... .... ..... .. .... ......`,
);

const middle = bodies(
  ["عغ", "ه"],
  `
  ..... ....
  ..a.. ....
  ..... ....
  .#### ....
  .#..# ..##
  ..##. .#.#
  ##### ####
  ..... .#.#
  ..... ..##`,
);

const MARKS: [letters: string, place: "a" | "b", art: string][] = [
  ["خذزضظغفن", "a", ".#."],
  ["تةق", "a", "#.#"],
  ["ثشژڤ", "a", ".#. #.#"],
  ["أؤئۀﻷ", "a", ".## ##."],
  ["آگﻵ", "a", "###"],
  ["بج", "b", ".#."],
  ["ي", "b", "#.#"],
  ["پچ", "b", ".#. #.#"],
  ["إﻹ", "b", "##."],
];

function drawLetter(body: string[], dotted: string, joinsRight: boolean): Glyph {
  const advance = body[0].length + 1;
  const mask = createBitmap({ width: advance, height: MARGIN + ROWS });
  stamp(mask, artMask(body), 0, MARGIN);
  const end = body[JOINING_ROW].lastIndexOf("#");
  if (joinsRight) fillRect(mask, { left: end, top: MARGIN + JOINING_ROW, width: advance - end, height: 1 });
  for (const [, place, art] of MARKS.filter(([letters]) => letters.includes(dotted))) {
    const [mark, row] = [artMask(art.split(" ")), body.findIndex((pixels) => pixels.includes(place))];
    stamp(mask, mark, body[row].indexOf(place) - 1, MARGIN + row + 1 - mark.height);
  }
  return inkGlyph(advance, () => trimmed({ left: 0, top: -MARGIN - JOINING_ROW - 1, mask }));
}

export const smallArabic: Glyphs = (code) => {
  if (code === "ـ".charCodeAt(0)) return inkGlyph(3, () => ({ left: 0, top: -1, mask: artMask(["###"]) }));
  const [letters, shapes] = [...arabicShapes()].find(([, codes]) => codes.includes(code)) ?? [];
  if (!letters || !shapes) return undefined;
  // Lam with alef is two letters, so the tables name it by its shape.
  const letter = letters.length === 1 ? letters : String.fromCodePoint(shapes[0]);
  const shape = shapes.indexOf(code);
  const tables = [[alone, moreAlone], [last, alone, moreAlone], [first], [middle, first]][shape];
  const body = tables.map((table) => table(letter)).find(Boolean);
  // The Persian yeh has its dots only where it joins onward.
  return body && drawLetter(body, letter === "ی" && shape >= 2 ? "ي" : letter, shape % 2 === 1);
};
