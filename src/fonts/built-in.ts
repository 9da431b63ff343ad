import { clamp } from "../values/clamp";
import { type Glyphs, changed, codeOf, firstOf, moved } from "./glyph";
import { type BuiltInFontName, asBuiltInFontName } from "./names";
import { type OutlineFont, outlineFont } from "./outline-font";
import { OUTLINE_UNITS_AN_EM, bitmapPack, outlinePack } from "./pack";
import { scaled } from "./pixels";
import { sevenSegment } from "./seven-segment";
import { SMALLEST_SMOOTH_SIZE, type Style, planSize } from "./sizes";
import type { Design, LineMetrics, Typeface } from "./typeface";

const CJK = { size: 12, ascent: 10, descent: 1 };

const packedOutlines = (style: Style): OutlineFont => outlineFont(outlinePack(style), OUTLINE_UNITS_AN_EM);
const outlines = { sans: packedOutlines("sans"), bold: packedOutlines("bold"), mono: packedOutlines("mono") };

function styleGlyphs(style: Style, size: number, hasShades: boolean): Glyphs {
  const { em, strike } = planSize(size);
  if (!strike) return outlines[style](em, hasShades);
  const bitmaps = bitmapPack(`${style}-${strike}`);
  const drawn = outlines[style](em, hasShades, bitmaps);
  return size < SMALLEST_SMOOTH_SIZE || !hasShades ? firstOf(bitmaps, drawn) : drawn;
}

/** Pixel glyphs at the largest whole scale that fits, level with the capitals as far as the line allows. */
function cjkGlyphs(size: number, { baseline, descent, capHeight }: LineMetrics): Glyphs {
  const scale = size < CJK.size ? (size - 1) / (CJK.size - 1) : Math.floor(size / CJK.size);
  const [above, below] = [Math.round(CJK.ascent * scale), Math.round(CJK.descent * scale)];
  const centred = Math.floor((above - below - capHeight) / 2);
  const down = clamp(centred, above - baseline, descent - below);
  return changed(bitmapPack("cjk"), (small) => {
    const glyph = scaled(small, scale);
    return { ...glyph, ink: () => moved(glyph.ink(), 0, down) };
  });
}

/** Every character that the package can draw, for a line of any font, with letters as large as at `letterSize`. */
export function fallbackGlyphs(size: number, hasShades: boolean, line: LineMetrics, letterSize = size): Glyphs {
  return firstOf(styleGlyphs("sans", letterSize, hasShades), cjkGlyphs(size, line));
}

function designOf(style: Style, size: number, hasShades: boolean): Design {
  const plan = planSize(size);
  const { baseline, descent, capHeight } = plan;
  const fallback = fallbackGlyphs(size, hasShades, plan);
  const glyphs = style === "sans" ? fallback : firstOf(styleGlyphs(style, size, hasShades), fallback);
  return { baseline, descent, capHeight, glyphs, cell: style === "mono" ? glyphs(codeOf(" "))?.advance : undefined };
}

const typefaces: Record<BuiltInFontName, Typeface> = {
  sans: { design: (size, hasShades) => designOf("sans", size, hasShades) },
  bold: { design: (size, hasShades) => designOf("bold", size, hasShades) },
  mono: { design: (size, hasShades) => designOf("mono", size, hasShades) },
  digits: {
    design(size, hasShades) {
      const sans = designOf("sans", size, hasShades);
      return { ...sans, glyphs: firstOf(sevenSegment(sans.capHeight), sans.glyphs) };
    },
  },
};

export function builtInFont(name: string): Typeface | undefined {
  const found = asBuiltInFontName(name);
  return found && typefaces[found];
}
