const assert = require("node:assert/strict");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const fc = require("fast-check");
const { parseBdf } = require("#src/fonts/bdf");
const { loadFontFile } = require("#src/fonts/font-file");
const { bitmapTypeface } = require("#src/fonts/user-typeface");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { drawLine } = require("#src/widgets/parts/text-line");

/** Three rows above the baseline and one below. Each glyph is followed by one dark column. */
const TINY_GLYPHS = {
  H: "#.# ### #.# ...",
  L: "#.. #.. ### ...",
  T: "### .#. .#. ...",
  I: "# # # .",
  j: ".# .. .# ##",
  0: "### #.# ### ...",
  1: "# # # .",
  "-": ".. ## .. ..",
  "…": "... ... #.# ...",
  " ": ". . . .",
};

function glyphRecord([character, art]) {
  const rows = art.split(" ");
  const hex = (row) => parseInt(row.padEnd(8, ".").replaceAll("#", "1").replaceAll(".", "0"), 2).toString(16);
  const [code, width] = [character.codePointAt(0), rows[0].length];
  const metrics = [`STARTCHAR U${code}`, `ENCODING ${code}`, `DWIDTH ${width + 1} 0`, `BBX ${width} 4 0 -1`];
  return [...metrics, "BITMAP", ...rows.map((row) => hex(row).padStart(2, "0")), "ENDCHAR"];
}

/** A font whose line is six rows: one spare, three for capitals, one for tails, and one more spare. */
function tinyBdf(glyphs = TINY_GLYPHS, properties = []) {
  const header = ["STARTFONT 2.1", "FONTBOUNDINGBOX 3 4 0 -1", "FONT_ASCENT 4", "FONT_DESCENT 2", ...properties];
  return [...header, ...Object.entries(glyphs).flatMap(glyphRecord), "ENDFONT", ""].join("\n");
}

async function tinyFont() {
  return bitmapTypeface(await parseBdf(Buffer.from(tinyBdf())));
}

function packageFile(path) {
  return readFileSync(join(__dirname, "../../../node_modules", path));
}

/** Call inside `describe`. Gives a function that saves a file and returns its path. */
function scratchFiles() {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), "oled-fonts-"))));
  after(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

/** A line of text, cut down to its lit pixels. */
function inkOf(text, font, size, hasShades = false) {
  const { mask } = drawLine(text, font, size, hasShades);
  return crop(mask, litBounds(mask));
}

/** Lists of `[place, byte]`, for `damaged`. */
const edits = (min, max, maxLength) =>
  fc.array(fc.tuple(fc.noBias(fc.integer({ min, max })), fc.nat(255)), { minLength: 1, maxLength });

function damaged(bytes, changes) {
  const copy = Buffer.from(bytes);
  for (const [place, byte] of changes) copy[place] = byte;
  return copy;
}

let serial = 0;

async function assertDrawsOrRefuses(save, bytes) {
  const loading = loadFontFile(save(`damaged-${serial++}`, bytes));
  const font = await loading.catch((error) => assert.equal(error.name, "InputError", error));
  if (font) assert.equal(drawLine("AVTo 0Hgé سلام שָׁל कि", font, 20, true).mask.height, 20);
}

module.exports = { assertDrawsOrRefuses, damaged, edits, inkOf, tinyBdf, tinyFont, packageFile, scratchFiles };
