const assert = require("node:assert/strict");
const { createCache } = require("#src/fonts/cache");

describe("a cache", () => {
  it("keeps what is in use and forgets the rest", () => {
    const cache = createCache(4);
    const get = (key) => cache(key, () => ({}));
    const [busy, idle] = [get("busy"), get("idle")];
    for (let key = 0; key < 20; key++) {
      get(key);
      assert.equal(get("busy"), busy);
    }
    assert.notEqual(get("idle"), idle);
  });
});
