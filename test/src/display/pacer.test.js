const assert = require("node:assert/strict");
const sinon = require("sinon");
const { Alarms } = require("#src/display/alarms");
const { Pacer } = require("#src/display/pacer");

describe("when a display flushes", () => {
  let clock, pacer, began, flushMs;

  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    [began, flushMs] = [[], 0];
    const alarms = new Alarms();
    pacer = new Pacer(alarms, async () => {
      began.push(performance.now());
      if (flushMs) await new Promise((resolve) => setTimeout(resolve, flushMs));
    });
    pacer.pace = { debounceMs: 10, maxFps: 20 };
    alarms.resume();
  });
  afterEach(() => clock.restore());

  async function changeAt(...times) {
    for (const time of times) {
      await clock.tickAsync(time - performance.now());
      pacer.noteChange();
    }
  }
  const flushes = () => clock.tickAsync(1000).then(() => began);

  it("waits debounceMs after the last change", async () => {
    await changeAt(0, 5, 12);
    assert.deepEqual(await flushes(), [22]);
  });

  it("waits no longer than a frame's time after the first, however many follow", async () => {
    await changeAt(0, 9, 18, 27, 36, 45, 54);
    assert.deepEqual(await flushes(), [50, 100]);
  });

  it("does not let an animation's step cut a chain of changes in two", async () => {
    pacer.flushAt(101);
    await changeAt(100, 102);
    assert.deepEqual(await flushes(), [110]);
  });

  it("never runs beside another flush", async () => {
    flushMs = 200;
    await changeAt(0, 20, 100);
    // The first ends at 210, and the shortest timer is 1 ms.
    assert.deepEqual(await flushes(), [10, 211]);
  });

  it("is held back by a picture being decoded, and then leaves time for the next node", async () => {
    await changeAt(0);
    const release = pacer.hold();
    await clock.tickAsync(100);
    pacer.noteChange();
    release();
    await changeAt(102);
    assert.deepEqual(await flushes(), [112]);
  });

  it("is held back for no more than 250 ms", async () => {
    await changeAt(0);
    pacer.hold();
    await clock.tickAsync(200);
    pacer.hold();
    assert.deepEqual(await flushes(), [250]);
  });

  it("leaves no timer running when there is nothing to send", async () => {
    await changeAt(0);
    await clock.tickAsync(10);
    assert.equal(clock.countTimers(), 0);
  });
});
