const assert = require("node:assert/strict");
const { readWiring } = require("#src/bus/wiring");
const { createPanel } = require("#src/driver/create-panel");
const { catalogue } = require("#src/modules/catalogue");
const { resolveModule } = require("#src/modules/profile");
const { busFor, useBench } = require("#test/panel-rig");

const POWER_PINS = { resetPin: 25, vccPin: 23 };
const powerEvents = (log) => log.filter((event) => /^(?:reset|vcc|AE|AF|8D)/.test(event));

describe("a panel's life", () => {
  const bench = useBench();

  for (const { id, controller } of catalogue()) {
    it(`keeps to the datasheet from start to stop: ${id}`, async () => {
      for (const name of controller.interfaces) {
        const rig = bench.rig(id, busFor(name, POWER_PINS));
        await rig.show("start");
        rig.assertWell();
        await rig.show("update", { on: false });
        assert.deepEqual([rig.chip.lit, rig.chip.supplied], [false, false]);
        rig.draw({ left: 3, top: 5, width: 20, height: 9 }, 2);
        await rig.show();
        await rig.show("update", { on: true });
        rig.assertWell();
        await rig.show("reset");
        await rig.close("keep");
        rig.assertWell();
        rig.reopen();
        await rig.show("start");
        rig.assertWell();
        await rig.close("off");
        assert.deepEqual([rig.chip.lit, rig.chip.supplied, rig.chip.faults], [false, false, []]);
        await bench.clear();
      }
    });
  }

  it("orders reset, supply, pump and display as the SSD1306's datasheet does", async () => {
    const rig = bench.rig("ut-0206-p05", POWER_PINS);
    const after = async (action) => powerEvents(await rig.logOf(action)).join(", ");
    assert.equal(await after(() => rig.show("start")), "reset, AE, vcc on, 8D 14, AF");
    assert.equal(await after(() => rig.show("update", { on: false })), "AE, 8D 10, vcc off");
    assert.equal(await after(() => rig.show("update", { on: true })), "vcc on, 8D 14, AF");
    assert.equal(await after(() => rig.show("reset")), "AE, 8D 10, vcc off, reset, AE, vcc on, 8D 14, AF");
    assert.equal(await after(() => rig.close()), "AE, 8D 10, vcc off");
  });

  it("sends settings and picture before it lights a panel that lost its supply while it was off", async () => {
    for (const { id } of catalogue()) {
      const rig = bench.rig(id, busFor("spi"));
      await rig.show("start", { contrast: 255 });
      await rig.show("update", { on: false });
      const { contrast } = rig.chip;
      rig.chip.losePower();
      await rig.show("update", { on: true });
      rig.assertWell();
      assert.equal(rig.chip.contrast, contrast);
      await bench.clear();
    }
  });

  for (const [id, converter] of [
    ["sh1106-128x64", "AD 8B"],
    ["sh1107-64x128", "AD 8A"],
  ]) {
    it(`sets the DC-DC converter of ${id} only while the display is off`, async () => {
      const rig = bench.rig(id, {});
      const sent = async (...show) =>
        (await rig.logOf(() => rig.show(...show))).filter((each) => /^A[DEF]/.test(each)).join(", ");
      rig.panel.watchSupply(true);
      await rig.show("start");
      assert.equal(await sent("refresh"), "AF");
      assert.equal(await sent("update", { commands: [[0xd5, 0xf0]] }), "");
      assert.equal(await sent("update", { commands: [[0xad, 0x80]] }), "AE, AD 80, AF");
      assert.equal(await sent("refresh", { commands: [] }), `AE, ${converter}, AF`);
      await rig.show("update", { on: false });
      assert.equal(await sent("update", { on: true }), `${converter}, AF`);
      rig.chip.losePower();
      assert.equal(await sent("refresh"), `${converter}, AF`);
      rig.assertWell();
    });
  }

  it("scans a 128×128 SH1107 with its clock undivided", async () => {
    const rig = bench.rig("sh1107-128x128", {});
    await rig.show("start");
    assert.deepEqual(rig.chip.chip.last.get(0xd5), [0x50]);
  });

  it("starts dark when the state is off, although an earlier run left it lit", async () => {
    const rig = bench.rig("mi12864no", { vccPin: 23 });
    await rig.show("start");
    await rig.close("keep");
    rig.reopen();
    await rig.show("start", { on: false });
    assert.deepEqual([rig.chip.lit, rig.chip.supplied, rig.chip.faults], [false, false, []]);
  });

  it("touches nothing before the first show, nor after close", async () => {
    const rig = bench.rig("ssd1306-128x64", POWER_PINS);
    await rig.close();
    await rig.show("start");
    assert.deepEqual([rig.chip.bytes, bench.hardware.board.levels.size], [0, 0]);
  });

  for (const moment of [0, 1, 4, 50, 107]) {
    it(`powers down cleanly when closed ${moment} ms into the start-up`, async () => {
      const rig = bench.rig("toe9m0052-w-e", busFor("spi", POWER_PINS));
      const showing = rig.begin("start");
      await bench.clock.tickAsync(moment);
      await rig.close();
      await showing;
      assert.deepEqual([rig.chip.lit, rig.chip.supplied, rig.chip.inReset, rig.chip.faults], [false, false, false, []]);
    });
  }

  for (const name of ["i2c", "spi", "spi3", "8080"]) {
    it(`gives up on a dead ${name} bus, cuts the supply and starts no further write`, async () => {
      const rig = bench.rig("ssd1306-128x64", busFor(name, POWER_PINS));
      await rig.show("start");
      const free = rig.chip.hang();
      const showing = rig.begin("refresh");
      let closed = false;
      void rig.panel.close("off").then(() => (closed = true));
      await bench.clock.tickAsync(1999);
      assert.deepEqual([closed, rig.chip.supplied], [true, false]);
      const { writes } = rig.chip;
      free();
      await bench.finish(showing);
      assert.equal(rig.chip.writes, writes + 1);
    });
  }

  for (const name of ["i2c", "spi", "spi3", "8080"]) {
    it(`cuts a long frame short on ${name}, to switch off in time`, async () => {
      const rig = bench.rig("ssd1327-128x128", busFor(name));
      await rig.show("start");
      const { bytes } = rig.chip;
      const free = rig.chip.hang();
      const showing = rig.begin("refresh");
      await bench.clock.tickAsync(1);
      const closing = rig.panel.close("off");
      free();
      await bench.finish(Promise.all([showing, closing]));
      assert.ok(rig.chip.bytes - bytes < (128 * 128) / 2);
      assert.deepEqual([rig.chip.lit, rig.chip.faults], [false, []]);
    });
  }

  it("sends an SSD1315 no contrast below 01, where its range starts", async () => {
    const rig = bench.rig("ssd1315-128x64", {});
    await rig.show("start", { contrast: 0 });
    assert.equal(rig.chip.contrast, 1);
  });

  it("refuses an interface that the module lacks, with the ones it has", () => {
    assert.throws(() => createPanel(resolveModule({ module: "toe9m0052-w-e" }), readWiring({}), () => {}), {
      name: "InputError",
      message: 'interface is "i2c". Use one that the SSD1329 has: spi, 8080 or 6800.',
    });
  });

  it("runs a virtual panel without a wait, and counts its bytes", async () => {
    const panel = createPanel(resolveModule({}), undefined, () => {});
    const frame = { width: 128, height: 64, data: new Uint8Array(128 * 64) };
    await panel.show(frame, [], { on: true, contrast: 1, mode: "normal", commands: [] }, "start");
    await panel.close("off");
    assert.ok(panel.bytesSent > 1024);
  });
});
