const assert = require("node:assert/strict");
const { applyCommand } = require("#src/driver/commands");
const { catalogue } = require("#src/modules/catalogue");
const { busFor, useBench } = require("#test/panel-rig");

describe("night", () => {
  const bench = useBench();
  const holds = ({ chip }, opcode) => chip.chip.last.get(opcode)?.[0];

  for (const [id, opcode, byDay, atNight, lowest = 0] of [
    ["ssd1306-128x64", 0xd9, 0xf1, 0x11],
    ["sh1106-128x64", 0xd9, 0x1f, 0x11],
    ["ssd1322-256x64", 0xc7, 0x0f, 0x00],
    ["sh1122-256x64", 0xd9, 0x22, 0x11],
    ["ssd1331-96x64", 0x87, 0x0f, 0x00, 8],
    ["ssd1351-128x128", 0xc7, 0x0f, 0x00, 8],
  ]) {
    it(`takes ${id} below contrast 0, through a refresh and a restart`, async () => {
      const rig = bench.rig(id, busFor("spi", { resetPin: 25 }));
      await rig.show("start", { contrast: 90 });
      for (const scope of ["update", "refresh", "reset"]) {
        await rig.show(scope, { night: true });
        assert.deepEqual([rig.chip.contrast, holds(rig, opcode)], [lowest, atNight]);
      }
      await rig.show("update", { night: false });
      assert.deepEqual([rig.chip.contrast, holds(rig, opcode)], [90, byDay]);
    });
  }

  it("puts an SSD1325 in its quarter current range", async () => {
    const rig = bench.rig("ssd1325-128x64", busFor("spi"));
    await rig.show("start");
    const ranges = async (night) =>
      (await rig.logOf(() => rig.show("update", { night }))).filter((each) => /^8[456]/.test(each));
    assert.deepEqual([await ranges(true), await ranges(false)], [["84"], ["86"]]);
  });

  it("comes and goes on every module without a blink, and leaves VCOMH alone", async () => {
    for (const { id, controller } of catalogue()) {
      const rig = bench.rig(id, busFor("spi"));
      await rig.show("start");
      const settings = () => [rig.chip.contrast, ...[0xd9, 0xc7, 0xdb, 0xbe].map((opcode) => holds(rig, opcode))];
      const byDay = settings();
      await rig.show("update", { night: true });
      assert.ok(rig.chip.contrast <= (controller.format.hasColor ? 8 : 1), id);
      assert.deepEqual(settings().slice(3), byDay.slice(3), id);
      rig.assertWell();
      await rig.show("update", { night: undefined });
      assert.deepEqual([settings(), rig.chip.blinks], [byDay, 0], id);
      await bench.clear();
    }
  });

  it("wins over a user's command, from before it or during it, which holds again afterwards", async () => {
    const rig = bench.rig("ssd1306-128x64", {});
    const send = (bytes) => rig.show("update", applyCommand(rig.module, rig.state, bytes, "payload"));
    await send("D9 42");
    await rig.show("update", { night: true });
    await send("D9 53 D5 F0");
    assert.deepEqual([holds(rig, 0xd9), holds(rig, 0xd5)], [0x11, 0xf0]);
    await send("81 20");
    assert.deepEqual([rig.state.night, rig.chip.contrast, holds(rig, 0xd9)], [false, 0x20, 0x53]);
  });

  it("costs nothing while it lasts", async () => {
    const rig = bench.rig("ssd1306-128x64", {});
    await rig.show("start", { night: true });
    assert.deepEqual(await rig.logOf(() => rig.show("update", { contrast: 200 })), []);
  });
});
