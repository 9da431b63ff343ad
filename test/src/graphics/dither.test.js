const assert = require("node:assert/strict");
const fc = require("fast-check");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { dither, isInLevels } = require("#src/graphics/dither");
const { assertPicture, fromArt, mean } = require("#test/picture");

const DOTTED = ["floyd-steinberg", "atkinson", "ordered"];
const methods = fc.constantFrom(...DOTTED, "none");
const formats = fc.constantFrom(MONO, GREY);
const thresholds = fc.integer({ min: 0, max: 255 });
const bitmaps = fc.uint8Array({ minLength: 63, maxLength: 63 }).map((data) => ({ width: 9, height: 7, data }));

const flat = (grey, side = 64) => ({ width: side, height: side, data: new Uint8Array(side * side).fill(grey) });
const row = (...greys) => ({ width: greys.length, height: 1, data: Uint8Array.from(greys) });

describe("isInLevels", () => {
  it("knows every grey at every place", () => {
    for (let grey = 0; grey < 256; grey++) {
      for (let at = 0; at < 7; at++) {
        const bitmap = row(...[255, 0, 0, 255, 255, 0, 255].with(at, grey));
        assert.equal(isInLevels(bitmap, MONO), grey % 255 === 0);
        assert.equal(isInLevels(bitmap, GREY), grey % 17 === 0);
      }
    }
  });
});

describe("dither", () => {
  it("gives only the panel's levels, keeps black and white, and leaves its input alone", () => {
    const check = (bitmap, format, method, threshold) => {
      const before = bitmap.data.slice();
      dither(bitmap, format, method, threshold).data.forEach((grey, at) => {
        assert.equal(grey % (255 / (format.levels - 1)), 0);
        if (before[at] % 255 === 0) assert.equal(grey, before[at]);
      });
      assert.deepEqual(bitmap.data, before);
    };
    fc.assert(fc.property(bitmaps, formats, methods, thresholds, check), { seed: 1, numRuns: 400 });
  });

  it("leaves a picture that is in the panel's levels unchanged", () => {
    const check = (noise, format, method, threshold) => {
      const bitmap = {
        ...noise,
        data: noise.data.map((value) => ((value % format.levels) * 255) / (format.levels - 1)),
      };
      assert.deepEqual(dither(bitmap, format, method, threshold), bitmap);
    };
    fc.assert(fc.property(bitmaps, formats, methods, thresholds, check), { seed: 2 });
  });

  for (const method of ["floyd-steinberg", "ordered"]) {
    it(`keeps the brightness of a flat grey under ${method}`, () => {
      for (const grey of [20, 64, 128, 200, 235]) {
        assert.ok(Math.abs(mean(dither(flat(grey), MONO, method, 128)) - grey) < 3, `${grey} on two levels`);
        assert.ok(Math.abs(mean(dither(flat(grey), GREY, method, 128)) - grey) < 1, `${grey} on sixteen`);
      }
    });
  }

  it("drops a quarter of the error under atkinson, so that shadows go black", () => {
    // The error settles at four times the grey, which stays below 128.
    assert.equal(mean(dither(flat(25), MONO, "atkinson", 128)), 0);
    assert.equal(mean(dither(flat(230), MONO, "atkinson", 128)), 255);
  });

  it("makes a chequerboard of the middle grey under ordered", () => {
    assertPicture(dither(flat(128, 4), MONO, "ordered", 128), ".#.# #.#. .#.# #.#.");
  });

  it("lights the greys from the threshold up under none", () => {
    for (let threshold = 2; threshold <= 255; threshold++) {
      assertPicture(dither(row(0, threshold - 1, threshold, 255), MONO, "none", threshold), "..##");
    }
    assertPicture(dither(row(0, 1), MONO, "none", 0), ".#");
  });

  it("takes the nearest of sixteen levels under none", () => {
    assertPicture(dither(row(8, 9, 25, 26, 246, 247), GREY, "none", 128), ".112e#");
  });

  for (const method of DOTTED) {
    describe(method, () => {
      const dithered = (art) => dither(fromArt(art), MONO, method, 128);

      it("lights half of the threshold's grey", () =>
        assert.ok(Math.abs(mean(dither(flat(60), MONO, method, 60)) - 128) < 4));
      it("puts no dots on a ground that is nearly black", () =>
        assert.equal(mean(dither(flat(4), MONO, method, 128)), 0));
      it("keeps a smoothed outline straight", () =>
        assertPicture(dithered("..9##6.. ".repeat(6)), "..###... ".repeat(6)));

      it("draws a stroke that falls between two pixels as one line", () => {
        assertPicture(dithered("..67.. ".repeat(6)), "...#.. ".repeat(6));
        assertPicture(dithered("##89## ".repeat(6)), "##.### ".repeat(6));
      });

      it("keeps a logo in two off tones solid", () => {
        assertPicture(dithered("2222dddddd22 ".repeat(12)), "....######.. ".repeat(12));
      });
    });
  }

  it("does not lose a faint line", () =>
    assert.ok(mean(dither(fromArt("..6.. ".repeat(40)), MONO, "floyd-steinberg", 128)) > 0));
});
