const assert = require("node:assert/strict");
const fc = require("fast-check");
const { InputError } = require("#src/values/errors");
const { toNumber } = require("#src/values/number");

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("numbers as people send them", () => {
  const readable = [
    ["21,5", 21.5],
    [" 42 %", 42],
    ["21.5 °C", 21.5],
    ["21,5°C\r\n", 21.5],
    ["1e3", 1000],
    ["−5", -5],
    ["+.5", 0.5],
    ["0,125", 0.125],
    ["1234,567", 1234.567],
    ["1.234", 1.234],
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1,234,567", 1234567],
    ["1\u202f234,5 kWh", 1234.5],
    ["1’234", 1234],
    ["４２", 42],
    ["12 µg/m³", 12],
    ["9.81 m/s²", 9.81],
    ["293 K", 293],
    ["0x20", 32],
    [7n, 7],
    [Buffer.from("21.5\n"), 21.5],
    [Buffer.from("21,5 °C", "latin1"), 21.5],
    [utf16("21,5"), 21.5],
    [utf16("21,5").swap16(), 21.5],
  ];
  for (const [raw, expected] of readable) {
    it(`reads ${JSON.stringify(String(raw))} as ${expected}`, () => assert.equal(toNumber(raw, "payload"), expected));
  }

  it("says that 1,234 could be two things", () => {
    assert.throws(() => toNumber("1,234", "payload"), /payload is "1,234", which could mean 1234 or 1\.234/);
  });

  it("never reads a non-number as 0, or as its first digits", () => {
    const texts = ["", " ", "unavailable", "-", "12:30", "2025-03-09", "192.168.1.1", "1,2,3", "1 2", "10²", "1e999"];
    for (const raw of [
      ...texts,
      "3 of 4",
      "10k",
      "5 million",
      "5-",
      "1/2",
      NaN,
      Infinity,
      null,
      undefined,
      true,
      [],
      [1],
      {},
      new Date(0),
    ]) {
      assert.throws(() => toNumber(raw, "payload"), /^InputError: payload is .*Use a number/, String(raw));
    }
  });

  it("reads back any number that JavaScript writes", () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    fc.assert(
      fc.property(finite, (value) => toNumber(String(value), "payload") === value),
      { seed: 1, numRuns: 2000 },
    );
  });

  it("ends in a finite number or its own error, whatever comes", () => {
    const numberLike = fc.string({ unit: fc.constantFrom(..."0123456789.,' e+-−%°Cx²\n") });
    const check = (raw) => {
      try {
        return Number.isFinite(toNumber(raw, "payload"));
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.oneof(numberLike, fc.anything(), fc.uint8Array()), check), { seed: 2, numRuns: 5000 });
  });
});
