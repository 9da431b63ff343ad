import type { PlacedMask } from "../graphics/bitmap";
import { type Glyph, type Glyphs, type Span, codeOf, once } from "./glyph";
import { type Grid, fittedSpan, gridFitted, thinnestStem } from "./grid-fit";
import { type Outlines, type Segment, X, Y, extent, transformed } from "./outline";
import { rasterize } from "./rasterize";

/** Glyphs at so many pixels an em. Where `model` has a glyph, they take up the same room as it does. */
export type OutlineFont = (em: number, hasShades: boolean, model?: Glyphs) => Glyphs;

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
  return (em, hasShades, model) => {
    const toPixels = (units: number): number => (units * em) / unitsAnEm;
    const grid = once((): Grid => {
      const { stems, guides } = gridInUnits();
      return { stems: stems.map(toPixels), guides: guides.map(toPixels), em };
    });
    return (code): Glyph | undefined => {
      const outline = outlines(code);
      if (!outline) return undefined;
      const ownSpan = once(() => fittedSpan(extent(outline.segments(), X).map(toPixels), grid()));
      const { advance, span } = model?.(code) ?? { advance: Math.round(toPixels(outline.advance)), span: ownSpan };
      const ink = (): PlacedMask => {
        // Stretching a lone stem to its model's width would make it heavier than the letters around it.
        const [[start, end], [ownStart, ownEnd]] = [span(), ownSpan()];
        const columns: Span = [start, Math.min(end, start + ownEnd - ownStart)];
        return rasterize(gridFitted(transformed(outline.segments(), toPixels, toPixels), grid(), columns), hasShades);
      };
      return { advance, span, ink };
    };
  };
}
