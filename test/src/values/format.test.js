const assert = require("node:assert/strict");
const vm = require("node:vm");
const { formatValue } = require("#src/values/format");
const { toNamedNumbers } = require("#src/values/named-numbers");

const format = (value, decimals) => formatValue(value, decimals, "payload");

describe("values as text", () => {
  it("rounds numbers and numeric text to the decimals, and keeps a unit", () => {
    const values = [21.46, "21,46", "21.46 °C", "21.46°C", -0.01, "offline"];
    assert.deepEqual(
      values.map((value) => format(value, 1)),
      ["21.5", "21.5", "21.5 °C", "21.5°C", "0.0", "offline"],
    );
  });

  it("hides the noise of binary fractions, and leaves text as it is", () => {
    assert.deepEqual(
      [0.1 + 0.2, 2 ** 53, "007", false].map((value) => format(value)),
      ["0.3", "9007199254740992", "007", "false"],
    );
  });

  it("writes a date in local time, from a Function node too", () => {
    assert.equal(format(vm.runInNewContext("new Date(2025, 2, 9, 14, 5, 0)")), "2025-03-09 14:05:00");
  });

  it("gives a list a line for each item, and other objects as JSON", () => {
    assert.equal(format(["a", 1.25, null, { b: 2n }], 1), 'a\n1.3\n\n{"b":"2"}');
  });

  it("reads UTF-8, UTF-16 and Windows-1252 alike", () => {
    const utf16 = Buffer.from("\ufeff5 € für", "utf16le");
    const windows = Buffer.from([0x35, 0x20, 0x80, 0x20, 0x66, 0xfc, 0x72]);
    for (const bytes of [Buffer.from("\ufeff5 € für"), utf16, Buffer.from(utf16).swap16(), windows]) {
      assert.equal(format(bytes), "5 € für");
    }
  });

  it("takes 10,000 characters and no more, in any form", () => {
    assert.equal(format("😀".repeat(10_000)).length, 20_000);
    const doubling = Array.from({ length: 60 }).reduce((inner) => ({ a: inner, b: inner }), {});
    const tooLong = [
      "x".repeat(10_001),
      Buffer.alloc(1e7, 65),
      new Array(1e9),
      { a: new Array(1e9) },
      { a: Buffer.alloc(1e7) },
      doubling,
    ];
    for (const value of tooLong) assert.throws(() => format(value), /limit of 10,000 characters/);
  });

  it("refuses an object that contains itself", () => {
    const circular = {};
    circular.self = circular;
    assert.throws(() => format(circular), /payload is an object that contains itself/);
  });
});

describe("readings for bars", () => {
  it("come alone, in a list, by name, or as the JSON of those", () => {
    const named = [{ name: "CPU", value: 1.5 }];
    assert.deepEqual(toNamedNumbers("5 %", "payload"), [{ name: "", value: 5 }]);
    assert.deepEqual(
      toNamedNumbers(Buffer.from("[1, 2]"), "payload").map(({ value }) => value),
      [1, 2],
    );
    assert.deepEqual(toNamedNumbers(Float32Array.of(1.5), "payload"), [{ name: "", value: 1.5 }]);
    assert.deepEqual(toNamedNumbers({ CPU: "1,5" }, "payload"), named);
    assert.deepEqual(toNamedNumbers('{"CPU": 1.5}', "payload"), named);
  });

  it("name the one that is no number", () => {
    assert.throws(() => toNamedNumbers({ a: 1, b: "full" }, "payload"), /payload\.b is "full"/);
    assert.throws(() => toNamedNumbers([1, null], "payload"), /payload\[1\] is null/);
    assert.throws(() => toNamedNumbers(new Date(), "payload"), /Use a number/);
  });
});
