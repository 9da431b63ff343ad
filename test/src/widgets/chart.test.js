const assert = require("node:assert/strict");
const fc = require("fast-check");
const { stamp } = require("#src/graphics/bitmap");
const { drawChart } = require("#src/widgets/chart/draw");
const { assertPicture } = require("#test/picture");

function draw(values, options, width, height, hasShades = false) {
  const { labels, tracks } = drawChart(
    [{ label: "", values }],
    { style: "line", axis: false, hasShades, ...options },
    { width, height },
  );
  stamp(labels.mask, tracks[0].mask, 0, 0);
  return labels.mask;
}

describe("charts", () => {
  it("spans the values' range, with the newest at the right edge", () => {
    assertPicture(draw([10, 20, 30], {}, 5, 3), "....# ...#. ..#..");
  });

  it("spreads `points` values over the width and drops older ones", () => {
    assertPicture(draw([99, 0, 2, 0], { points: 3 }, 5, 3), "..#.. .#.#. #...#");
  });

  it("draws a steady value through the middle", () => assertPicture(draw([7, 7, 7], {}, 3, 3), "... ### ..."));

  it("clamps to a fixed range", () => assertPicture(draw([-9, 1, 9], { min: 0, max: 2 }, 3, 3), "..# .#. #.."));

  it("shades an area", () => assertPicture(draw([0, 1, 2], { style: "area" }, 3, 3, true), "..# .#5 #55"));

  it("stands columns on zero", () => {
    assertPicture(draw([2, 4], { style: "columns", points: 2 }, 5, 4), "...## ...## ##.## ##.##");
    assertPicture(draw([-2, 2], { style: "columns", points: 2 }, 5, 4), "...## ...## ##... ##...");
  });

  it("always shows the newest value, however wild the series", () => {
    const series = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
    const options = fc.record({ style: fc.constantFrom("line", "area", "columns"), axis: fc.boolean() });
    const check = (values, chosen) => {
      const { data } = draw(values, chosen, 64, 32);
      assert.ok(data.some((value, at) => value === 255 && at % 64 === 63 && (!chosen.axis || at < 64 * 30)));
    };
    fc.assert(fc.property(series, options, check), { seed: 5, numRuns: 300 });
  });
});
