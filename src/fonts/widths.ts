import { type Glyph, type Glyphs, type Span, blankGlyph, changed, codeOf, firstOf, moved, once } from "./glyph";
import { squeezeColumns } from "./squeeze";

const DIGITS = [..."0123456789"].map(codeOf);
const FIGURE_SPACE = 0x2007;
const FIRST_PICTOGRAM = 0x25a0;
const EAST_ASIAN_WIDE = /[\u2e80-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff01-\uff60]/;

/** Gives all digits one advance and one span, so that a changing reading stays in its place. */
export function withEvenDigits(font: Glyphs): Glyphs {
  const digits = once(() => DIGITS.flatMap((code) => font(code) ?? []));
  const advance = once(() => Math.max(0, ...digits().map((digit) => digit.advance)));
  const shift = (digit: Glyph): number => Math.ceil((advance() - digit.advance) / 2);
  const span = once((): Span => {
    const sides = digits().flatMap((digit) => digit.span().map((side) => side + shift(digit)));
    return [Math.min(...sides), Math.max(...sides)];
  });
  return firstOf(
    (code) => (code === FIGURE_SPACE ? blankGlyph(advance()) : undefined),
    changed(font, (glyph, code) =>
      DIGITS.includes(code) ? { advance: advance(), span, ink: () => moved(glyph.ink(), shift(glyph), 0) } : glyph,
    ),
  );
}

/** Centres a glyph in one cell, or in two for pictograms, Chinese, Japanese and Korean. */
export function inCells(glyph: Glyph, code: number, cell: number): Glyph {
  const wide =
    EAST_ASIAN_WIDE.test(String.fromCodePoint(code)) || (code >= FIRST_PICTOGRAM && glyph.advance > cell + 1);
  const advance = wide ? 2 * cell : cell;
  const room = advance - 1;
  return {
    advance,
    span: () => [0, room],
    ink() {
      const ink = glyph.ink();
      if (glyph.advance === advance && ink.left >= 0 && ink.left + ink.mask.width <= room) return ink;
      const mask = squeezeColumns(ink.mask, room);
      return { left: Math.floor((room - mask.width + 1) / 2), top: ink.top, mask };
    },
  };
}
