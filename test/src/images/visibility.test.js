const assert = require("node:assert/strict");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { draw, drawAll, render, toGif } = require("#test/images");
const { assertPicture, fromArt } = require("#test/picture");

/** A row of pixels, each a grey and its alpha. */
const row = (...pixels) => ({
  width: pixels.length,
  height: 1,
  data: pixels.flatMap(([grey, alpha]) => [grey, grey, grey, alpha]),
});
const [BLACK, WHITE, CLEAR] = [
  [0, 255],
  [255, 255],
  [255, 0],
];
/** In these frames, the level 5 is transparent. */
const gif = (...arts) =>
  toGif(
    2,
    1,
    arts.map((art) => ({ ...fromArt(art), transparent: 0x55, disposal: 2 })),
  );

describe("invert: auto", () => {
  const auto = { invert: "auto" };

  it("lights a dark shape on a transparent ground fully", async () => {
    for (const format of [MONO, GREY]) {
      assertPicture(await draw(row(BLACK, CLEAR, [100, 255]), 3, 1, { ...auto, format }), "#1#");
    }
  });

  it("lights an SVG in currentColor", async () => {
    const icon = '<svg viewBox="0 0 3 3" fill="none" stroke="currentColor"><path d="M.5 .5h2v2h-2z"/></svg>';
    assertPicture(await draw(icon, 3, 3, auto), "### #1# ###");
  });

  it("keeps soft edges in grey, and takes faint ink as solid in one bit", async () => {
    assertPicture(await draw(row(BLACK, [0, 0x66], CLEAR), 3, 1, { ...auto, format: GREY, ground: 0 }), "#6.");
    assertPicture(await draw(row([0, 90], [0, 90], [0, 90], CLEAR), 4, 1, auto), "###1");
  });

  it("leaves alone a picture with anything light in it, or with no transparent ground", async () => {
    assertPicture(await draw(row(BLACK, CLEAR, WHITE), 3, 1, auto), ".1#");
    assertPicture(await draw(row(BLACK, CLEAR, [102, 255]), 3, 1, { ...auto, format: GREY }), ".16");
    assertPicture(await draw(row(BLACK, [0x22, 255]), 2, 1, { ...auto, format: GREY }), ".2");
  });

  it("lights an animation only if every frame is dark", async () => {
    const assertFrames = async (bytes, ...arts) =>
      (await drawAll(bytes, 2, 1, auto)).forEach((frame, at) => assertPicture(frame, arts[at]));
    await assertFrames(gif(".5", "55", "5."), "#1", "11", "1#");
    await assertFrames(gif(".5", "5#"), ".1", "1#");
  });
});

describe("isInvisible", () => {
  const cases = [
    ["a black shape on a transparent ground", row(BLACK, CLEAR), {}, true],
    ["the same under auto", row(BLACK, CLEAR), { invert: "auto" }, false],
    ["a white shape that is inverted", row(WHITE, CLEAR), { invert: true }, true],
    ["greys that are all below the threshold", fromArt("25"), { dither: "none" }, true],
    ["a black frame that clears the panel", row(BLACK, BLACK), {}, false],
    ["a picture that is wholly transparent", row(CLEAR, [0, 0]), {}, false],
    ["an animation that is always dark", gif(".5", "55"), {}, true],
    ["an animation that blinks", gif(".5", "#5"), {}, false],
  ];
  for (const [name, picture, options, expected] of cases) {
    it(`is ${expected} for ${name}`, async () => {
      for (const frame of await render(picture, 2, 1, options)) assert.equal(frame.isInvisible, expected);
    });
  }
});
