import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "../../src/files/package-path";
import { type Glyphs, changed, firstOf } from "../../src/fonts/glyph";
import { OUTLINE_UNITS_AN_EM, PACK_FOLDER } from "../../src/fonts/pack";
import { LARGEST_HINTED_SIZE, SMALLEST_OUTLINE_SIZE, STYLES, type Style, planSize } from "../../src/fonts/sizes";
import { type Hinter, startHinter } from "./freetype";
import { fiveHighDigits, nineHighDigits, sevenHighDigits } from "./redrawn";
import { common, eastAsian, letters, lettersAndSymbols } from "./repertoire";
import { apart, emboldened, withLowEllipsis, withSerifs, withSpace } from "./restyle";
import { dejavuFile, fusionPixel, galmuri, outlinesIn, readSource, sources, tiny5 } from "./sources";
import { writeBitmapPack, writeOutlinePack } from "./write-pack";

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

async function writeOutlineFont(style: Style): Promise<Hinter> {
  const file = dejavuFile(style);
  writeOutlinePack(style, style === "sans" ? lettersAndSymbols : letters, await outlinesIn(file, OUTLINE_UNITS_AN_EM));
  const hint = await startHinter(file);
  const hinter: Hinter = style === "mono" ? hint : (em, codes) => changed(hint(em, codes), apart);
  for (let size = SMALLEST_OUTLINE_SIZE; size <= LARGEST_HINTED_SIZE; size++) {
    const { em, strike } = planSize(size);
    writeBitmapPack(`${style}-${strike}`, common, hinter(em, common));
  }
  return hinter;
}

interface PixelFamily {
  /** Any size that uses it. */
  size: number;
  regular: Glyphs;
  bold?: Glyphs;
  space: number;
  cell: number;
}

function writePixelFamily({ size, regular, bold, space, cell }: PixelFamily, hinter: Hinter): void {
  const { em, strike } = planSize(size);
  const sans = withLowEllipsis(withSpace(firstOf(regular, hinter(em, common)), space));
  const thickened = changed(sans, emboldened);
  const heavy = bold ? firstOf(withSpace(bold, space + 1), thickened) : thickened;
  writeBitmapPack(`sans-${strike}`, lettersAndSymbols, sans);
  writeBitmapPack(`bold-${strike}`, letters, withLowEllipsis(heavy));
  writeBitmapPack(`mono-${strike}`, letters, withSpace(changed(sans, withSerifs), cell));
}

async function writePixelFonts(hinter: Hinter): Promise<void> {
  const families: PixelFamily[] = [
    { size: 7, regular: firstOf(fiveHighDigits, await tiny5()), space: 2, cell: 6 },
    { size: 9, regular: firstOf(sevenHighDigits, await galmuri("7")), space: 3, cell: 6 },
    { size: 12, regular: firstOf(nineHighDigits, await galmuri("9")), space: 4, cell: 6 },
    { size: 16, regular: await galmuri("11"), bold: await galmuri("11-Bold"), space: 5, cell: 8 },
  ];
  for (const family of families) writePixelFamily(family, hinter);
  writeBitmapPack("cjk", eastAsian, await fusionPixel());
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
  writeFileSync(STAMP, stamp);
}
