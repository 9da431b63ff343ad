import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inPackage } from "../../src/files/package-path";
import { type Glyph, type Glyphs, inkGlyph, trimmed } from "../../src/fonts/glyph";

interface Slot {
  glyph_index: number;
  advance: { x: number };
  bitmap_left: number;
  bitmap_top: number;
  bitmap: { width: number; rows: number; imagedata: { data: Uint8ClampedArray } | null };
}

interface FreeType {
  LoadFontFromBytes(bytes: Uint8Array): { family_name: string; style_name: string }[];
  SetFont(family: string, style: string): unknown;
  SetPixelSize(width: number, height: number): unknown;
  LoadGlyphs(codes: number[], flags: number): Map<number, Slot>;
  FT_LOAD_RENDER: number;
  FT_LOAD_TARGET_MONO: number;
}

/** Draws characters at so many pixels an em, hinted at 1 bit. */
export type Hinter = (em: number, codes: number[]) => Glyphs;

function toGlyph({ advance, bitmap_left, bitmap_top, bitmap }: Slot): Glyph {
  const { width, rows: height, imagedata } = bitmap;
  const data = new Uint8Array(width * height).map((_, at) => (imagedata?.data[at * 4 + 3] ? 255 : 0));
  const ink = trimmed({ left: bitmap_left, top: -bitmap_top, mask: { width, height, data } });
  return inkGlyph(Math.round(advance.x / 64), () => ink);
}

export async function startHinter(file: Uint8Array): Promise<Hinter> {
  // The library is built for browsers, and expects these of its host.
  class ImageData {
    constructor(readonly data: Uint8ClampedArray) {}
  }
  Object.assign(globalThis, { ImageData, __dirname: "." });
  const folder = inPackage("node_modules", "freetype-wasm", "dist");
  const { default: start } = (await import(pathToFileURL(`${folder}/freetype.js`).href)) as {
    default: (options: object) => Promise<FreeType>;
  };
  const freetype = await start({ wasmBinary: readFileSync(`${folder}/freetype.wasm`) });

  const [{ family_name, style_name }] = freetype.LoadFontFromBytes(file);
  freetype.SetFont(family_name, style_name);

  return (em, codes) => {
    freetype.SetPixelSize(0, em);
    const slots = freetype.LoadGlyphs(codes, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO);
    return (code) => {
      const slot = slots.get(code);
      return slot?.glyph_index ? toGlyph(slot) : undefined;
    };
  };
}
