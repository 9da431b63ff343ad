const assert = require("node:assert/strict");
const { rigged, strip } = require("#test/flow-rig");

describe("faults", () => {
  it(
    "pulses a shared reset line once for a reset, however often the dead panel is retried",
    rigged(async (rig) => {
      const otherBus = { address: "0x3D", resetPin: 25 };
      const other = rig.hardware.attach("ssd1306-128x64", otherBus);
      const extra = [
        { id: "bus2", type: "oled-bus", ...otherBus },
        { id: "display2", type: "oled-display", bus: "bus2" },
      ];
      await rig.start({ bus: { resetPin: 25 }, extra });
      rig.panel.unplug();
      await rig.send("power", "reset");
      await rig.wait(20_000);
      assert.deepEqual([other.log.filter((event) => event === "reset").length, other.lit], [2, true]);
    }),
  );

  it(
    "costs one error and two log lines for an outage, and restores everything",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("contrast", 9);
      await rig.send("command", "invert");
      rig.panel.unplug();
      const receipts = [];
      for (let count = 1; count <= 100; count++) {
        receipts.push(rig.post("shape", "", strip(count)));
        await rig.wait(200);
      }
      assert.deepEqual([rig.caught.length, rig.passed.length], [1, 102]);
      assert.match(receipts[0].error.message, /Nothing answers at 0x3C on I2C bus 1/);
      assert.ok(receipts.every(({ doneCount }) => doneCount === 1));
      assert.equal(rig.statuses.shape, "oled.status.fault.no-answer");
      rig.panel.plug();
      await rig.wait(5010);
      assert.deepEqual([rig.litPixels, rig.panel.contrast, rig.statuses.shape], [8192 - 100, 9, "oled.status.ready"]);
      assert.equal(rig.logged().length, 2);
    }),
  );

  it(
    "fails the next message to arrive when there is no panel at start",
    rigged(async (rig) => {
      await rig.start({ before: () => rig.hardware.failOpen("/dev/i2c-1", "EACCES") });
      assert.match((await rig.send("shape", "", strip(1))).message, /No permission for \/dev\/i2c-1/);
      assert.ifError(await rig.send("shape", "", strip(2)));
      rig.hardware.failOpen("/dev/i2c-1");
      await rig.wait(5010);
      assert.equal(rig.litPixels, 2);
    }),
  );

  it(
    "mends a cut write at once, without an error or a blink",
    rigged(async (rig) => {
      await rig.start();
      for (let bytes = 0; bytes < 8; bytes++) {
        rig.panel.cutAfter(bytes);
        assert.ifError(await rig.send("shape", "", { id: "strip", ...strip(20 + bytes, 8 * bytes) }));
        assert.equal(rig.litPixels, 20 + bytes);
      }
      assert.deepEqual([rig.panel.blinks, rig.logged()], [0, []]);
    }),
  );

  it(
    "brings back an SPI panel that lost power at the next refresh",
    rigged(async (rig) => {
      await rig.start({ module: "toe9m0052-w-e", bus: { interface: "spi" }, display: { refreshSeconds: 5 } });
      await rig.send("shape", "", strip(3));
      rig.panel.losePower();
      await rig.wait(5000);
      assert.equal(rig.litPixels, 3);
    }),
  );

  it(
    "does not let a hanging display delay another, or the stop",
    rigged(async (rig) => {
      const other = rig.hardware.attach("ssd1306-128x64", { address: "0x3D" });
      const extra = [
        { id: "bus2", type: "oled-bus", address: "0x3D" },
        { id: "display2", type: "oled-display", bus: "bus2", onStop: "keep" },
      ];
      await rig.start({ extra, nodes: { text: { display: "display2" } } });
      const release = other.hang();
      const stuck = rig.post("text", "stuck");
      await rig.send("shape", "", strip(3));
      assert.deepEqual([rig.litPixels, stuck.doneCount], [3, 0]);
      const began = rig.clock.now;
      await rig.stop();
      assert.ok(rig.clock.now - began < 2000, "on the fake clock");
      assert.equal(stuck.doneCount, 1);
      release();
      await rig.wait(10);
    }),
  );

  it(
    "goes on with another bus while a write on the old one still hangs",
    rigged(async (rig) => {
      await rig.start();
      const release = rig.panel.hang();
      rig.post("shape", "", strip(3));
      await rig.wait(100);
      const bus = { interface: "spi" };
      rig.panel = rig.hardware.attach("ssd1306-128x64", bus);
      await rig.redeploy({ bus }, "nodes");
      assert.equal(rig.litPixels, 3);
      release();
      await rig.wait(10);
    }),
  );

  it(
    "repaints both displays when their shared reset line is pulsed",
    rigged(async (rig) => {
      const bus = { interface: "spi", resetPin: 25 };
      const other = rig.hardware.attach("toe9m0052-w-e", { ...bus, spiDevice: 1 });
      const extra = [
        { id: "bus2", type: "oled-bus", ...bus, spiDevice: 1 },
        { id: "profile2", type: "oled-profile", module: "toe9m0052-w-e" },
        { id: "display2", type: "oled-display", bus: "bus2", profile: "profile2" },
      ];
      await rig.start({
        bus,
        extra,
        nodes: { shape: { ...strip(3), atStart: true }, bar: { display: "display2", border: false } },
      });
      await rig.send("bar", 100);
      await rig.send("power", "reset");
      await rig.wait(500);
      assert.equal(other.log.filter((event) => event === "reset").length, 2);
      assert.ok(other.glass().data.every((grey) => grey === 255));
      assert.deepEqual([rig.litPixels, rig.panel.faults, other.faults], [3, [], []]);
    }),
  );
});
