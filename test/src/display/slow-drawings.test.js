const assert = require("node:assert/strict");
const { setImmediate: settle } = require("node:timers/promises");
const { SlowDrawings } = require("#src/display/slow-drawings");

describe("slow drawings", () => {
  let slow, log, running;
  beforeEach(() => {
    slow = new SlowDrawings(() => () => undefined);
    [log, running] = [[], {}];
  });

  const submit = (name, key = "box") =>
    slow.submit({
      placement: { key },
      prepare: () => new Promise((resolve, reject) => (running[name] = { resolve, reject })),
      draw: () => log.push(`${name} drawn`),
      supersede: () => log.push(`${name} superseded`),
      fail: () => log.push(`${name} failed`),
    });
  const finish = (name) => settle(running[name].resolve({}));

  it("shows only the last of a burst, and never starts the ones between", async () => {
    for (const name of "abc") submit(name);
    await finish("a");
    await finish("c");
    assert.deepEqual(log, ["b superseded", "a superseded", "c drawn"]);
    assert.equal(running.b, undefined);
  });

  it("falls back on the earlier picture if the later one is broken", async () => {
    for (const name of "ab") submit(name);
    await finish("a");
    await settle(running.b.reject(new Error("broken")));
    assert.deepEqual(log, ["a drawn", "b failed"]);
  });

  it("keeps showing pictures of a stream that is faster than the decoder", async () => {
    submit("a");
    for (const [ready, arriving] of ["ab", "bc", "cd"]) {
      submit(arriving);
      await finish(ready);
    }
    assert.deepEqual(log, ["a superseded", "b drawn", "c drawn"]);
  });

  it("does not let a picture survive a later clear, nor hold up another box", async () => {
    submit("a");
    submit("other", "other box");
    await finish("other");
    slow.cancel(() => true);
    submit("b");
    await finish("a");
    await finish("b");
    assert.deepEqual(log, ["other drawn", "a superseded", "b drawn"]);
  });
});
