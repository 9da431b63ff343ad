import { type PlacedMask, EMPTY_MASK, crop, litBounds } from "../graphics/bitmap";

/** From one column up to another, counted from the pen. */
export type Span = readonly [start: number, end: number];

/** Measuring long text needs only advances, so the rest is worked out when asked for. */
export interface Glyph {
  readonly advance: number;
  /** The columns that it claims at either end of a line. */
  readonly span: () => Span;
  /** Placed from the pen on the baseline: `top` is negative for what stands on it. */
  readonly ink: () => PlacedMask;
}

/** The glyph of a code point, if the font has one. */
export type Glyphs = (code: number) => Glyph | undefined;

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function trimmed({ left, top, mask }: PlacedMask): PlacedMask {
  const lit = litBounds(mask);
  if (lit.width === 0) return EMPTY_MASK;
  if (lit.width === mask.width && lit.height === mask.height) return { left, top, mask };
  return { left: left + lit.left, top: top + lit.top, mask: crop(mask, lit) };
}

/** A glyph that claims just the columns of its ink. */
export function inkGlyph(advance: number, ink: () => PlacedMask): Glyph {
  const span = once((): Span => {
    const { left, mask } = ink();
    return [left, left + mask.width];
  });
  return { advance, span, ink };
}

export function blankGlyph(advance: number): Glyph {
  return inkGlyph(advance, () => EMPTY_MASK);
}

export function moved(ink: PlacedMask, right: number, down: number): PlacedMask {
  return { left: ink.left + right, top: ink.top + down, mask: ink.mask };
}

/** Takes each glyph from the first font that has it. */
export function firstOf(...fonts: Glyphs[]): Glyphs {
  return (code) => {
    for (const font of fonts) {
      const glyph = font(code);
      if (glyph) return glyph;
    }
    return undefined;
  };
}

export function changed(font: Glyphs, change: (glyph: Glyph, code: number) => Glyph): Glyphs {
  return (code) => {
    const glyph = font(code);
    return glyph && change(glyph, code);
  };
}
