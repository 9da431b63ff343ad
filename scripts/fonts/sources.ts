import { readFileSync } from "node:fs";
import type { Font } from "fontkit";
import { inPackage } from "../../src/files/package-path";
import { parseBdf } from "../../src/fonts/bdf";
import { type Glyphs, firstOf, inkGlyph } from "../../src/fonts/glyph";
import type { Kerning } from "../../src/fonts/kerning";
import { type Outlines, transformed } from "../../src/fonts/outline";
import { pairKerning } from "../../src/fonts/pair-kerning";
import { rasterize } from "../../src/fonts/rasterize";
import type { Style } from "../../src/fonts/sizes";
import { unwrapWoff } from "../../src/fonts/woff";

const FUSION = "fusion-pixel-12px-proportional-sc";
const DEJAVU = { sans: "DejaVuSans", bold: "DejaVuSans-Bold", mono: "DejaVuSansMono" };

/** The packages that the glyphs come from, and their licence files by the name that they ship under. */
export const sources = {
  dejavu: { name: "dejavu-fonts-ttf", licence: "LICENSE" },
  galmuri: { name: "galmuri", licence: "dist/LICENSE.txt" },
  tiny5: { name: "@fontsource/tiny5", licence: "LICENSE" },
  "fusion-pixel": { name: `@fontsource/${FUSION}`, licence: "LICENSE" },
  unifontex: { name: "@fontsource/unifontex", licence: "LICENSE" },
  "noto-emoji": { name: "@fontsource/noto-emoji", licence: "LICENSE" },
};

export function readSource(source: keyof typeof sources, path: string): Buffer {
  return readFileSync(inPackage("node_modules", sources[source].name, path));
}

export function dejavuFile(style: Style): Buffer {
  return readSource("dejavu", `ttf/${DEJAVU[style]}.ttf`);
}

/** Reads a font that is known to be sound, so without the guards that a user's file gets. */
export async function outlinesIn(file: Buffer, unitsAnEm: number): Promise<Outlines> {
  const font = (await import("fontkit")).create(file) as Font;
  const scale = (units: number): number => (units * unitsAnEm) / font.unitsPerEm;
  return (code) => {
    if (!font.hasGlyphForCodePoint(code)) return undefined;
    const { advanceWidth, path } = font.glyphForCodePoint(code);
    return { advance: Math.round(scale(advanceWidth)), segments: () => transformed(path.commands, scale, scale) };
  };
}

export async function kerningIn(file: Buffer): Promise<Kerning> {
  const font = (await import("fontkit")).create(file) as Font;
  const [pairs, ids] = [pairKerning(font), new Map<number, number>()];
  for (const code of font.characterSet) ids.set(code, font.glyphForCodePoint(code).id);
  return (left, right) => pairs(ids.get(left) ?? 0, ids.get(right) ?? 0);
}

async function pixelsInWoff(file: Buffer, em: number): Promise<Glyphs> {
  const outlines = await outlinesIn(await unwrapWoff(file), em);
  return (code) => {
    const outline = outlines(code);
    return outline && inkGlyph(outline.advance, () => rasterize(outline.segments(), false));
  };
}

export async function galmuri(variant: string): Promise<Glyphs> {
  return (await parseBdf(readSource("galmuri", `dist/Galmuri${variant}.bdf`))).glyphs;
}

export async function tiny5(): Promise<Glyphs> {
  const subsets = ["latin", "latin-ext", "greek", "cyrillic", "cyrillic-ext"];
  const files = subsets.map((subset) => readSource("tiny5", `files/tiny5-${subset}-400-normal.woff`));
  return firstOf(...(await Promise.all(files.map((file) => pixelsInWoff(file, 8)))));
}

export function fusionPixel(): Promise<Glyphs> {
  return pixelsInWoff(readSource("fusion-pixel", `files/${FUSION}-latin-400-normal.woff`), 12);
}

export function unifont(): Promise<Glyphs> {
  return pixelsInWoff(readSource("unifontex", "files/unifontex-latin-400-normal.woff"), 16);
}

export async function notoEmoji(unitsAnEm: number): Promise<Outlines> {
  return outlinesIn(await unwrapWoff(readSource("noto-emoji", "files/noto-emoji-emoji-400-normal.woff")), unitsAnEm);
}
