const assert = require("node:assert/strict");
const fc = require("fast-check");
const { parseBdf } = require("#src/fonts/bdf");
const { bitmapTypeface } = require("#src/fonts/user-typeface");
const { InputError } = require("#src/values/errors");
const { drawLine } = require("#src/widgets/parts/text-line");
const { assertPicture } = require("#test/picture");
const { tinyBdf } = require("./samples");

const parse = (text) => parseBdf(Buffer.from(text));

describe("BDF fonts", () => {
  it("places a glyph by its BBX and moves on by its DWIDTH", async () => {
    const glyph = (await parse(tinyBdf())).glyphs(0x6a);
    const { left, top, mask } = glyph.ink();
    assert.deepEqual([glyph.advance, left, top], [3, 0, -3]);
    assertPicture(mask, ".# .. .# ##");
  });

  it("reads rows of several bytes, and ignores their padding", async () => {
    const wide = tinyBdf({ A: "# # # #" }).replace(/BBX[^]*ENDCHAR/, "BBX 10 2 0 0\nBITMAP\n807F\nFFC000\nENDCHAR");
    assertPicture((await parse(wide)).glyphs(0x41).ink().mask, "#........# ##########");
  });

  it("takes the line from FONTBOUNDINGBOX when the properties are missing", async () => {
    const { ascent, descent } = await parse(tinyBdf().replace(/FONT_.*\n/g, ""));
    assert.deepEqual([ascent, descent], [3, 1]);
  });

  it("translates a code page", async () => {
    const font = await parse(tinyBdf({ "\u00b6": "# # # ." }, ['CHARSET_REGISTRY "ISO8859"', 'CHARSET_ENCODING "5"']));
    assert.ok(font.glyphs("Ж".codePointAt(0)));
    assert.equal(font.glyphs(0xb6), undefined);
  });

  for (const [damage, edit, message] of [
    ["no glyphs", (text) => text.slice(0, text.indexOf("STARTCHAR")), /no glyphs/],
    ["no height", (text) => text.replace(/FONT(_|BOUND).*\n/g, ""), /FONTBOUNDINGBOX/],
    ["a huge glyph", (text) => text.replace("BBX 3 4", "BBX 30000 40000"), /ENCODING 48 has no BBX within 24 pixels/],
    ["a backward advance", (text) => text.replace("DWIDTH 4", "DWIDTH -4"), /DWIDTH from 0/],
    ["missing rows", (text) => text.replace("BBX 3 4", "BBX 3 5"), /lacks the 5 rows/],
    ["a cut inside a glyph", (text) => text.slice(0, text.lastIndexOf("ENDCHAR")), /no ENDCHAR/],
    ["a cut between glyphs", (text) => text.slice(0, text.lastIndexOf("STARTCHAR")), /before ENDFONT/],
  ]) {
    it(`refuses ${damage}`, () => assert.rejects(parse(edit(tinyBdf())), { name: "InputError", message }));
  }

  it("ends in a font that draws, or in its own error, whatever the damage", () => {
    const words = tinyBdf().split(/(\s)/);
    const junk = fc.oneof(fc.constantFrom(...words, "", "1e9"), fc.integer({ min: -30, max: 600 }), fc.string());
    const edits = fc.array(fc.tuple(fc.nat(words.length - 1), junk), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(edits, fc.integer({ min: 6, max: 40 }), async (changes, size) => {
      const damaged = changes.reduce((all, [at, word]) => all.with(at, word), words).join("");
      const font = await parse(damaged).catch((error) => assert.ok(error instanceof InputError, error));
      if (font) assert.equal(drawLine("HLTIj01- …é", bitmapTypeface(font), size, false).mask.height, size);
    });
    return fc.assert(property, { seed: 1306, numRuns: 600 });
  });
});
