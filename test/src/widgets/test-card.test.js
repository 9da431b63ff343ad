const assert = require("node:assert/strict");
const { GREY, RGB565 } = require("#src/graphics/pixel-format");
const { catalogue } = require("#src/modules/catalogue");
const { drawTestCard } = require("#src/widgets/image/test-card");
const { colorsOf } = require("#test/picture");

describe("the test card", () => {
  it("lights the outermost pixels of every module, either way up, and none next to them", () => {
    for (const { id, size, controller } of catalogue()) {
      for (const { width, height } of [size, { width: size.height, height: size.width }]) {
        drawTestCard({ width, height }, controller.format).bitmap.data.forEach((grey, at) => {
          const [x, y] = [at % width, Math.floor(at / width) % height];
          const depth = Math.min(x, y, width - 1 - x, height - 1 - y);
          if (depth < 2) assert.equal(grey, depth === 0 ? 255 : 0, `${id} ${width}x${height} at ${x},${y}`);
        });
      }
    }
  });

  it("has a red, a green and a blue patch in that order on a colour panel", () => {
    for (const size of [
      { width: 96, height: 64 },
      { width: 64, height: 96 },
      { width: 128, height: 128 },
    ]) {
      const colors = colorsOf(drawTestCard(size, RGB565).bitmap);
      const pure = colors.filter((color) => /^(?:ff0000|00ff00|0000ff)$/.test(color));
      assert.deepEqual([...new Set(pure)], ["ff0000", "00ff00", "0000ff"]);
      assert.ok(pure.length > 3 * 100);
    }
  });

  it("ramps through all sixteen levels on a grey panel", () => {
    const { data } = drawTestCard({ width: 256, height: 64 }, GREY).bitmap;
    const ramp = new Set(data.subarray(60 * 256 + 2, 61 * 256 - 2));
    assert.deepEqual(
      [...ramp],
      Array.from({ length: 16 }, (_, level) => level * 17),
    );
  });
});
