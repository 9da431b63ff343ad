const assert = require("node:assert/strict");
const { builtInFont } = require("#src/fonts/built-in");
const { faceOf } = require("#src/fonts/face");
const { setLine, toCodes } = require("#src/fonts/line");
const { builtInFontNames } = require("#src/fonts/names");
const { openSfnt } = require("#src/fonts/sfnt");
const { scalableTypeface } = require("#src/fonts/user-typeface");
const { assertPicture, toArt } = require("#test/picture");
const { inkOf, packageFile } = require("./samples");

const sans = builtInFont("sans");
const sizes = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** How far the second of two characters is moved. */
function kerningOf(pair, font, size) {
  const { glyphs, pens } = setLine(toCodes(pair), faceOf(font, size, false));
  return pens[1] - pens[0] - glyphs[0].advance;
}

describe("typography", () => {
  it("gives l a foot that I lacks, and 1 a flag", () => {
    assertPicture(inkOf("Il1", sans, 9), "#.#....#. #.#...##. #.#....#. #.#....#. #.#....#. #.#....#. #.##..###");
    for (const size of [...sizes(8, 13), ...sizes(18, 40)]) {
      const face = faceOf(sans, size, false);
      const [capital, small] = toCodes("Il").map((code) => face.ink(face.glyph(code)).mask);
      assert.ok(small.width > capital.width && small.data.at(-1) === 255, `size ${size}`);
    }
  });

  it("strikes the zero through, until it is plainly narrower than O", () => {
    for (const size of sizes(8, 40)) {
      const [zero, letter] = [..."0O"].map((character) => inkOf(character, sans, size));
      const inside = (mask) => toArt(mask).split("\n")[mask.height >> 1].slice(1, -1);
      if (size < 18) assert.ok(inside(zero).includes("#") && !inside(letter).includes("#"), `size ${size}`);
      else assert.ok(zero.width <= letter.width - 2, `size ${size}`);
    }
  });

  for (const name of builtInFontNames) {
    it(`${name} leaves no hole beside a digit`, () => {
      for (const size of sizes(8, 40)) {
        const face = faceOf(builtInFont(name), size, false);
        const inks = toCodes("1234567890").map((code) => face.ink(face.glyph(code)));
        const [one, zero] = [inks[0], inks[9]].map(({ left, mask }) => [left, left + mask.width]);
        const slack = Math.max(1, Math.round(size / 12));
        assert.ok(one[0] - zero[0] <= slack && zero[1] - one[1] <= slack, `size ${size}`);
      }
    });
  }

  it("keeps the digits of bold 18 closer than half their width", () => {
    const [one, eight] = [..."18"].map((digit) => inkOf(digit, builtInFont("bold"), 18).width);
    assert.ok(inkOf("18", builtInFont("bold"), 18).width - one - eight <= 3);
  });

  it("kerns large text, but not small text, digits or mono", () => {
    // DejaVu Sans moves o towards T by 348 of 2048 units, and size 48 has 42 pixels an em.
    assert.equal(kerningOf("To", sans, 48), -7);
    assert.ok(kerningOf("AV", builtInFont("bold"), 24) < 0);
    assert.deepEqual(
      [kerningOf("To", sans, 16), kerningOf("11", sans, 48), kerningOf("To", builtInFont("mono"), 48)],
      [0, 0, 0],
    );
  });

  it("does not kern letters into each other", () => {
    for (const size of [18, 19, 24, 32]) for (const pair of ["RA", "ky"]) assert.equal(kerningOf(pair, sans, size), 0);
  });

  it("kerns a font file as fontkit's layout does, by its new table or its old one", async () => {
    const ttf = packageFile("dejavu-fonts-ttf/ttf/DejaVuSerif.ttf");
    const withoutGpos = Buffer.from(ttf).fill("XXXX", ttf.indexOf("GPOS"), ttf.indexOf("GPOS") + 4);
    for (const file of [ttf, withoutGpos]) {
      const [font, reference] = [await openSfnt(file), (await import("fontkit")).create(file)];
      for (const pair of ["AV", "To", "Y.", "HH", "LT"]) {
        const { glyphs, positions } = reference.layout(pair);
        assert.equal(font.kerning(...toCodes(pair)), positions[0].xAdvance - glyphs[0].advanceWidth, pair);
      }
      assert.ok(kerningOf("To", scalableTypeface(font), 40) < 0);
    }
  });

  it("takes the room that saved flows were laid out for", () => {
    // Measured with version 0.1.0.
    const widths = {
      sans: [59, 73, 89, 116, 134, 191, 313],
      bold: [80, 94, 108, 119, 156, 218, 354],
      mono: [113, 113, 113, 151, 170, 246, 398],
      digits: [59, 76, 87, 120, 127, 175, 299],
    };
    for (const [name, expected] of Object.entries(widths)) {
      const width = (size) => setLine(toCodes("Il 1018.5 mbar Hill"), faceOf(builtInFont(name), size, false)).width;
      assert.deepEqual([7, 9, 12, 16, 18, 24, 40].map(width), expected, name);
    }
  });
});
