const assert = require("node:assert/strict");
const sinon = require("sinon");
const { readWiring } = require("#src/bus/wiring");
const { Alarms } = require("#src/display/alarms");
const { Output } = require("#src/display/output");
const { resolveModule } = require("#src/modules/profile");
const { fakeHardware } = require("#test/fake-hardware");
const { scribble } = require("#test/panel-rig");

describe("the watch on an I2C panel's supply", () => {
  let hardware, clock, stop;

  beforeEach(() => {
    hardware = fakeHardware();
    clock = sinon.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date", "performance"] });
  });
  afterEach(async () => {
    await Promise.all([stop(), clock.tickAsync(2000)]);
    const timers = clock.countTimers();
    clock.restore();
    hardware.restore();
    assert.deepEqual([hardware.misuses, hardware.openHandles, timers], [[], 0, 0]);
  });

  /** An Output, flushed as a display would: on demand, and at each retry of an outage. */
  async function start(id, { refreshSeconds = 60, statusOnWire } = {}) {
    const module = resolveModule({ module: id });
    const chip = hardware.attach(id);
    if (statusOnWire) chip.statusOnWire = statusOnWire;
    const frame = { ...module.size, data: new Uint8Array(module.size.width * module.size.height) };
    scribble(frame, { left: 0, top: 0, ...module.size }, module.controller.format.levels, 1);
    const alarms = new Alarms();
    const output = new Output(alarms, () => void flush());
    const retry = alarms.add(() => void flush());
    const rig = { chip, output, flush, flushes: 0, isRight: () => Buffer.from(frame.data).equals(chip.glass().data) };
    let state = { on: true, contrast: 50, mode: "normal", commands: [] };
    let sending = Promise.resolve();
    function flush(changes) {
      rig.flushes++;
      state = { ...state, ...changes };
      return (sending = sending.then(async () => {
        await output.send(frame, state, false);
        retry.setAt(output.link.retryAt ?? Infinity);
      }));
    }
    const behaviour = { rotation: 0, mirror: false, refreshSeconds, pixelShiftSeconds: 0, onStop: "off" };
    output.configure({ module, wiring: readWiring({}), behaviour });
    alarms.resume();
    stop = () => (alarms.suspend(), output.close());
    await flush();
    return rig;
  }

  for (const id of ["ssd1306-128x64", "sh1106-128x64", "sh1107-128x128", "ssd1327-128x128"]) {
    it(`mends each dip of ${id} within 3 s`, async () => {
      const { chip, isRight } = await start(id);
      for (const moment of [1, 499, 999]) {
        await clock.tickAsync(moment);
        chip.losePower();
        await clock.tickAsync(3000);
        assert.deepEqual([isRight(), chip.contrast, chip.faults], [true, 50, []]);
      }
      assert.equal(chip.blinks, 3);
    });
  }

  it("mends an absence of any length within 3 s of its end", async () => {
    const { chip, output, isRight } = await start("sh1106-128x64");
    for (const absence of [1200, 3000, 4900, 9000, 14_000, 61_000]) {
      chip.unplug();
      await clock.tickAsync(absence);
      assert.equal(output.link.error.kind, "no-answer");
      chip.plug();
      await clock.tickAsync(3000);
      assert.deepEqual([isRight(), output.link.state], [true, "ready"], `after ${absence} ms`);
    }
  });

  it("costs under 20 bytes a second, and no flush", async () => {
    const rig = await start("ssd1306-128x64");
    const { reads, writes } = rig.chip;
    await clock.tickAsync(50_000);
    // Two addresses, a control byte and the status.
    assert.ok((rig.chip.reads - reads) * 4 < 20 * 50);
    assert.deepEqual([rig.flushes, rig.chip.writes, rig.chip.blinks], [1, writes, 0]);
  });

  it("never reads with refreshSeconds 0", async () => {
    const { chip } = await start("ssd1306-128x64", { refreshSeconds: 0 });
    chip.losePower();
    await clock.tickAsync(100_000);
    assert.deepEqual([chip.reads, chip.lit], [0, false]);
  });

  it("leaves a panel alone that was switched off, and watches one that first comes on later", async () => {
    const { chip, flush, output, isRight } = await start("ssd1306-128x64");
    output.demand("start");
    await flush({ on: false });
    const { reads } = chip;
    await clock.tickAsync(10_000);
    assert.deepEqual([chip.reads, chip.lit], [reads, false]);
    await flush({ on: true });
    chip.losePower();
    await clock.tickAsync(3000);
    assert.ok(isRight());
  });

  for (const [what, status] of [
    ["always reads as off", 0xff],
    ["always reads as on", 0x00],
    ["cannot be read", undefined],
  ]) {
    it(`does not believe a chip that ${what}`, async () => {
      const rig = await start("ssd1309-128x64", { statusOnWire: () => status });
      await clock.tickAsync(50_000);
      assert.deepEqual([rig.flushes, rig.chip.blinks, rig.output.link.state], [1, 0, "ready"]);
      assert.ok(rig.chip.reads <= 2);
    });
  }

  it("stops believing once the panel is swapped for such a chip", async () => {
    const { chip, isRight } = await start("ssd1306-128x64");
    chip.losePower();
    chip.statusOnWire = () => 0xff;
    await clock.tickAsync(50_000);
    assert.deepEqual([isRight(), chip.blinks], [true, 1]);
  });

  it("does not blink for a garbled byte, or for a moment's silence", async () => {
    const { chip, output } = await start("sh1106-128x64");
    for (const noise of [[0xff], [undefined], [undefined, undefined]]) {
      chip.statusOnWire = (status) => (noise.length > 0 ? noise.shift() : status);
      await clock.tickAsync(3000);
    }
    assert.deepEqual([chip.blinks, chip.faults, output.link.state], [0, [], "ready"]);
  });

  it("takes turns with frames on a slow bus, and lets a dead one close", async () => {
    const { chip, flush } = await start("ssd1306-128x64");
    let free = chip.hang();
    void flush({ contrast: 1 });
    await clock.tickAsync(1500);
    free();
    await clock.tickAsync(1);
    free = chip.hang();
    await clock.tickAsync(5000);
    void flush({ contrast: 2 });
    await clock.tickAsync(1);
    free();
    await clock.tickAsync(1);
    assert.equal(chip.contrast, 2);

    free = chip.hang();
    await clock.tickAsync(1500);
    let closed = false;
    void stop().then(() => (closed = true));
    await clock.tickAsync(1999);
    assert.ok(closed);
    free();
  });
});
