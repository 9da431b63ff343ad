import { type Glyph, type Glyphs, blankGlyph, changed, codeOf, inkGlyph, moved } from "../../src/fonts/glyph";
import { createBitmap } from "../../src/graphics/bitmap";

const SPACES = [" ", "\u00a0"].map(codeOf);

/** Thickens every stroke to the right, except into a gap of one pixel, which would close an "m". */
export function emboldened(glyph: Glyph): Glyph {
  return inkGlyph(glyph.advance + 1, () => {
    const { left, top, mask } = glyph.ink();
    const lit = (x: number, y: number): boolean => x >= 0 && x < mask.width && mask.data[y * mask.width + x] > 0;
    const bold = createBitmap({ width: mask.width && mask.width + 1, height: mask.height });
    bold.data.forEach((_, at) => {
      const [x, y] = [at % bold.width, Math.floor(at / bold.width)];
      if (lit(x, y) || (lit(x - 1, y) && !lit(x + 1, y))) bold.data[at] = 255;
    });
    return { left, top, mask: bold };
  });
}

/** The width of the space is also the cell of a monospaced font. */
export function withSpace(font: Glyphs, advance: number): Glyphs {
  return (code) => (SPACES.includes(code) ? blankGlyph(advance) : font(code));
}

export function only(font: Glyphs, characters: string): Glyphs {
  return (code) => (characters.includes(String.fromCodePoint(code)) ? font(code) : undefined);
}

/** Moves a font so that its capitals stand on the baseline. */
export function onBaseline(font: Glyphs): Glyphs {
  const { top, mask } = font(codeOf("H"))!.ink();
  return changed(font, (glyph) => inkGlyph(glyph.advance, () => moved(glyph.ink(), 0, -top - mask.height)));
}

/** Leaves a dark column after every glyph, which hinting at small sizes does not always do. */
export function apart(glyph: Glyph): Glyph {
  const [start, end] = glyph.span();
  const shift = Math.max(0, -1 - start);
  return inkGlyph(Math.max(glyph.advance, end + shift), () => moved(glyph.ink(), shift, 0));
}
