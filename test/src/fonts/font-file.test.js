const assert = require("node:assert/strict");
const { dirname } = require("node:path");
const fc = require("fast-check");
const { builtInFont } = require("#src/fonts/built-in");
const { loadFontFile } = require("#src/fonts/font-file");
const { InputError } = require("#src/values/errors");
const { drawLine, measureLine } = require("#src/widgets/parts/text-line");
const { assertPicture, toArt } = require("#test/picture");
const { inkOf, packageFile, scratchFiles, tinyBdf } = require("./samples");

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

  const hugeWoff = Buffer.from(PIXEL_WOFF);
  hugeWoff.writeUInt32BE(2 ** 31, 44 + 12);
  for (const [name, content, reason] of [
    ["empty.ttf", "", "it is empty"],
    ["page.ttf", "<!doctype html>", "it is not a font of a known format"],
    ["new.woff2", "wOF2", "it is in the WOFF2 format"],
    ["half.ttf", TTF.subarray(0, TTF.length / 2), "it is cut short"],
    ["half.woff", PIXEL_WOFF.subarray(0, 2000), "it is (damaged|cut short)"],
    ["stub.otf", "OTTO", "it is damaged"],
    ["huge.woff", hugeWoff, "it unpacks to more than the limit of 32 MB"],
  ]) {
    it(`refuses ${name}`, () => {
      const message = new RegExp(`^font names the file ".*${name}", but ${reason}. Use a TTF, OTF, WOFF or BDF font.$`);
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
    const property = fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 40 }), async (edits) => {
      const damaged = Buffer.from(TTF);
      for (const [table, offset, byte] of edits) damaged[table + offset] = byte;
      const loading = loadFontFile(save(`damaged-${serial++}.ttf`, damaged));
      const font = await loading.catch((error) => assert.ok(error instanceof InputError, error));
      if (font) assert.equal(drawLine('!"#$0Aé', font, 20, true).mask.width, measureLine('!"#$0Aé', font, 20));
    });
    return fc.assert(property, { seed: 1322, numRuns: 25 });
  });
});
