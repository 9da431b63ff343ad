const assert = require("node:assert/strict");
const { crop } = require("#src/graphics/bitmap");
const { GREY } = require("#src/graphics/pixel-format");
const { draw, render, toGif, toPng } = require("#test/images");
const { assertPicture, fromArt, toArt } = require("#test/picture");

describe("renderImage with a box that is partly on the panel", () => {
  const checks = fromArt("#. .#");
  const svg = (extra) => `<svg viewBox="0 0 2 2"><path d="M0 0h1v2h1v-1h-2z" fill="#fff"/>${extra}</svg>`;
  const sources = {
    "raw pixels": checks,
    "a PNG": toPng(checks),
    "an SVG": svg(""),
    "an SVG with a layer far from that part": svg('<g opacity=".5"><rect width=".1" height=".1" fill="#fff"/></g>'),
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`draws only that part of ${name}`, async () => {
      const visible = { left: 1021, top: 1023, width: 4, height: 2 };
      const [{ left, top, bitmap, alpha = bitmap }] = await render(source, 2048, 2048, { fit: "contain", visible });
      assert.deepEqual([left, top], [1021, 1023]);
      assertPicture(alpha, "###. ...#");
    });
  }

  it("shows there what the whole box would", async () => {
    const [options, visible] = [
      { format: GREY, dither: "none" },
      { left: 9, top: 3, width: 20, height: 11 },
    ];
    for (const source of ["blocks-rgb.png", "holed-rgba.png", "mdi:home"]) {
      const part = await draw(source, 30, 20, { ...options, visible });
      assert.equal(toArt(crop(part, visible)), toArt(crop(await draw(source, 30, 20, options), visible)), source);
    }
  });

  it("judges a drawing dark by all of it", async () => {
    const drawing = (fill) =>
      `<svg viewBox="0 0 3 1"><path d="M0 0h1v1h-1z"/><path d="M2 0h1v1h-1z" fill="${fill}"/></svg>`;
    const options = { invert: "auto", visible: { left: 0, top: 0, width: 2, height: 1 } };
    assertPicture(await draw(drawing("#000"), 3, 1, options), "#11");
    assertPicture(await draw(drawing("#fff"), 3, 1, options), ".11");
  });

  it("counts only that part against the limit on frames", async () => {
    const visible = { left: 0, top: 0, width: 128, height: 64 };
    const frames = await render(toGif(2, 2, Array(20).fill(checks)), 2048, 2048, { fit: "stretch", visible });
    assert.equal(frames.length, 20);
  });

  it("draws nothing, at once, when no part is", () => {
    const [frame] = render("blocks-rgb.png", 8, 8, { visible: { left: 8, top: 0, width: 4, height: 4 } });
    assert.deepEqual([frame.bitmap.data.length, frame.isInvisible], [0, false]);
  });
});
