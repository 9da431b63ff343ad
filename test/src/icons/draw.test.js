const assert = require("node:assert/strict");
const { GREY } = require("#src/graphics/pixel-format");
const { drawIconMask } = require("#src/icons/draw");
const { asIcon, iconAt } = require("#src/icons/lookup");
const { iconNames } = require("#src/icons/pack");
const { isEveryday } = require("#src/icons/pixel-art");
const { draw } = require("#test/images");
const { assertPicture, mean, toArt } = require("#test/picture");

const mask = (name, side, hasShades = false) => drawIconMask(asIcon(name), side, hasShades);

describe("drawIconMask", () => {
  it("fills an outline", () => {
    // The path of "stop" is the square from 6 to 18 of 24.
    assertPicture(mask("stop", 4), ".... .##. .##. ....");
  });

  it("keeps a bar that falls between pixels one pixel thick", () => {
    // The bar of "division" runs from 11 to 13 of 24: at half the size, over two half pixels.
    assert.equal(mask("division", 12).data.filter((cover, at) => at % 12 === 3 && cover > 0).length, 1);
  });

  it("agrees with the SVG renderer", async () => {
    for (let index = 0; index < iconNames().length; index += 97) {
      const icon = iconAt(index);
      const { data } = await draw(`mdi:${icon.name}`, 48, 48, { format: GREY, ground: 0 });
      const isWrong = (cover, at) => Math.abs(cover - data[at]) > 128;
      assert.equal(drawIconMask(icon, 48, true).data.filter(isWrong).length, 0, icon.name);
    }
  });

  it("has shades only where the panel has them", () => {
    assert.equal(new Set(mask("circle", 32).data).size, 2);
    assert.ok(new Set(mask("circle", 32, true).data).size > 4);
  });

  it("centres the largest drawing that fits", () => {
    const framed = toArt(mask("home", 11)).replace(/.+/g, ".$&.");
    assertPicture(mask("home", 13), `${".".repeat(13)} ${framed} ${".".repeat(13)}`);
  });

  it("turns a drawing clockwise", () => {
    const [up, right] = [mask("arrow-up", 7).data, mask("arrow-right", 7).data];
    assert.deepEqual(
      right,
      up.map((_, at) => up[(6 - (at % 7)) * 7 + Math.floor(at / 7)]),
    );
  });

  for (const side of [8, 12, 16]) {
    it(`has over fifty different everyday icons at ${side} pixels, none of them blank`, () => {
      const masks = iconNames()
        .map(asIcon)
        .filter(isEveryday)
        .map((icon) => drawIconMask(icon, side, false));
      assert.ok(masks.every((each) => mean(each) > 0));
      assert.ok(new Set(masks.map(toArt)).size > 50);
    });

    it(`tells states apart at ${side} pixels`, () => {
      const names = `lock lock-open door-closed door-open window-closed window-open lightbulb lightbulb-on lightbulb-off
        wifi wifi-off weather-rainy weather-snowy weather-cloudy`.split(/\s+/);
      assert.equal(new Set(names.map((name) => toArt(mask(name, side)))).size, names.length);
    });

    it(`fills the battery as it charges at ${side} pixels`, () => {
      const lit = [0, 20, 50, 70, 100].map((percent) => mean(mask(`battery-${percent}`, side)));
      assert.ok(
        lit.every((amount, at) => at === 0 || amount > lit[at - 1]),
        String(lit),
      );
    });
  }
});
