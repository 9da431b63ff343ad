import { clamp } from "../values/clamp";
import { type Glyph, type Glyphs, changed, firstOf, inkGlyph } from "./glyph";
import { X, Y, extent, transformed } from "./outline";
import { bitmapPack, outlinePack } from "./pack";
import { scaled } from "./pixels";
import { rasterize } from "./rasterize";
import type { LineMetrics } from "./typeface";

/** The outlines are packed in these units, in which a round face is `height` high. */
export const EMOJI_OUTLINES = { unitsAnEm: 256, height: 259 };
/** Below this, the outlines' thin strokes break up. */
const SMALLEST_OUTLINE_ROWS = 23;

/** Level with the capitals as far as the line allows, and with a gap after it. */
function inLine(glyph: Glyph, gap: number, { baseline, descent, capHeight }: LineMetrics): Glyph {
  const [start, end] = glyph.span();
  return {
    advance: end - start + gap,
    span: () => [0, end - start],
    ink() {
      const { left, mask } = glyph.ink();
      const top = clamp(-Math.round((capHeight + mask.height) / 2), -baseline, descent - mask.height);
      return { left: left - start, top, mask };
    },
  };
}

function outlineEmoji(rows: number, hasShades: boolean): Glyphs {
  const outlines = outlinePack("emoji");
  return (code) => {
    const segments = outlines(code)?.segments();
    if (!segments) return undefined;
    const [[left, right], [bottom, top]] = [extent(segments, X), extent(segments, Y)];
    const scale = rows / Math.max(EMOJI_OUTLINES.height, top - bottom);
    const width = Math.ceil((right - left) * scale);
    const [toColumn, toRow] = [left, bottom].map((least) => (units: number) => (units - least) * scale);
    const ink: Glyph["ink"] = () => rasterize(transformed(segments, toColumn, toRow), hasShades);
    return { ...inkGlyph(width, ink), span: () => [0, width] };
  };
}

/** Emoji in one colour, as high as the line. */
export function emojiGlyphs(line: LineMetrics, hasShades: boolean): Glyphs {
  const rows = line.baseline + line.descent;
  const pixels = changed(bitmapPack("emoji-pixels"), (glyph) => {
    const { width, height } = glyph.ink().mask;
    const fitting = rows / Math.max(width, height);
    return scaled(glyph, fitting < 1 ? fitting : Math.floor(fitting));
  });
  const outlines = outlineEmoji(rows, hasShades);
  const font = rows < SMALLEST_OUTLINE_ROWS ? firstOf(pixels, outlines) : firstOf(outlines, pixels);
  return changed(font, (glyph) => inLine(glyph, Math.ceil(rows / 12), line));
}
