const assert = require("node:assert/strict");
const { FrameCache } = require("#src/images/cache");

const frames = (bytes) => [{ bitmap: { data: new Uint8Array(bytes) } }];

describe("FrameCache", () => {
  it("drops the least recently used", () => {
    const cache = new FrameCache(250_000);
    cache.set("a", frames(100_000));
    cache.set("b", frames(100_000));
    cache.get("a");
    cache.set("c", frames(100_000));
    assert.deepEqual(
      ["a", "b", "c"].filter((key) => cache.get(key)),
      ["a", "c"],
    );
  });

  it("gives up nothing for what cannot fit", () => {
    const cache = new FrameCache(250_000);
    cache.set("small", frames(10));
    cache.set("huge", frames(300_000));
    assert.deepEqual(
      ["small", "huge"].filter((key) => cache.get(key)),
      ["small"],
    );
  });

  it("is bounded for empty frames too", () => {
    const cache = new FrameCache(250_000);
    for (let key = 0; key < 10_000; key++) cache.set(String(key), frames(0));
    assert.equal(cache.get("0"), undefined);
  });
});
