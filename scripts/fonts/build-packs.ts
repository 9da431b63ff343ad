import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "../../src/files/package-path";
import { EMOJI_OUTLINES } from "../../src/fonts/emoji";
import { type Glyphs, changed, firstOf } from "../../src/fonts/glyph";
import { OUTLINE_UNITS_AN_EM, PACK_FOLDER } from "../../src/fonts/pack";
import { LARGEST_HINTED_SIZE, SMALLEST_OUTLINE_SIZE, STYLES, type Style, planSize } from "../../src/fonts/sizes";
import { type Hinter, startHinter } from "./freetype";
import * as own from "./redrawn";
import { arabic, common, eastAsian, emoji, hebrew, letters, lettersAndSymbols } from "./repertoire";
import { apart, emboldened, withFullDigits, withLowEllipsis, withSerifs, withSpace } from "./restyle";
import { withoutTouching } from "./safe-kerning";
import { smallArabic } from "./small-arabic";
import {
  dejavuFile,
  fusionPixel,
  galmuri,
  kerningIn,
  notoEmoji,
  outlinesIn,
  readSource,
  sources,
  tiny5,
  unifont,
} from "./sources";
import { writeBitmapPack, writeKerningPack, writeOutlinePack } from "./write-pack";

type Source = keyof typeof sources;

const STAMP = inPackage("dist", "fonts.stamp");
const SOURCES = Object.keys(sources) as Source[];

/** Changes with the scripts, the code that they use and the versions of the fonts. */
function fingerprint(): string {
  const hash = createHash("sha256");
  for (const folder of [__dirname, inPackage("dist", "src", "fonts")]) {
    for (const file of readdirSync(folder)) hash.update(readFileSync(join(folder, file)));
  }
  for (const source of SOURCES) hash.update(readSource(source, "package.json"));
  return hash.digest("hex");
}

/** Mono takes these from sans. */
const rightToLeft = [...hebrew, ...arabic];

async function writeOutlineFont(style: Style): Promise<Hinter> {
  const file = dejavuFile(style);
  const extra = style === "mono" ? [] : rightToLeft;
  const [outlined, hinted] = [style === "sans" ? lettersAndSymbols : letters, common].map((codes) => [
    ...codes,
    ...extra,
  ]);
  writeOutlinePack(style, outlined, await outlinesIn(file, OUTLINE_UNITS_AN_EM));
  const hint = await startHinter(file);
  const hinter: Hinter = style === "mono" ? hint : (em, codes) => withFullDigits(changed(hint(em, codes), apart));
  for (let size = SMALLEST_OUTLINE_SIZE; size <= LARGEST_HINTED_SIZE; size++) {
    const { em, strike } = planSize(size);
    writeBitmapPack(`${style}-${strike}`, hinted, hinter(em, hinted));
  }
  if (style !== "mono") {
    writeKerningPack(`${style}-kerning`, common, withoutTouching(await kerningIn(file), hinter, common));
  }
  return hinter;
}

interface PixelFamily {
  /** Any size that uses it. */
  size: number;
  regular: Glyphs;
  /** These replace regular ones, except in bold, whose strokes would close them up. */
  lookalikes?: Glyphs;
  bold?: Glyphs;
  space: number;
  cell: number;
}

function writePixelFamily({ size, regular, lookalikes, bold, space, cell }: PixelFamily, hinter: Hinter): void {
  const { em, strike } = planSize(size);
  const plain = withLowEllipsis(withSpace(firstOf(regular, hinter(em, [...common, ...rightToLeft])), space));
  const sans = lookalikes ? firstOf(lookalikes, plain) : plain;
  const thickened = changed(plain, emboldened);
  const heavy = bold ? firstOf(withSpace(bold, space + 1), thickened) : thickened;
  writeBitmapPack(`sans-${strike}`, [...lettersAndSymbols, ...rightToLeft], sans);
  writeBitmapPack(`bold-${strike}`, [...letters, ...rightToLeft], withLowEllipsis(heavy));
  writeBitmapPack(`mono-${strike}`, letters, withSpace(changed(sans, withSerifs), cell));
}

async function writePixelFonts(hinter: Hinter): Promise<void> {
  const families: PixelFamily[] = [
    { size: 7, regular: firstOf(own.fiveHighDigits, smallArabic, await tiny5()), space: 2, cell: 6 },
    {
      size: 9,
      regular: firstOf(own.sevenHighDigits, smallArabic, await galmuri("7")),
      lookalikes: own.sevenHighLookalikes,
      space: 3,
      cell: 6,
    },
    {
      size: 12,
      regular: firstOf(own.nineHighDigits, smallArabic, await galmuri("9")),
      lookalikes: own.nineHighLookalikes,
      space: 4,
      cell: 6,
    },
    {
      size: 16,
      regular: firstOf(own.elevenHighOne, await galmuri("11")),
      lookalikes: own.elevenHighZero,
      bold: firstOf(own.elevenHighBoldOne, await galmuri("11-Bold")),
      space: 5,
      cell: 8,
    },
  ];
  for (const family of families) writePixelFamily(family, hinter);
  writeBitmapPack("cjk", eastAsian, await fusionPixel());
}

async function writeEmoji(): Promise<void> {
  writeBitmapPack("emoji-pixels", emoji, await unifont());
  writeOutlinePack("emoji", emoji, await notoEmoji(EMOJI_OUTLINES.unitsAnEm));
}

/** Converts the fonts among the devDependencies into the packs that src/fonts reads. */
export async function buildFontPacks(): Promise<void> {
  const stamp = fingerprint();
  if (existsSync(PACK_FOLDER) && existsSync(STAMP) && readFileSync(STAMP, "utf8") === stamp) return;
  mkdirSync(PACK_FOLDER, { recursive: true });
  for (const source of SOURCES) {
    writeFileSync(join(PACK_FOLDER, `LICENSE-${source}.txt`), readSource(source, sources[source].licence));
  }
  const [sansHinter] = await Promise.all(STYLES.map(writeOutlineFont));
  await writePixelFonts(sansHinter);
  await writeEmoji();
  writeFileSync(STAMP, stamp);
}
