const assert = require("node:assert/strict");
const { openSfnt } = require("#src/fonts/sfnt");
const { findPixelGrid } = require("#src/fonts/pixel-outlines");
const { scalableTypeface } = require("#src/fonts/user-typeface");
const { assertPicture } = require("#test/picture");
const { inkOf, packageFile } = require("./samples");
const { EIGHT_ROWS, tinyTtf } = require("./tiny-ttf");

const HG = "#..#..... #..#..... #..#..### ####.#..# #..#.#..# #..#..### #..#....# .....###.";
const doubled = (art) => art.replace(/[#.]/g, "$&$&").replace(/\S+/g, "$& $&");

describe("pixel fonts made of outlines", () => {
  for (const [what, move] of [
    ["that fills its em", undefined],
    ["with one point off the grid", ([x, y], at, name) => (name === "S" && at === 0 ? [x + 20, y + 25] : [x, y])],
    ["whose squares overlap", ([x, y], at) => [x + [-10, 10, 10, -10][at % 4], y + [10, 10, -10, -10][at % 4]]],
    ["whose grid misses the baseline and the pen", ([x, y]) => [x + 64, y - 45]],
  ]) {
    it(`draws one ${what} exactly, at its own size and at twice that, also in grey`, async () => {
      const font = scalableTypeface(await openSfnt(tinyTtf(EIGHT_ROWS, { ascent: 7, move })));
      for (const hasShades of [false, true]) {
        assertPicture(inkOf("Hg", font, 8, hasShades), HG);
        assertPicture(inkOf("Hg", font, 16, hasShades), doubled(HG));
      }
    });
  }

  it("does not take a smooth font for one", async () => {
    for (const name of ["Sans", "Serif-Bold", "SansMono"]) {
      const { outlines, unitsAnEm } = await openSfnt(packageFile(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`));
      assert.equal(findPixelGrid(outlines, unitsAnEm), undefined);
    }
  });
});
