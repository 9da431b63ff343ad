const assert = require("node:assert/strict");
const { place } = require("#src/graphics/fit");

describe("place", () => {
  const box = { width: 128, height: 64 };
  function placed(width, height, fit, align = "center", valign = "middle") {
    const rect = place({ width, height }, box, { fit, align, valign });
    return `${rect.width}x${rect.height} at ${rect.left},${rect.top}`;
  }

  it("shrinks a large picture and leaves a small one", () => {
    assert.equal(placed(400, 400, "shrink"), "64x64 at 32,0");
    assert.equal(placed(16, 8, "shrink"), "16x8 at 56,28");
  });

  it("grows a small picture under contain", () => assert.equal(placed(16, 4, "contain"), "128x32 at 0,16"));
  it("overflows the box under cover", () => assert.equal(placed(10, 10, "cover"), "128x128 at 0,-32"));
  it("takes the box's shape under stretch", () => assert.equal(placed(10, 10, "stretch"), "128x64 at 0,0"));
  it("keeps the size under none", () => assert.equal(placed(200, 10, "none"), "200x10 at -36,27"));
  it("keeps a sliver one pixel thick", () => assert.equal(placed(10_000, 1, "shrink"), "128x1 at 0,31"));

  it("aligns to the edges, also when the picture overflows", () => {
    assert.equal(placed(16, 8, "none", "left", "top"), "16x8 at 0,0");
    assert.equal(placed(16, 8, "none", "right", "bottom"), "16x8 at 112,56");
    assert.equal(placed(200, 100, "none", "right", "bottom"), "200x100 at -72,-36");
  });
});
