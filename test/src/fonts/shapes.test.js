const assert = require("node:assert/strict");
const { fittedSpan, gridFitted } = require("#src/fonts/grid-fit");
const { rasterize } = require("#src/fonts/rasterize");
const { confined } = require("#src/fonts/squeeze");
const { assertPicture, fromArt } = require("#test/picture");

const contour = (...points) => points.map((args, at) => ({ command: at === 0 ? "moveTo" : "lineTo", args }));
const block = (left, bottom, right, top) => contour([left, bottom], [left, top], [right, top], [right, bottom]);

describe("filling outlines", () => {
  it("leaves a hole where a contour runs the other way, and none where two overlap", () => {
    assertPicture(rasterize([...block(0, 0, 3, 3), ...block(2, 1, 1, 2)], false).mask, "### #.# ###");
    assertPicture(rasterize([...block(0, 0, 2, 1), ...block(1, 0, 3, 1)], false).mask, "###");
  });

  it("shades a pixel by how much of it is covered", () => {
    assertPicture(rasterize(block(2 / 3, 0, 2.8, 1), true).mask, "5#c");
    assertPicture(rasterize(block(2 / 3, 0, 2.8, 1), false).mask, "##");
  });

  it("makes equal strokes equally thick, wherever they fall on the grid", () => {
    const stems = [0.3, 4.8, 9.5].flatMap((left) => block(left, 0, left + 1.6, 2.2));
    const grid = { stems: [1.6, 1.6], guides: [0, 2.2], em: 16 };
    assertPicture(
      rasterize(gridFitted(stems, grid, fittedSpan([0.3, 11.1], grid)), true).mask,
      "##...##..## ##...##..##",
    );
  });
});

describe("keeping a glyph inside its line", () => {
  it("shortens the letter and keeps its accent", () => {
    const { top, mask } = confined({ left: 0, top: -8, mask: fromArt("#.# ... ### #.# #.# #.# #.# ###") }, 6, 1);
    assert.equal(top, -6);
    assertPicture(mask, "#.# ... ### #.# #.# ###");
  });

  it("lifts a comma whole", () => {
    const { top, mask } = confined({ left: 0, top: -1, mask: fromArt(".# #.") }, 7, 0);
    assert.equal(top, -2);
    assertPicture(mask, ".# #.");
  });
});
