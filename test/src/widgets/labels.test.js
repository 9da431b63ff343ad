// That labels say the right thing in the right place. How the letters look is tested with the fonts.
const assert = require("node:assert/strict");
const { builtInFont } = require("#src/fonts/built-in");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { ClippedMask } = require("#src/graphics/clipped-mask");
const { drawBars } = require("#src/widgets/bar/draw");
const { drawChart } = require("#src/widgets/chart/draw");
const { LABEL_SIZES } = require("#src/widgets/parts/label");
const { drawLine } = require("#src/widgets/parts/text-line");
const { toArt } = require("#test/picture");

/** The row at which a text stands in a picture, at any of the labels' sizes. */
function rowOf(text, picture) {
  for (const size of LABEL_SIZES) {
    const { mask } = drawLine(text, builtInFont("sans"), size, false);
    const ink = crop(mask, litBounds(mask));
    for (let top = 0; top + ink.height <= picture.height; top++) {
      for (let left = 0; left + ink.width <= picture.width; left++)
        if (Buffer.compare(crop(picture, { ...ink, left, top }).data, ink.data) === 0) return top;
    }
  }
  assert.fail(`"${text}" is not in\n${toArt(picture)}`);
}

describe("labels", () => {
  it("give a chart's highest value at the top of its axis, and its lowest at the bottom", () => {
    const options = { style: "line", axis: true, hasShades: false };
    const { mask } = drawChart([{ label: "", values: [50, 87, 23] }], options, { width: 60, height: 40 }).labels;
    assert.ok(rowOf("87", mask) < 5);
    assert.ok(rowOf("23", mask) > 25);
  });

  it("stand each beside its own bar", () => {
    const bars = ["CPU", "RAM", "SSD"].map((label) => ({ label, value: 50 }));
    const options = { min: 0, max: 100, style: "solid", direction: "right", border: true };
    const { mask } = drawBars(new ClippedMask({ width: 90, height: 36 }), bars, options, false);
    assert.deepEqual(
      bars.map(({ label }) => Math.floor(rowOf(label, mask) / 12)),
      [0, 1, 2],
    );
  });
});
