const assert = require("node:assert/strict");
const { boxAt } = require("#nodes/editor/sidebar/boxes");
const { Rates } = require("#nodes/editor/sidebar/rates");

describe("the sidebar's rates", () => {
  it("are per second, over the last three", () => {
    const rates = new Rates();
    assert.equal(rates.add({ at: 0, frames: 0, bytes: 0 }), undefined);
    assert.deepEqual(rates.add({ at: 2000, frames: 10, bytes: 500 }), { frames: 5, bytes: 250 });
    assert.deepEqual(rates.add({ at: 4000, frames: 10, bytes: 500 }), { frames: 0, bytes: 0 });
  });

  it("start afresh when the totals do", () => {
    const rates = new Rates();
    rates.add({ at: 0, frames: 50, bytes: 5000 });
    assert.equal(rates.add({ at: 1000, frames: 1, bytes: 10 }), undefined);
  });
});

describe("the box under the pointer", () => {
  const rect = (left, top, width, height) => ({ left, top, width, height });
  const icon = { rect: rect(0, 20, 32, 32), ink: rect(4, 24, 24, 24) };
  const heading = { rect: rect(0, 0, 128, 64), ink: rect(0, 0, 40, 12) };

  it("is the one drawn there, even beneath an empty part of another", () => {
    assert.equal(boxAt([icon, heading], 10, 30), icon);
    assert.equal(boxAt([icon, heading], 10, 5), heading);
  });

  it("is otherwise the smallest around it", () => {
    assert.equal(boxAt([icon, heading], 1, 21), icon);
    assert.equal(boxAt([icon], 100, 21), undefined);
  });
});
