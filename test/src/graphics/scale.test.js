const assert = require("node:assert/strict");
const fc = require("fast-check");
const { crop } = require("#src/graphics/bitmap");
const { whole } = require("#src/graphics/geometry");
const { scale } = require("#src/graphics/scale");
const { assertPicture, fromArt, mean } = require("#test/picture");

const scaled = (picture, width, height, sampling = "average") =>
  scale(picture, { width, height }, whole({ width, height }), sampling);

const side = fc.integer({ min: 1, max: 20 });
const bitmaps = fc
  .tuple(side, side)
  .chain(([width, height]) =>
    fc.uint8Array({ minLength: width * height, maxLength: width * height }).map((data) => ({ width, height, data })),
  );

describe("scale", () => {
  it("averages the pixels that it merges", () =>
    assertPicture(scaled({ bitmap: fromArt("##.24. ##.24.") }, 3, 1).bitmap, "#12"));
  it("weighs a pixel by how much of it is covered", () =>
    assertPicture(scaled({ bitmap: fromArt(".#.") }, 2, 1).bitmap, "55"));
  it("repeats pixels at a whole factor", () =>
    assertPicture(scaled({ bitmap: fromArt("#3") }, 4, 2).bitmap, "##33 ##33"));
  it("makes no new greys with nearest", () =>
    assertPicture(scaled({ bitmap: fromArt("#.#") }, 7, 1, "nearest").bitmap, "##...##"));

  it("keeps the grey of invisible pixels out of the result", () => {
    const { bitmap, alpha } = scaled({ bitmap: fromArt("4##"), alpha: fromArt("#..") }, 1, 1);
    assertPicture(bitmap, "4");
    assertPicture(alpha, "5");
  });

  it("keeps the mean brightness", () => {
    const holds = (bitmap, width, height) =>
      Math.abs(mean(scaled({ bitmap }, width, height).bitmap) - mean(bitmap)) <= 0.51;
    fc.assert(fc.property(bitmaps, side, side, holds), { seed: 1 });
  });

  it("gives for a part what the whole has there", () => {
    const check = (bitmap, left, top, width, height) => {
      const [size, part] = [
        { width: left + width + 1, height: top + height },
        { left, top, width, height },
      ];
      assert.deepEqual(
        scale({ bitmap }, size, part, "average").bitmap,
        crop(scaled({ bitmap }, size.width, size.height).bitmap, part),
      );
    };
    fc.assert(fc.property(bitmaps, side, side, side, side, check), { seed: 2 });
  });
});
