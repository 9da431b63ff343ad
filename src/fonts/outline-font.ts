import type { PlacedMask } from "../graphics/bitmap";
import { type Glyph, type Glyphs, type Span, codeOf, once } from "./glyph";
import { type Grid, fittedSpan, gridFitted, thinnestStem } from "./grid-fit";
import { type Outline, type Outlines, type Segment, X, Y, extent, transformed } from "./outline";
import { rasterize } from "./rasterize";
import { isIn, scripts } from "./writing-systems";

/** The glyph takes up the same room as its `model`, and fills it if it `joins` its neighbours. */
export type DrawOutline = (outline: Outline, model?: Glyph, joins?: boolean) => Glyph;

/** Draws a font's outlines at so many pixels an em. */
export type OutlineFont = (em: number, hasShades: boolean) => DrawOutline;

export function segmentsOf(outlines: Outlines, characters: string): Segment[] {
  return [...characters].flatMap((character) => outlines(codeOf(character))?.segments() ?? []);
}

function measureGrid(outlines: Outlines, unitsAnEm: number): Grid {
  const tops = [..."Hxl"].map((letter) => extent(segmentsOf(outlines, letter), Y)[1]);
  return {
    stems: [X, Y].map((axis) => thinnestStem(segmentsOf(outlines, "o"), axis)),
    guides: [0, ...tops, extent(segmentsOf(outlines, "p"), Y)[0]],
    em: unitsAnEm,
  };
}

export function outlineFont(outlines: Outlines, unitsAnEm: number): OutlineFont {
  const gridInUnits = once(() => measureGrid(outlines, unitsAnEm));
  return (em, hasShades) => {
    const toPixels = (units: number): number => (units * em) / unitsAnEm;
    const grid = once((): Grid => {
      const { stems, guides } = gridInUnits();
      return { stems: stems.map(toPixels), guides: guides.map(toPixels), em };
    });
    return (outline, model, joins) => {
      const ownSpan = once(() => fittedSpan(extent(outline.segments(), X).map(toPixels), grid()));
      const { advance, span } = model ?? { advance: Math.round(toPixels(outline.advance)), span: ownSpan };
      const ink = (): PlacedMask => {
        // Stretching a lone stem to its model's width would make it heavier than the letters around it.
        const [[start, end], [ownStart, ownEnd]] = [span(), ownSpan()];
        const columns: Span = [start, joins ? end : Math.min(end, start + ownEnd - ownStart)];
        return rasterize(gridFitted(transformed(outline.segments(), toPixels, toPixels), grid(), columns), hasShades);
      };
      return { advance, span, ink };
    };
  };
}

/** A glyph for each outline. Where `models` has one, it takes up the same room. */
export function outlineGlyphs(outlines: Outlines, draw: DrawOutline, models?: Glyphs): Glyphs {
  return (code) => {
    const outline = outlines(code);
    return outline && draw(outline, models?.(code), isIn(scripts.arabic, code));
  };
}
