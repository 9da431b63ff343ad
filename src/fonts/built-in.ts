import { clamp } from "../values/clamp";
import { emojiGlyphs } from "./emoji";
import { type Glyph, type Glyphs, changed, codeOf, firstOf, moved } from "./glyph";
import { kerningAt } from "./kerning";
import { type BuiltInFontName, asBuiltInFontName } from "./names";
import { type OutlineFont, outlineFont, outlineGlyphs } from "./outline-font";
import { OUTLINE_UNITS_AN_EM, bitmapPack, kerningPack, outlinePack } from "./pack";
import { scaled } from "./pixels";
import { sevenSegment } from "./seven-segment";
import { SMALLEST_OUTLINE_SIZE, SMALLEST_SMOOTH_SIZE, type Style, planSize } from "./sizes";
import { squeezedAtEnds } from "./squeeze";
import { tailedL } from "./tailed-l";
import type { Design, LineMetrics, Typeface } from "./typeface";
import { isIn, scripts } from "./writing-systems";

const CJK = { size: 12, ascent: 10, descent: 1 };
const SMALL_L = codeOf("l");
/** The rows below the baseline without which Arabic loses its dots, and Hebrew its final letters. */
const LEAST_DESCENT = { hebrew: 1, arabic: 2, arabicInCapitals: 0.3 };

const packedOutlines = (style: Style): OutlineFont => outlineFont(outlinePack(style), OUTLINE_UNITS_AN_EM);
const outlines = { sans: packedOutlines("sans"), bold: packedOutlines("bold"), mono: packedOutlines("mono") };

function packedGlyphs(style: Style, size: number, hasShades: boolean): Glyphs {
  const { em, strike } = planSize(size);
  const bitmaps = strike ? bitmapPack(`${style}-${strike}`) : undefined;
  const drawn = outlineGlyphs(outlinePack(style), outlines[style](em, hasShades), bitmaps);
  return bitmaps && (size < SMALLEST_SMOOTH_SIZE || !hasShades) ? firstOf(bitmaps, drawn) : drawn;
}

/** Hebrew and Arabic stand a little higher where the line has too few rows below its baseline. */
function raised(glyph: Glyph, code: number, { baseline, descent, capHeight }: LineMetrics): Glyph {
  const { hebrew, arabic, arabicInCapitals } = LEAST_DESCENT;
  const needed = isIn(scripts.arabic, code) ? Math.max(arabic, Math.round(capHeight * arabicInCapitals)) : hebrew;
  const rise = clamp(needed - descent, 0, baseline - 1);
  return { ...glyph, ink: () => moved(squeezedAtEnds(glyph.ink(), baseline - rise, descent + rise), 0, -rise) };
}

function styleGlyphs(style: Style, size: number, hasShades: boolean, line: LineMetrics): Glyphs {
  return changed(packedGlyphs(style, size, hasShades), (glyph, code) => {
    if (isIn(scripts.rightToLeft, code)) return raised(glyph, code, line);
    const isBareL = code === SMALL_L && style === "sans" && size >= SMALLEST_OUTLINE_SIZE;
    return isBareL ? tailedL(glyph, hasShades && size >= SMALLEST_SMOOTH_SIZE) : glyph;
  });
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
  return firstOf(styleGlyphs("sans", letterSize, hasShades, line), cjkGlyphs(size, line), emojiGlyphs(line, hasShades));
}

function designOf(style: Style, size: number, hasShades: boolean): Design {
  const plan = planSize(size);
  const { baseline, descent, capHeight } = plan;
  const fallback = fallbackGlyphs(size, hasShades, plan);
  const glyphs = style === "sans" ? fallback : firstOf(styleGlyphs(style, size, hasShades, plan), fallback);
  if (style === "mono") return { baseline, descent, capHeight, glyphs, cell: glyphs(codeOf(" "))?.advance };
  const kerning = kerningAt(kerningPack(`${style}-kerning`), plan.em / OUTLINE_UNITS_AN_EM, size);
  return { baseline, descent, capHeight, glyphs, kerning };
}

const typefaces: Record<BuiltInFontName, Typeface> = {
  sans: { design: (size, hasShades) => designOf("sans", size, hasShades) },
  bold: { design: (size, hasShades) => designOf("bold", size, hasShades) },
  mono: { design: (size, hasShades) => designOf("mono", size, hasShades) },
  digits: {
    design(size, hasShades) {
      const sans = designOf("sans", size, hasShades);
      // The pairs of sans would not suit this point, colon and minus.
      return { ...sans, kerning: undefined, glyphs: firstOf(sevenSegment(sans.capHeight), sans.glyphs) };
    },
  },
};

export function builtInFont(name: string): Typeface | undefined {
  const found = asBuiltInFontName(name);
  return found && typefaces[found];
}
