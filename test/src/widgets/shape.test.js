const { createBitmap, stamp } = require("#src/graphics/bitmap");
const { drawShape } = require("#src/widgets/shape/draw");
const { assertPicture } = require("#test/picture");

function draw(options, width, height) {
  const box = createBitmap({ width, height });
  const { left, top, mask } = drawShape({ fill: false, radius: 0, points: [], ...options }, box);
  stamp(box, mask, left, top);
  return box;
}

describe("shapes", () => {
  it("draws rectangles: outlined, filled and rounded", () => {
    assertPicture(draw({ shape: "rectangle" }, 4, 3), "#### #..# ####");
    assertPicture(draw({ shape: "rectangle", fill: true }, 3, 2), "### ###");
    assertPicture(draw({ shape: "rectangle", radius: 2 }, 6, 5), ".####. #....# #....# #....# .####.");
  });

  it("fits an ellipse to the box", () => {
    assertPicture(draw({ shape: "ellipse" }, 7, 7), "..###.. .#...#. #.....# #.....# #.....# .#...#. ..###..");
  });

  it("draws a line along the box's diagonal, so a flat box is a rule", () => {
    assertPicture(draw({ shape: "line" }, 3, 3), "#.. .#. ..#");
    assertPicture(draw({ shape: "line" }, 4, 1), "####");
  });

  it("clips a line that starts far outside", () => {
    assertPicture(
      draw(
        {
          shape: "line",
          points: [
            [-100000, -100000],
            [100000, 100000],
          ],
        },
        3,
        3,
      ),
      "#.. .#. ..#",
    );
  });

  it("closes a polygon, and fills it", () => {
    const points = [
      [0, 0],
      [4, 4],
      [0, 4],
    ];
    assertPicture(draw({ shape: "polygon", points }, 5, 5), "#.... ##... #.#.. #..#. #####");
    assertPicture(draw({ shape: "polygon", points, fill: true }, 5, 5), "#.... ##... ###.. ####. #####");
  });

  it("sets single pixels", () => {
    assertPicture(
      draw(
        {
          shape: "pixels",
          points: [
            [1, 0],
            [2, 1],
            [9, 9],
          ],
        },
        3,
        2,
      ),
      ".#. ..#",
    );
  });
});
