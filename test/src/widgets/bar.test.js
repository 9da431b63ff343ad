const assert = require("node:assert/strict");
const fc = require("fast-check");
const { ClippedMask } = require("#src/graphics/clipped-mask");
const { drawBars } = require("#src/widgets/bar/draw");
const { assertPicture } = require("#test/picture");

const defaults = { min: 0, max: 100, style: "solid", direction: "right", border: false };
const draw = (values, options, width, height, hasShades = false) =>
  drawBars(
    new ClippedMask({ width, height }),
    values.map((value) => (typeof value === "number" ? { value, label: "" } : value)),
    { ...defaults, ...options },
    hasShades,
  ).mask;
const lit = ({ data }) => data.filter((value) => value === 255).length;

describe("bars", () => {
  it("fills from the left in proportion to the value", () => {
    assertPicture(
      draw([50], { border: true }, 12, 5),
      `############
       #..........#
       #.####.....#
       #..........#
       ############`,
    );
  });

  it("grows in each direction", () => {
    assertPicture(draw([25], { direction: "left" }, 4, 1), "...#");
    assertPicture(draw([25], { direction: "up" }, 1, 4), ". . . #");
    assertPicture(draw([25], { direction: "down" }, 1, 4), "# . . .");
  });

  it("clamps, and grows from zero in a range across it", () => {
    assertPicture(draw([1e308], {}, 4, 1), "####");
    assertPicture(draw([-5], {}, 4, 1), "....");
    assertPicture(draw([-5], { min: -10, max: 10 }, 8, 1), "..##....");
    assertPicture(draw([5], { min: -10, max: 10 }, 8, 1), "....##..");
  });

  it("gives several values equal bars with a gap", () => {
    assertPicture(draw([100, 50], {}, 4, 7), "#### #### #### .... ##.. ##.. ##..");
  });

  it("lights whole segments, on a faint track where there are greys", () => {
    assertPicture(draw([50], { style: "segments" }, 11, 1), "##.##......");
    assertPicture(draw([50], { style: "segments" }, 11, 1, true), "##.##.33.33");
  });

  it("lights the left half of a gauge at 50", () => {
    const [half, full] = [50, 100].map((value) => draw([value], { style: "gauge" }, 40, 20));
    assert.equal(2 * lit(half), lit(full));
    assert.ok(half.data.every((value, at) => value === 0 || at % 40 < 20));
  });

  it("lights the right half of a gauge that runs to the left", () => {
    const [half, full] = [50, 100].map((value) => draw([value], { style: "gauge", direction: "left" }, 40, 20));
    assert.equal(2 * lit(half), lit(full));
    assert.ok(half.data.every((value, at) => value === 0 || at % 40 >= 20));
  });

  it("keeps its length while the label's width changes", () => {
    const topRow = (label) =>
      draw([{ value: 0, label, labelRange: ["0%", "100%"] }], { border: true }, 100, 14).data.slice(0, 100);
    assert.deepEqual(topRow("9%"), topRow("100%"));
  });

  it("never lights less for a larger value, in any box", () => {
    const options = fc.record({
      style: fc.constantFrom("solid", "segments", "gauge"),
      direction: fc.constantFrom("right", "left", "up", "down"),
      border: fc.boolean(),
    });
    const side = fc.integer({ min: 1, max: 70 });
    const check = (chosen, width, height, value, label, count) => {
      const at = (reading) => lit(draw(Array(count).fill({ value: reading, label }), chosen, width, height));
      return at(value) <= at(value + 10);
    };
    const property = fc.property(
      options,
      side,
      side,
      fc.nat(100),
      fc.constantFrom("", "CPU"),
      fc.integer({ min: 1, max: 90 }),
      check,
    );
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
