const assert = require("node:assert/strict");
const fc = require("fast-check");
const { decodeText } = require("#src/values/text");

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe("decoding text", () => {
  for (const [what, input, text] of [
    ["UTF-8 with a stray byte", bytes("Küche 19 °C ", [0xb5]), "Küche 19 °C µ"],
    ["UTF-8 that is cut inside a character", bytes("Grüße 🌡", [0xc3]), "Grüße 🌡Ã"],
    ["UTF-8 with a byte order mark and a stray byte", bytes("\ufeffé", [0xff]), "éÿ"],
    ["Windows-1252", bytes("K", [0xfc], "che 5 ", [0x80]), "Küche 5 €"],
    ["Windows-1252 in which two bytes happen to be UTF-8", bytes([0x84], "Gru", [0xdf, 0x93]), "„Gruß“"],
  ]) {
    it(`reads ${what}`, () => assert.equal(decodeText(input), text));
  }

  it("gives well-formed text for any bytes, and loses no ASCII", () => {
    const ascii = (text) => text.replace(/[^ -~]/g, "");
    const property = fc.property(fc.uint8Array({ maxLength: 40 }), (noise) => {
      const input = bytes("é", noise);
      const text = decodeText(input);
      assert.ok(text.isWellFormed());
      assert.equal(ascii(text), ascii(input.toString("latin1")));
    });
    fc.assert(property, { seed: 1106, numRuns: 1000 });
  });
});
