const assert = require("node:assert/strict");
const fc = require("fast-check");
const { PackedRam } = require("#src/controllers/packed-ram");
const { resolveModule } = require("#src/modules/profile");
const { toHex } = require("#src/values/hex");
const { scribble } = require("#test/panel-rig");
const { fromArt } = require("#test/picture");

function firstBytes(controller, init, art, count, columnOffset = 0) {
  const frame = fromArt(art);
  const ram = new PackedRam(resolveModule({ module: "custom", controller, init, columnOffset, ...frame }));
  ram.pack(frame, { left: 0, top: 0, ...frame });
  return toHex(...ram.bytes.subarray(0, count));
}

describe("packed RAM", () => {
  it("has a page's top row in bit 0", () => {
    assert.equal(
      firstBytes("ssd1305", "AE", "#...# .#..# ..#.# ....# ....# ....# ....# ...##", 7, 2),
      "00 00 01 02 04 80 FF",
    );
    assert.equal(firstBytes("ssd1306", "AE", "#. .# ##", 2), "05 06");
  });

  it("orders nibbles as the remap command says", () => {
    for (const [remap, bytes] of Object.entries({ 40: "21 43", 41: "12 34", 42: "12 34", 43: "21 43" })) {
      assert.equal(firstBytes("ssd1329", `A0 ${remap}`, "1234", 2), bytes);
    }
    for (const [remap, bytes] of Object.entries({ 10: "43 21", 12: "43 21", 14: "12 34", 16: "12 34" })) {
      assert.equal(firstBytes("ssd1322", `A0 ${remap} 11`, "1234", 2), bytes);
    }
  });

  it("takes an offset inside a column", () => {
    assert.equal(firstBytes("ssd1322", "A0 14 11", "1234", 4, 3), "00 01 23 40");
  });

  it("marks exactly the cells that changed", () => {
    const area = fc.record({ left: fc.nat(90), top: fc.nat(50), width: fc.nat(60), height: fc.nat(30) });
    const property = fc.property(
      fc.constantFrom("ssd1305", "ssd1322"),
      fc.nat(30),
      area,
      (controller, columnOffset, changed) => {
        const module = resolveModule({
          module: "custom",
          controller,
          init: "AE",
          width: 101,
          height: 53,
          columnOffset,
        });
        const frame = { ...module.size, data: new Uint8Array(101 * 53) };
        const ram = new PackedRam(module);
        scribble(frame, changed, module.controller.format.levels, columnOffset);
        ram.pack(frame, changed);
        const { cellBytes } = module.controller.ram;
        for (let at = 0; at < ram.bytes.length; at += cellBytes) {
          const [row, column] = [Math.floor(at / ram.bytesPerRow), (at % ram.bytesPerRow) / cellBytes];
          assert.equal(ram.changes.hasAny(row, column, column), (ram.bytes[at] | ram.bytes[at + cellBytes - 1]) !== 0);
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 100 });
  });
});
