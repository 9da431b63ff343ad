const assert = require("node:assert/strict");
const { setImmediate: settle } = require("node:timers/promises");
const { DrawQueue } = require("#src/display/draw-queue");

describe("the queue of drawings", () => {
  let queue, log, running, holds;
  beforeEach(() => {
    [log, running, holds] = [[], {}, new Set()];
    const hold = () => {
      const release = () => holds.delete(release);
      holds.add(release);
      return release;
    };
    queue = new DrawQueue({ hold, draw: () => true });
  });

  const decode = (name) => new Promise((resolve, reject) => (running[name] = { resolve, reject }));
  const submit = (name, { key = "box", kind = "image", prepare = decode } = {}) =>
    queue.submit({
      placement: { key, rank: kind },
      isUsuallySlow: kind === "image",
      prepare: () => prepare(name),
      drawn: () => log.push(`${name} drawn`),
      superseded: () => log.push(`${name} superseded`),
      failed: () => log.push(`${name} failed`),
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

  it("draws text in a picture's box at once, unless it is bad", async () => {
    submit("a");
    submit("bad", { kind: "text", prepare: () => assert.fail() });
    assert.equal(holds.size, 1);
    submit("text", { kind: "text", prepare: () => ({}) });
    assert.equal(holds.size, 0);
    await finish("a");
    assert.deepEqual(log, ["bad failed", "text drawn", "a superseded"]);
  });

  it("holds the flush for a picture that follows a cleared one", async () => {
    submit("a");
    queue.cancel(() => true);
    assert.equal(holds.size, 0);
    submit("b");
    await finish("a");
    assert.equal(holds.size, 1);
    await finish("b");
    assert.equal(holds.size, 0);
  });

  it("does not let a picture survive a later clear, nor hold up another box", async () => {
    submit("a");
    submit("other", { key: "other box" });
    await finish("other");
    queue.cancel(() => true);
    submit("b");
    await finish("a");
    await finish("b");
    assert.deepEqual(log, ["other drawn", "a superseded", "b drawn"]);
  });
});
