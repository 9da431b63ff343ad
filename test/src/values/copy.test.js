const assert = require("node:assert/strict");
const vm = require("node:vm");
const { copyToKeep } = require("#src/values/copy");

describe("a copy to keep", () => {
  it("does not change with the original", () => {
    const make = () => ({ list: [{ a: 1 }], bytes: Buffer.from("a"), date: new Date(0) });
    const original = make();
    const copy = copyToKeep(original);
    original.list[0].a = 2;
    original.bytes.fill(0);
    original.date.setTime(1);
    assert.deepEqual(copy, make());
  });

  it("is made of a Function node's objects too", () => {
    const original = vm.runInNewContext("({ inner: { a: 1 } })");
    assert.notEqual(copyToKeep(original).inner, original.inner);
  });

  it("shares what is huge or is not plain data", () => {
    const original = { list: new Array(1e9), bytes: Buffer.alloc(1e6), map: new Map() };
    const copy = copyToKeep(original);
    for (const key of Object.keys(original)) assert.equal(copy[key], original[key]);
  });

  it("ends on an object that contains itself, and keeps __proto__ as data", () => {
    const original = JSON.parse('{"__proto__": {"a": 1}}');
    original.self = original;
    const copy = copyToKeep(original);
    assert.deepEqual([copy.a, Object.keys(copy)], [undefined, ["__proto__", "self"]]);
  });
});
