const assert = require("node:assert/strict");
const fc = require("fast-check");
const { busFor, useBench } = require("#test/panel-rig");

describe("the planner", () => {
  const bench = useBench();

  async function started(id, name) {
    const rig = bench.rig(id, busFor(name));
    await rig.show("start");
    return rig;
  }

  /** Inverts rectangles, each [left, top, width, height], and says what the update sends. */
  async function flip(rig, ...rects) {
    for (const [left, top, width = 1, height = 1] of rects) {
      for (let at = 0; at < width * height; at++) {
        rig.frame.data[(top + Math.floor(at / width)) * rig.frame.width + left + (at % width)] ^= 255;
      }
    }
    const { bytes, writes, log } = rig.chip;
    const logged = log.length;
    await rig.panel.show(rig.frame, [{ left: 0, top: 0, ...rig.module.size }], rig.state, "update");
    rig.assertWell();
    assert.equal(rig.panel.bytesSent, rig.chip.bytes);
    return { bytes: rig.chip.bytes - bytes, writes: rig.chip.writes - writes, commands: log.slice(logged).join(", ") };
  }

  it("sends nothing for an unchanged picture", async () => {
    assert.equal((await flip(await started("ssd1306-128x64", "i2c"))).bytes, 0);
  });

  it("sends a full frame with no command when the window is already right", async () => {
    const sent = await flip(await started("ssd1306-128x64", "i2c"), [0, 0, 128, 64]);
    assert.deepEqual(sent, { bytes: 2 + 1024, writes: 1, commands: "" });
  });

  it("leaves out the address commands that change nothing", async () => {
    const rig = await started("asi-o-270jawwh70", "spi");
    assert.equal((await flip(rig, [8, 10, 40, 20])).commands, "15 1E 27, 75 0A 1D, 5C");
    assert.equal((await flip(rig, [8, 10, 40, 20])).commands, "5C");
    assert.equal((await flip(rig, [200, 10, 40, 20])).commands, "15 4E 57, 5C");
  });

  it("keeps a slightly larger window rather than pay for a new one", async () => {
    const rig = await started("asi-o-270jawwh70", "spi");
    await flip(rig, [8, 10, 40, 20]);
    assert.equal((await flip(rig, [12, 11, 36, 19])).commands, "5C");
  });

  it("sends across a small gap and skips a large one", async () => {
    const rig = await started("sh1106-128x64", "i2c");
    assert.equal((await flip(rig, [16, 8], [19, 8])).commands, "B1, 02, 11");
    assert.equal((await flip(rig, [16, 8], [100, 8])).commands, "02, 06, 16");
  });

  it("uses page mode for scattered changes, with short commands in the data's own write", async () => {
    const rig = await started("ssd1306-128x64", "i2c");
    assert.match((await flip(rig, [0, 0], [40, 16], [80, 32], [120, 48])).commands, /^20 02, B0/);
    // The address, 80 and the low nibble, 40 and the byte.
    assert.deepEqual(await flip(rig, [117, 48]), { bytes: 5, writes: 1, commands: "05" });
  });

  it("merges on SPI what it would split on a bus with cheap commands", async () => {
    const windows = async (name) => {
      await bench.clear();
      const { commands } = await flip(await started("ssd1322-256x64", name), [0, 0, 4, 2], [100, 0, 4, 2]);
      return commands.match(/15 /g).length;
    };
    assert.deepEqual([await windows("spi"), await windows("spi3")], [1, 2]);
  });

  it("never sends more than a full frame and its addressing", async () => {
    const rig = await started("ssd1306-128x64", "i2c");
    const pixels = fc.array(fc.tuple(fc.nat(127), fc.nat(63)), { maxLength: 1500, size: "max" });
    const property = fc.asyncProperty(pixels, async (points) => {
      // 1024 bytes, two writes' overhead, the mode and the window.
      assert.ok((await flip(rig, ...points)).bytes <= 1024 + 4 + 2 + 6);
    });
    await fc.assert(property, { seed: 7, numRuns: 100 });
  });
});
