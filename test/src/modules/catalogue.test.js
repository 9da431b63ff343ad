const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { catalogue } = require("#src/modules/catalogue");
const { describeInit, resolveModule, sameModule } = require("#src/modules/profile");
const { toHex } = require("#src/values/hex");
const { busFor, useBench } = require("#test/panel-rig");

const ut0206 = "AE 00 10 40 B0 81 CF A1 A6 A8 3F C8 D3 00 D5 80 D9 F1 DA 12 DB 30";

// The bytes of each datasheet's init code. Brackets hold what goes with D/C# high.
const DATASHEETS = {
  "ut-0206-p05": [`${ut0206} 8D 14 AF`, "i2c spi spi3 8080 6800"],
  "ut-0206-p05-external-vcc": [`${ut0206} 8D 10 AF`, "i2c spi spi3 8080 6800"],
  mi12864no: ["AE A1 DA 12 C8 A8 3F D5 50 81 80 D9 F1 20 02 DB 3C AD 8E A4 A6 AF", "i2c spi 8080 6800"],
  "asi-o-270jawwh70": [
    `FD [12] AE 15 [1C 5B] 75 [00 3F] A0 [14 11] A1 [00] A2 [00] A6 AB [01] B1 [74] B3 [51] B4 [A2 B5] B6 [08] BB [17]
    BE [04] C1 [CF] C7 [0F] CA [3F] D1 [A2 20] 00 B8 [00 0C 18 24 30 3C 48 54 60 6C 78 84 90 9C A8] AF`,
    "spi spi3 8080 6800",
  ],
  "mi240128ao-g": [
    `FD [12] AE 15 [24 5F] 75 [00 7F] A0 [24 01] A1 [00] A2 [00] A6 A8 [00 7F] AB [01] B1 [D2] B3 [E1] B4 [A0 FD] B6 [08]
    BB [1F] BE [06] B5 [0A] B8 [00 08 10 18 20 28 30 38 40 48 50 58 60 68 70] 00 C1 [DF] C7 [0F] CA [7F] D1 [A2 20] AF`,
    "spi spi3 8080 6800",
  ],
  "toe9m0052-w-e": [
    `15 00 2F 75 00 5F A0 42 A1 00 A2 00 A4 A8 5F B2 23 B3 F0 81 7F BC 1F 82 FE B1 21 BB 0F BE 1F
    B8 04 06 08 0B 0E 11 15 19 1D 22 27 2C 32 38 3F AF`,
    "spi 8080 6800",
  ],
};

const custom = (controller, more) => resolveModule({ module: "custom", controller, ...more });

describe("the catalogue", () => {
  const bench = useBench();

  for (const [id, [init, interfaces]] of Object.entries(DATASHEETS)) {
    const module = resolveModule({ module: id });

    it(`${id} has its datasheet's init bytes and interfaces, and sends the bytes in order`, async () => {
      assert.equal(toHex(...module.init.flat()), init.match(/\w\w/g).join(" "));
      assert.equal(module.controller.interfaces.join(" "), interfaces);
      const rig = bench.rig(id, busFor("spi", { resetPin: 25 }));
      await rig.show("start");
      // The driver positions the pointer of a 1-bit chip itself.
      const wanted = module.init.map((command) => toHex(...command)).filter((hex) => !["00", "10", "B0"].includes(hex));
      assert.equal(
        rig.chip.log.reduce((found, hex) => found + Number(hex === wanted[found]), 0),
        wanted.length,
      );
    });

    it(`${id} gives the same picture as a custom profile with its bytes`, async () => {
      const rig = bench.rig(id, busFor("spi"), {
        module: "custom",
        controller: module.controller.id,
        ...module.size,
        init,
      });
      await rig.show("start");
      rig.assertWell();
      assert.ok(sameModule(rig.module, module));
    });
  }

  it("has each id once, and the manual lists them all with their sizes and offsets", () => {
    const manual = readFileSync(`${__dirname}/../../../docs/reference/modules.md`, "utf8").replace(/ +/g, " ");
    assert.equal(new Set(catalogue().map(({ id }) => id)).size, catalogue().length);
    for (const { id, controller, size, columnOffset } of catalogue()) {
      assert.ok(
        manual.includes(`| \`${id}\` | ${controller.label} | ${size.width}×${size.height} | ${columnOffset} |`),
        id,
      );
    }
  });

  it("drives code that asks for vertical increment, another pixel order and a scroll", async () => {
    const init = "AE A8 7F A0 57 26 00 00 00 7F 00 3F 00 2F FD 16 AF";
    const rig = bench.rig("ssd1327-128x128", {}, { module: "custom", controller: "ssd1327", init });
    await rig.show("start");
    rig.assertWell();
  });
});

describe("a profile", () => {
  it("is the common 128×64 SSD1306 when blank, and ignores the custom fields then", () => {
    assert.equal(resolveModule({ width: "?", init: "?", controller: "?" }).id, "ssd1306-128x64");
  });

  it("can move the columns", () => {
    const moved = resolveModule({ module: " MI12864NO ", columnOffset: "4" });
    assert.deepEqual([moved.columnOffset, sameModule(moved, resolveModule({ module: "mi12864no" }))], [4, false]);
  });

  it("takes offset, size and contrast from the code, else from the chip", () => {
    const facts = ({ columnOffset, rowOffset, size, contrast }) => [
      columnOffset,
      rowOffset,
      size.width,
      size.height,
      contrast,
    ];
    assert.deepEqual(facts(custom("ssd1322", { init: "15 24 5F 75 10 4F CA 3F C1 20" })), [144, 16, 240, 64, 0x20]);
    assert.deepEqual(facts(custom("ssd1322", { init: "15 00 77", width: 256, height: 64 })), [112, 0, 256, 64, 0x7f]);
    assert.deepEqual(facts(custom("ssd1305", { init: "04 10 A8 1F" })), [4, 0, 128, 32, 0x80]);
    assert.deepEqual(facts(custom("sh1106", { init: "00 10" })), [2, 0, 128, 64, 0x80]);
  });

  it("takes no offset from a lone nibble, such as the parameter of another chip's addressing mode", () => {
    assert.equal(custom("sh1107", { init: "00 10 A8 3F 20 02" }).columnOffset, 0);
    assert.equal(custom("ssd1306", { init: "AE 11 0C", width: 72 }).columnOffset, 28);
  });

  it("falls back on the catalogue's code for that chip and size", () => {
    assert.ok(sameModule(custom("ssd1306", { width: 128, height: 32 }), resolveModule({ module: "ssd1306-128x32" })));
  });

  it("lists pasted code as named commands", () => {
    assert.deepEqual(describeInit({ controller: "ssd1322", init: "AE\n\nC7\n0F\nA7" }), [
      { line: 1, hex: "AE", name: "Display off" },
      { line: 3, hex: "C7 0F", name: "Master current" },
      { line: 5, hex: "A7", name: "Inverse (left to the driver)" },
    ]);
  });

  for (const [raw, message] of [
    [{ module: "ssd1351" }, /^module is "ssd1351". Use ssd1306-128x64, /],
    [{ module: "mi12864no", columnOffset: 5 }, /^columnOffset is 5. Use 0 to 4 /],
    [{ module: "custom", width: 132 }, /^width is 132. Use at most 128 on the SSD1306/],
    [{ module: "custom", width: 100 }, /^init is blank/],
    [{ module: "custom", init: "// nothing" }, /no command in this code/],
    [{ module: "custom", controller: "ssd1329", width: 128, init: "15 10 3F" }, /^init starts at column 32/],
    [{ module: "custom", controller: "ssd1329", height: 128, init: "75 10 3F" }, /^init starts at row 16/],
  ]) {
    it(`refuses with ${message}`, () => assert.throws(() => resolveModule(raw), { name: "InputError", message }));
  }
});
