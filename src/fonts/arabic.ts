import { codeOf, once } from "./glyph";
import { JOINER, isMark } from "./writing-systems";

// Unicode has a code point for each shape of the letters of Arabic, Persian and Urdu. Choosing among those joins the
// letters in any font that has them, a bitmap font too.

const [TATWEEL, LAM] = [0x640, 0x644];
const SHAPE_BLOCKS = [
  [0xfe80, 0xfefc],
  [0xfb50, 0xfbe9],
  [0xfbfc, 0xfbff],
];

/** The shapes of each letter, and of lam with each alef: alone, last, and if it joins onward, first and in the middle. */
export const arabicShapes = once(() => {
  const shapes = new Map<string, number[]>();
  for (const [first, last] of SHAPE_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const letters = String.fromCodePoint(code).normalize("NFKC");
      if (/^\p{L}+$/u.test(letters)) shapes.set(letters, [...(shapes.get(letters) ?? []), code]);
    }
  }
  return shapes;
});

const shapesOf = (...codes: number[]): number[] | undefined => arabicShapes().get(String.fromCodePoint(...codes));

function joins(code: number | undefined, shapesNeeded: number): boolean {
  if (code === undefined) return false;
  return code === TATWEEL || code === JOINER || (shapesOf(code)?.length ?? 0) >= shapesNeeded;
}

/** The place of the next character in a direction that is no vowel mark. */
function neighbour(codes: readonly number[], at: number, step: 1 | -1): number {
  do at += step;
  while (at in codes && isMark(codes[at]));
  return at;
}

/** The shape for the letter at a place in a line that begins at `start`, and how many characters it stands for. */
export function joinedShape(codes: readonly number[], at: number, start: number): [code: number, length: number] {
  const [before, after] = [neighbour(codes, at, -1), neighbour(codes, at, 1)];
  const followsOn = Number(before >= start && joins(codes[before], 4));
  const ligature = codes[at] === LAM && shapesOf(LAM, codes[after] ?? codeOf(" "));
  if (ligature) return [ligature[followsOn], after + 1 - at];
  const shapes = shapesOf(codes[at]) ?? [codes[at]];
  const goesOn = shapes.length === 4 && joins(codes[after], 2);
  return [shapes[followsOn + (goesOn ? 2 : 0)] ?? shapes[0], 1];
}
