const assert = require("node:assert/strict");
const { brotliCompressSync, brotliDecompressSync, constants } = require("node:zlib");
const fc = require("fast-check");
const { loadFontFile } = require("#src/fonts/font-file");
const { openSfnt } = require("#src/fonts/sfnt");
const { unwrapWoff2 } = require("#src/fonts/woff2");
const { assertDrawsOrRefuses, damaged, edits, packageFile, scratchFiles } = require("./samples");

const TINY = "@fontsource/tiny5/files/tiny5-latin-400-normal";
const PACKED_LENGTH_AT = 20;

/** The header and the tables of a WOFF2 file. They part where the rest unpacks. */
function opened(woff2) {
  for (let start = 48; ; start++) {
    try {
      const body = brotliDecompressSync(woff2.subarray(start, start + woff2.readUInt32BE(PACKED_LENGTH_AT)));
      if (body.length > woff2.length) return { header: woff2.subarray(0, start), body };
    } catch (error) {
      if (start > woff2.length) throw error;
    }
  }
}

describe("WOFF and WOFF2", () => {
  const save = scratchFiles();

  for (const file of [TINY, "@fontsource/noto-emoji/files/noto-emoji-3-400-normal"]) {
    it(`finds the outlines that fontkit does in ${file.split("/").pop()}.woff2`, async () => {
      const woff2 = packageFile(`${file}.woff2`);
      const [{ outlines }, reference] = [
        await openSfnt(await unwrapWoff2(woff2)),
        (await import("fontkit")).create(woff2),
      ];
      const codes = reference.characterSet.filter((code) => reference.hasGlyphForCodePoint(code));
      assert.ok(codes.length > 100);
      for (const code of codes) {
        const { advanceWidth, path } = reference.glyphForCodePoint(code);
        assert.deepEqual([outlines(code).advance, outlines(code).segments()], [advanceWidth, path.commands]);
      }
    });
  }

  for (const ending of ["woff", "woff2"]) {
    it(`ends in a font or its own error, whatever the damage to the header of a ${ending}`, () => {
      const file = packageFile(`${TINY}.${ending}`);
      const property = fc.asyncProperty(edits(4, 300, 3), (changes) =>
        assertDrawsOrRefuses(save, damaged(file, changes)),
      );
      return fc.assert(property, { seed: 1327, numRuns: 60 });
    });
  }

  it("ends in a font or its own error, whatever the damage inside a WOFF2's compression", async () => {
    const { header, body } = opened(packageFile(`${TINY}.woff2`));
    const repacked = (tables) => {
      const packed = brotliCompressSync(tables, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
      const file = Buffer.concat([header, packed]);
      file.writeUInt32BE(packed.length, PACKED_LENGTH_AT);
      return file;
    };
    await loadFontFile(save("whole.woff2", repacked(body)));
    const property = fc.asyncProperty(edits(0, body.length - 1, 20), (changes) =>
      assertDrawsOrRefuses(save, repacked(damaged(body, changes))),
    );
    await fc.assert(property, { seed: 1329, numRuns: 60 });
  });
});
