const assert = require("node:assert/strict");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { asIcon } = require("#src/icons/lookup");
const { drawPixelArt } = require("#src/icons/pixel-art");
const { draw, refusal, render } = require("#test/images");
const { assertPicture, toArt } = require("#test/picture");

describe("icons as pictures", () => {
  it("refuses a wrong name with a suggestion", async () => {
    await assert.rejects(render("mdi:hoem", 24, 24), refusal(/^payload is "mdi:hoem".*mean mdi:home/));
  });

  it("shows an everyday icon's drawing at 8, 12 and 16 pixels", async () => {
    for (const side of [8, 12, 16]) {
      const drawing = drawPixelArt(asIcon("home"), side, false);
      assertPicture(await draw("mdi:home", side, side, { ground: 0 }), toArt(drawing));
    }
  });

  it("is white on a transparent ground", async () => {
    // The path of "stop" is the square from 6 to 18 of 24.
    assertPicture(await draw("mdi:stop", 6, 4), "111111 11##11 11##11 111111");
  });

  it("keeps a bar that falls between pixels one pixel thick", async () => {
    // The bar of "division" runs from 11 to 13 of 24: at half the size, over two half pixels.
    const { data } = await draw("mdi:division", 12, 12, { ground: 0 });
    assert.equal(data.filter((grey, at) => at % 12 === 3 && grey > 0).length, 1);
  });

  it("is never dithered", async () => {
    for (const format of [MONO, GREY]) {
      const plain = await draw("mdi:weather-sunny", 37, 37, { format, dither: "none" });
      assert.deepEqual(await draw("mdi:weather-sunny", 37, 37, { format, dither: "ordered" }), plain);
    }
  });

  it("is smoothed on a grey panel", async () => {
    assert.ok(new Set((await draw("mdi:circle", 32, 32, { format: GREY })).data).size > 4);
  });
});
