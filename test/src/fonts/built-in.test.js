const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { builtInFont } = require("#src/fonts/built-in");
const { builtInFontNames } = require("#src/fonts/names");
const { faceOf } = require("#src/fonts/face");
const { PACK_FOLDER } = require("#src/fonts/pack");
const { litBounds } = require("#src/graphics/bitmap");
const { drawLine, measureLine } = require("#src/widgets/parts/text-line");
const { assertPicture, toArt } = require("#test/picture");
const { inkOf } = require("./samples");

const SIZES = [...Array.from({ length: 59 }, (_, at) => at + 6), 100, 512];
const UNASSIGNED = "\u0378";
const sans = builtInFont("sans");

const art = (text, font, size, hasShades = false) => toArt(drawLine(text, font, size, hasShades).mask);

describe("built-in fonts", () => {
  it("are found by name as people type it", () => {
    assert.equal(builtInFont(" Sans\n"), sans);
    for (const name of ["serif", "", "__proto__", "constructor"]) assert.equal(builtInFont(name), undefined);
  });

  for (const name of builtInFontNames) {
    const font = builtInFont(name);

    it(`${name} keeps every glyph inside its line, above a dark row`, () => {
      for (const size of SIZES) {
        for (const hasShades of [false, true]) {
          const face = faceOf(font, size, hasShades);
          for (const character of "ÅÉỄЙgjçĘ_|(8温") {
            const { top, mask } = face.ink(face.glyph(character.codePointAt(0)));
            const [first, end] = [face.baseline + top, face.baseline + top + mask.height];
            assert.ok(first >= 0 && end > first && end < size, `${character} at ${size}`);
          }
        }
      }
    });

    it(`${name} gives all digits one width`, () => {
      for (const size of SIZES) {
        const widths = [..."0123456789"].map((digit) => measureLine(`${digit}.${digit}${digit}`, font, size));
        assert.equal(new Set(widths).size, 1, `size ${size}`);
      }
    });

    it(`${name} is black and white at 1 bit, and as wide as in grey`, () => {
      for (const size of SIZES.slice(0, -1)) {
        const [crisp, grey] = [false, true].map((hasShades) => drawLine("Wg 21.5°✓", font, size, hasShades).mask);
        assert.match(toArt(crisp), /^[.#\n]+$/);
        assert.equal(crisp.width, grey.width);
      }
    });

    it(`${name} has symbols and the common scripts from size 12 up`, () => {
      for (const size of [12, 13, 16, 18, 24, 32, 33, 64]) {
        const box = art(UNASSIGNED, font, size);
        for (const character of "°µΩ\u2126€²←↑→↓±éßŁőệαωЖяї温气體あカ한。") {
          const drawn = art(character, font, size);
          assert.ok(drawn !== box && drawn.includes("#"), `${character} at ${size}`);
        }
        const accented = [..."AÀÁÂÃÄaàáâãä"].map((letter) => art(letter, font, size));
        assert.equal(new Set(accented).size, accented.length, `accents at ${size}`);
      }
    });
  }

  it("stand capitals on the baseline that they report, and never shrink as the size grows", () => {
    let previous = 0;
    for (const size of SIZES) {
      const { mask, baseline, capHeight } = drawLine("H", sans, size, false);
      const { top, height } = litBounds(mask);
      assert.equal(top + height, baseline, `size ${size}`);
      assert.ok(Math.abs(height - capHeight) <= 1 && height >= previous, `size ${size}`);
      previous = height;
    }
  });

  it("smooth large curves on a grey panel, but not pixel fonts or straight strokes", () => {
    assert.match(art("S", sans, 24, true), /[1-9a-e]/);
    assert.equal(art("S", sans, 12, true), art("S", sans, 12));
    assert.match(art("HEL", sans, 48, true), /^[.#\n]+$/);
  });

  it("give every character of mono one cell, and Chinese two", () => {
    const mono = builtInFont("mono");
    for (const size of SIZES.filter((each) => each >= 12)) {
      const widths = ["iiii", "WWWW", "1. Ж", "→é°m", "温度"].map((text) => measureLine(text, mono, size));
      assert.equal(new Set(widths).size, 1, `size ${size}`);
    }
  });

  it("draw digits from seven segments, with a space as wide as the colon", () => {
    const digits = builtInFont("digits");
    assertPicture(inkOf("2", digits, 12), ".###. ....# ....# ....# .###. #.... #.... #.... .###.");
    assert.equal(measureLine("12 30", digits, 40), measureLine("12:30", digits, 40));
  });

  it("show a box for a character that no font has", () => {
    assertPicture(inkOf(UNASSIGNED, sans, 9), "#### #..# #..# #..# #..# #..# ####");
  });

  it("show the plain letter for a styled one", () => {
    assert.equal(art("𝐀", sans, 12), art("A", sans, 12));
  });

  it("ship with their licences, in less than 3 MB", () => {
    const files = readdirSync(PACK_FOLDER);
    assert.equal(files.filter((file) => file.startsWith("LICENSE-")).length, 6);
    assert.ok(gzipSync(Buffer.concat(files.map((file) => readFileSync(join(PACK_FOLDER, file))))).length < 3e6);
  });

  it("load no library", () => {
    const script = `
      require("#src/fonts/font-file");
      require("#src/widgets/parts/text-line").drawLine("Hi", require("#src/fonts/built-in").builtInFont("sans"), 40, false);
      console.log(Object.keys(require.cache).join())`;
    assert.doesNotMatch(execFileSync(process.execPath, ["-e", script], { cwd: __dirname }).toString(), /node_modules/);
  });
});
