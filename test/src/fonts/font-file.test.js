const assert = require("node:assert/strict");
const { dirname } = require("node:path");
const { gzipSync } = require("node:zlib");
const fc = require("fast-check");
const { builtInFont } = require("#src/fonts/built-in");
const { loadFontFile } = require("#src/fonts/font-file");
const { InputError } = require("#src/values/errors");
const { drawLine, measureLine } = require("#src/widgets/parts/text-line");
const { assertPicture, toArt } = require("#test/picture");
const { assertDrawsOrRefuses, damaged, edits, inkOf, packageFile, scratchFiles, tinyBdf } = require("./samples");
const { tinyTtf } = require("./tiny-ttf");

const TTF = packageFile("dejavu-fonts-ttf/ttf/DejaVuSansMono-Oblique.ttf");
const PIXEL_WOFF = packageFile("@fontsource/tiny5/files/tiny5-latin-400-normal.woff");

/** Where a table's entry is in the directory of a TTF. */
const tableOffset = (ttf, tag) => ttf.readUInt32BE(ttf.indexOf(tag) + 8);

describe("font files", () => {
  const save = scratchFiles();

  it("knows a font by its content, also as Windows saves it", async () => {
    const font = await loadFontFile(save("font.ttf", `\ufeff${tinyBdf().replaceAll("\n", "\r\n")}`));
    assertPicture(inkOf("HI", font, 6), "#.#.# ###.# #.#.#");
  });

  it("reads a file once, and again when it has changed", async () => {
    const path = save("changing.bdf", tinyBdf());
    const [first, second] = await Promise.all([loadFontFile(path), loadFontFile(path)]);
    assert.equal(first, second);
    save("changing.bdf", tinyBdf({ H: "## ## ## .." }));
    assertPicture(inkOf("H", await loadFontFile(path), 6), "## ## ##");
  });

  it("enlarges a bitmap font by whole numbers only", async () => {
    const font = await loadFontFile(save("tiny.bdf", tinyBdf()));
    assertPicture(inkOf("L", font, 11), "#.. #.. ###");
    assertPicture(inkOf("L", font, 12), "##.... ##.... ##.... ##.... ###### ######");
  });

  it("keeps a pixel font in WOFF sharp, even on a grey panel", async () => {
    const font = await loadFontFile(save("pixels.woff", PIXEL_WOFF));
    assertPicture(inkOf("T", font, 9, true), "### .#. .#. .#. .#.");
    assert.equal(inkOf("T", font, 17, true).height, 10);
  });

  it("scales an outline font so that accents and tails just fill the line", async () => {
    const font = await loadFontFile(save("outline.ttf", TTF));
    for (const size of [16, 40, 100]) {
      const { height } = inkOf("ÉÄgy", font, size);
      assert.ok(height >= size - 3 && height < size, `${height} rows at size ${size}`);
    }
  });

  it("takes what a font lacks from the built-in glyphs", async () => {
    const font = await loadFontFile(save("latin.ttf", TTF));
    assert.equal(toArt(inkOf("温", font, 24)), toArt(inkOf("温", builtInFont("sans"), 24)));
  });

  it("reads a zipped font", async () => {
    assertPicture(inkOf("L", await loadFontFile(save("tiny.bdf.gz", gzipSync(tinyBdf()))), 6), "#.. #.. ###");
  });

  it("does not squash a font of emoji to the height of its digits", async () => {
    const file = packageFile("@fontsource/noto-emoji/files/noto-emoji-emoji-400-normal.woff2");
    const { width, height } = inkOf("😀", await loadFontFile(save("emoji.woff2", file)), 32);
    assert.ok(Math.abs(width - height) <= 1, `${width} by ${height}`);
  });

  const withoutOutlines = (table) => tinyTtf({ A: ".", B: "." }, { ascent: 7, tables: { [table]: Buffer.alloc(4) } });
  const hugeWoff = Buffer.from(PIXEL_WOFF);
  hugeWoff.writeUInt32BE(2 ** 31, 44 + 12);
  for (const [name, content, reason] of [
    ["empty.ttf", "", "it is empty"],
    ["page.ttf", "<!doctype html>", "it is a web page"],
    ["notes.ttf", "Buy milk", "it is not a font of a known format"],
    ["stub.woff2", "wOF2", "it is damaged"],
    ["x11.pcf.gz", gzipSync("\x01fcp\x09\0\0\0"), "it is a PCF font"],
    ["console.psf", Buffer.from([0x36, 0x04, 0, 16]), "it is a PSF console font"],
    ["console2.psf", Buffer.from([0x72, 0xb5, 0x4a, 0x86]), "it is a PSF console font"],
    ["arduino.h", "const uint8_t Bitmaps[] PROGMEM = {", "it is C source code"],
    ["bitmaps.otb", withoutOutlines("EBDT"), "it is an OTB font, which has bitmaps and no outlines"],
    ["emoji.ttf", withoutOutlines("CBDT"), "it has only colour pictures"],
    ["huge.gz", gzipSync(Buffer.alloc(33 * 2 ** 20), { level: 1 }), "it unpacks to more than the limit of 32 MB"],
    ["half.ttf", TTF.subarray(0, TTF.length / 2), "it is cut short"],
    ["half.woff", PIXEL_WOFF.subarray(0, 2000), "it is (damaged|cut short)"],
    ["stub.otf", "OTTO", "it is damaged"],
    ["huge.woff", hugeWoff, "it unpacks to more than the limit of 32 MB"],
  ]) {
    it(`refuses ${name}`, () => {
      const message = new RegExp(
        `^font names the file ".*${name}", but ${reason}. Use a TTF, OTF, WOFF, WOFF2 or BDF font.$`,
      );
      return assert.rejects(loadFontFile(save(name, content)), { name: "InputError", message });
    });
  }

  it("refuses what is not a file", async () => {
    const folder = dirname(save("any", ""));
    await assert.rejects(loadFontFile(folder), /font names the file .* is not a regular file/);
    await assert.rejects(loadFontFile(`${folder}/absent.ttf`), /does not exist/);
  });

  it("shows a box for a glyph that is made of itself", async () => {
    const id = (await import("fontkit")).create(TTF).glyphForCodePoint(0xe9).id;
    const looped = Buffer.from(TTF);
    const start = tableOffset(TTF, "glyf") + TTF.readUInt32BE(tableOffset(TTF, "loca") + 4 * id);
    looped.writeUInt16BE(id, start + 12); // the first component of é
    const rows = toArt(inkOf("é", await loadFontFile(save("looped.ttf", looped)), 24)).split("\n");
    assert.match(rows[0], /^#+$/);
    assert.match(rows[rows.length >> 1], /^#+\.+#+$/);
  });

  it("ends in a font that draws, or in its own error, whatever the damage", () => {
    const places = ["cmap", "head", "hhea", "hmtx", "loca", "glyf", "maxp"].map((tag) => tableOffset(TTF, tag));
    const edit = fc.tuple(fc.constantFrom(0, ...places), fc.nat(300), fc.nat(255));
    let serial = 0;
    const property = fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 40 }), async (changes) => {
      const bytes = damaged(
        TTF,
        changes.map(([table, offset, byte]) => [table + offset, byte]),
      );
      const loading = loadFontFile(save(`damaged-${serial++}.ttf`, bytes));
      const font = await loading.catch((error) => assert.ok(error instanceof InputError, error));
      if (font) assert.equal(drawLine('!"#$0Aé', font, 20, true).mask.width, measureLine('!"#$0Aé', font, 20));
    });
    return fc.assert(property, { seed: 1322, numRuns: 25 });
  });

  for (const table of ["GPOS", "GSUB", "kern"]) {
    it(`draws or refuses a font with a damaged ${table} table`, () => {
      const ttf = packageFile("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
      if (table === "kern") ttf.write("XXXX", ttf.indexOf("GPOS"));
      const start = tableOffset(ttf, table);
      const property = fc.asyncProperty(edits(start, start + (table === "kern" ? 20 : 1500), 30), (changes) =>
        assertDrawsOrRefuses(save, damaged(ttf, changes)),
      );
      return fc.assert(property, { seed: 1351, numRuns: 10 });
    });
  }
});
