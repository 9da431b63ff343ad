const assert = require("node:assert/strict");
const fc = require("fast-check");
const { parseBdf } = require("#src/fonts/bdf");
const { bitmapTypeface } = require("#src/fonts/user-typeface");
const { InputError } = require("#src/values/errors");
const { drawLine } = require("#src/widgets/parts/text-line");
const { assertPicture } = require("#test/picture");
const { inkOf, tinyBdf } = require("./samples");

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

  it("measures the glyphs where a converter has written 0 for the line, and no ENDFONT", async () => {
    const icons = tinyBdf({ A: "### #.# ### #.#" })
      .replace(/(FONT_\w+) \d/g, "$1 0")
      .replace("ENDFONT", "");
    const font = await parse(icons.replace("FONTBOUNDINGBOX 3 4 0 -1", "FONTBOUNDINGBOX 16 16 0 0"));
    assert.deepEqual([font.ascent, font.descent], [3, 1]);
    assertPicture(inkOf("A", bitmapTypeface(font), 6), "### #.# ### #.#");
  });

  it("keeps every row of a letter that hangs lower than the header says", async () => {
    const font = await parse(tinyBdf().replace("ASCENT 4", "ASCENT 6").replace("DESCENT 2", "DESCENT 0"));
    assertPicture(inkOf("j", bitmapTypeface(font), 6), ".# .. .# ##");
  });

  it("translates a code page of two bytes", async () => {
    const properties = ['CHARSET_REGISTRY "JISX0208.1983"', 'CHARSET_ENCODING "0"'];
    assert.ok((await parse(tinyBdf({ "\u2422": "# # # ." }, properties))).glyphs("あ".codePointAt(0)));
  });

  it("translates a code page", async () => {
    const font = await parse(tinyBdf({ "\u00b6": "# # # ." }, ['CHARSET_REGISTRY "ISO8859"', 'CHARSET_ENCODING "5"']));
    assert.ok(font.glyphs("Ж".codePointAt(0)));
    assert.equal(font.glyphs(0xb6), undefined);
  });

  for (const [damage, edit, message] of [
    ["no glyphs", (text) => text.slice(0, text.indexOf("STARTCHAR")), /no glyphs/],
    ["a huge line", (text) => text.replace("FONT_ASCENT 4", "FONT_ASCENT 4000"), /lines are higher/],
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
