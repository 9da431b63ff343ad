const assert = require("node:assert/strict");
const { GREY } = require("#src/graphics/pixel-format");
const { drawAll, refusal, render, toGif } = require("#test/images");
const { fromArt, toArt } = require("#test/picture");

const frame = (art, options) => ({ ...fromArt(art), ...options });
const played = async (...args) => (await drawAll(...args)).map((bitmap) => toArt(bitmap).replace("\n", " "));
const delays = async (...args) => (await render(...args)).map(({ delayMs }) => delayMs);

describe("animations", () => {
  const [KEEP, CLEAR, RESTORE] = [1, 2, 3];
  const withDisposal = (disposal) =>
    toGif(4, 1, [frame("4444"), frame("##", { left: 1, disposal }), frame("8", { left: 3 })]);

  it("keeps a frame under the next", async () => {
    assert.deepEqual(await played(withDisposal(KEEP), 4, 1, { format: GREY }), ["4444", "4##4", "4##8"]);
  });

  it("clears a frame to transparent", async () => {
    assert.deepEqual(await played(withDisposal(CLEAR), 4, 1, { format: GREY }), ["4444", "4##4", "4118"]);
  });

  it("restores what was under a frame", async () => {
    assert.deepEqual(await played(withDisposal(RESTORE), 4, 1, { format: GREY }), ["4444", "4##4", "4448"]);
  });

  it("shows the frame before through transparent pixels", async () => {
    const gif = toGif(3, 1, [frame("#."), frame("77#", { transparent: 0x77 })]);
    assert.deepEqual(await played(gif, 3, 1), ["#.1", "#.#"]);
  });

  it("clips a frame that reaches past the picture", async () => {
    assert.deepEqual(await played(toGif(2, 2, [frame(".. .."), frame("###", { left: 1 })]), 2, 2), [".. ..", ".# .."]);
  });

  it("keeps the delays, and slows those of 10 ms or less as browsers do", async () => {
    const gif = toGif(
      1,
      1,
      [0, 1, 2, 150].map((delay) => frame("#", { delay })),
    );
    assert.deepEqual(await delays(gif, 1, 1), [100, 100, 20, 1500]);
  });

  it("gives only the first frame when animate is off", async () => {
    assert.deepEqual(await played(withDisposal(KEEP), 4, 1, { format: GREY, animate: false }), ["4444"]);
  });

  for (const name of ["walk.webp", "walk-lossy.webp"]) {
    it(`plays ${name}`, async () => {
      assert.deepEqual(await played(name, 6, 2), ["##1111 ##1111", "11##11 11##11", "1111## 1111##"]);
      assert.deepEqual(await delays(name, 6, 2), [50, 60, 70]);
    });
  }

  it("plays 1,000 frames that fill the largest panel, and refuses one more", async () => {
    const gif = (count) => toGif(4, 1, Array(count).fill(frame("#.#.")));
    assert.equal((await render(gif(1000), 256, 64, { fit: "stretch" })).length, 1000);
    await assert.rejects(render(gif(1001), 4, 1), refusal(/a GIF that has more than the limit of 1,000 frames/));
  });

  it("refuses frames that would take too much memory or time", async () => {
    const gif = (side) => toGif(side, side, Array(100).fill(frame("#")));
    await assert.rejects(
      render(gif(1), 2000, 2000, { fit: "contain" }),
      refusal(/too many frames \(100\).*smaller box/),
    );
    await assert.rejects(render(gif(5000), 64, 64), refusal(/500 megapixels in all its frames/));
  });
});
