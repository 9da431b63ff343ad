const assert = require("node:assert/strict");
const { toPicture } = require("#nodes/admin/picture");
const { readSnapshot } = require("#scripts/snapshots");
const { canvasOf } = require("#src/display/configuration");
const { createBitmap } = require("#src/graphics/bitmap");
const { resolveModule } = require("#src/modules/profile");
const { rigged } = require("#test/flow-rig");
const { colorsOf } = require("#test/picture");

const colorAt = ({ width, colors }, x, y) =>
  Buffer.from(colors, "base64").toString("hex", 3 * (y * width + x), 3 * (y * width + x + 1));

describe("a flow on a colour panel", () => {
  const wired = { module: "ssd1331-96x64", bus: { interface: "spi" } };

  for (const [rotation, x, y] of [
    [0, 0, 0],
    [90, 95, 0],
    [180, 95, 63],
    [270, 0, 63],
  ]) {
    it(
      `reaches the glass turned by ${rotation}, and the snapshot and the sidebar upright`,
      rigged(async (rig) => {
        await rig.start({ ...wired, display: { rotation } });
        await rig.send("shape", "", { fill: true, width: 1, height: 1, color: "cyan" });
        const glass = colorsOf(rig.panel.glass());
        assert.deepEqual([glass.indexOf("00ffff"), new Set(glass).size], [y * 96 + x, 2]);
        await rig.send("snapshot", "", { scale: 2 });
        assert.deepEqual(colorsOf(readSnapshot(rig.passed.at(-1).payload)).slice(0, 3), ["00ffff", "00ffff", "000000"]);
        const picture = toPicture(rig.display.view().picture, rig.display.mounted);
        assert.deepEqual([colorAt(picture, 0, 0), Buffer.from(picture.greys, "base64")[0]], ["00ffff", 179]);
      }),
    );
  }

  it(
    "draws icons and smoothed text in the box's colour",
    rigged(async (rig) => {
      await rig.start(wired);
      await rig.send("image", "mdi:home", { color: "lime", width: 40 });
      await rig.send("text", "8", { color: "lime", left: 50, size: 40 });
      const colors = new Set(colorsOf(rig.panel.glass()));
      assert.ok(colors.has("00ff00") && colors.size > 8);
      assert.deepEqual(
        [...colors].filter((color) => !/^00..00$/.test(color)),
        [],
      );
    }),
  );

  it(
    "clocks an SSD1351 at 8 MHz, unless the bus asks for more",
    rigged(async (rig) => {
      const flows = (speedHz) => ({ module: "ssd1351-128x128", bus: { interface: "spi", speedHz } });
      await rig.start(flows(""));
      assert.equal(rig.panel.speedHz, 8e6);
      await rig.redeploy(flows("32 MHz"));
      assert.equal(rig.panel.speedHz, 20e6);
    }),
  );
});

describe("the yellow and blue panel", () => {
  const module = resolveModule({ module: "ssd1306-128x64-yellow-blue" });

  for (const [rotation, mirror, gapRow, lastYellow, firstBlue] of [
    [0, false, 16, [5, 15], [5, 16]],
    [180, false, 48, [5, 48], [5, 47]],
    [90, false, undefined, [15, 5], [16, 5]],
    [90, true, undefined, [48, 5], [47, 5]],
    [270, false, undefined, [48, 5], [47, 5]],
  ]) {
    it(`has its gap and its colours in place at ${rotation}${mirror ? ", mirrored" : ""}`, () => {
      const mounted = { module, behaviour: { rotation, mirror } };
      const canvas = canvasOf(mounted);
      const lit = createBitmap(canvas);
      lit.data.fill(255);
      const picture = toPicture(lit, mounted);
      assert.deepEqual(
        [canvas.gapRow, colorAt(picture, ...lastYellow), colorAt(picture, ...firstBlue)],
        [gapRow, "ffd83d", "5ac8ff"],
      );
    });
  }
});
