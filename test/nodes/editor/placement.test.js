const assert = require("node:assert/strict");
const { drag, inUnitOf } = require("#nodes/editor/preview/placement");

describe("dragging a box", () => {
  const axis = { span: { start: 10, length: 20 }, side: 128, toEdge: false, neighbours: [{ start: 90, length: 10 }] };
  const span = (start, length) => ({ start, length });

  it("moves it by whole pixels and keeps its length", () => {
    assert.deepEqual(drag(axis, "whole", 5.4, 2), { span: span(15, 20) });
  });

  it("resizes it from either end, down to one pixel", () => {
    assert.deepEqual(drag(axis, "start", 5, 0).span, span(15, 15));
    assert.deepEqual(drag(axis, "end", 5, 0).span, span(10, 25));
    assert.deepEqual(drag(axis, "start", 99, 0).span, span(29, 1));
    assert.deepEqual(drag(axis, "end", -99, 0).span, span(10, 1));
  });

  it("stops at the panel's edges", () => {
    assert.deepEqual(drag(axis, "whole", -99, 0).span, span(0, 20));
    assert.deepEqual(drag(axis, "whole", 999, 0).span, span(108, 20));
  });

  it("does not jerk a box in that was placed off the panel", () => {
    const outside = { ...axis, span: span(-8, 20) };
    assert.deepEqual(drag(outside, "whole", 1, 0).span, span(-7, 20));
    assert.deepEqual(drag(outside, "whole", -1, 0).span, span(-8, 20));
  });

  it("snaps either end to a neighbour, the middle or an edge", () => {
    assert.deepEqual(drag(axis, "whole", 58, 2), { span: span(70, 20), guide: 90 });
    assert.deepEqual(drag(axis, "whole", 91, 2), { span: span(100, 20), guide: 100 });
    assert.deepEqual(drag(axis, "end", 33, 2), { span: span(10, 54), guide: 64 });
    assert.deepEqual(drag(axis, "start", -8, 2), { span: span(0, 30), guide: 0 });
  });

  it("keeps the far end of a box that reaches the edge", () => {
    assert.deepEqual(drag({ ...axis, span: span(0, 128), toEdge: true }, "whole", 20, 0).span, span(20, 108));
  });

  it("writes a field in the unit that it had", () => {
    assert.equal(inUnitOf(undefined, 33, 128), "33");
    assert.equal(inUnitOf({ amount: 5, percent: true }, 32, 128), "25%");
    // 2% is 2.56 pixels and 1% is 1.28, so two pixels need a decimal.
    assert.equal(inUnitOf({ amount: 5, percent: true }, 2, 128), "1.6%");
  });
});
