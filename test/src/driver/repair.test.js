const assert = require("node:assert/strict");
const fc = require("fast-check");
const { applyCommand } = require("#src/driver/commands");
const { catalogue } = require("#src/modules/catalogue");
const { busFor, useBench } = require("#test/panel-rig");

const MISHAPS = {
  "ssd1306-128x64": [
    "AE",
    "A7",
    "A5",
    "8D 10",
    "26 00 00 00 07 00 FF 2F",
    "20 01",
    "20 02",
    "21",
    "26",
    "81",
    "55 D3 09 A0 C0 A8 1F DA 02",
  ],
  "ssd1309-128x64": ["FD 16", "FD 16 81", "2F FD 16 26", "A8 1F D3 05"],
  "ssd1315-128x64": ["8D", "29", "D6 01 23 30"],
  mi12864no: ["E0", "91", "2F", "D3 05 41"],
  "sh1106-128x64": ["E0", "A8", "7F A7"],
  "sh1107-64x128": ["21", "D3 00"],
  "asi-o-270jawwh70": ["FD 16", "A4", "A8 10 20", "B8 01 02", "A0 01 01", "A1 20 CA 1F", "15 00 03"],
  "toe9m0052-w-e": ["FD 16", "92", "A6", "A0 04", "FD 16 B8"],
  "ssd1327-128x128": ["2F", "B8", "FD 16 A7"],
  "ssd1362-256x64": ["B8", "FD 16", "FD", "A0 04", "A8 1F A1 05"],
  "sh1122-256x64": ["E0", "B0", "7F A7 A1"],
  "ssd1331-96x64": ["B8", "22", "2F", "FD 16", "FD", "A0 05", "82 FF A1 10"],
  "ssd1351-128x96": ["FD B0", "FD B0 FD 16", "9F", "B8 01 02", "A0 85", "C1 FF 00 00 A2 10"],
};

describe("refresh", () => {
  const bench = useBench();

  for (const [id, mishaps] of Object.entries(MISHAPS)) {
    it(`repairs whatever noise did to ${id}, and darkens nothing`, async () => {
      const rig = bench.rig(id, busFor("spi"));
      await rig.show("start", { contrast: 40 });
      for (const mishap of mishaps) {
        rig.chip.inject(mishap);
        const { blinks } = rig.chip;
        await rig.show("refresh");
        rig.assertWell();
        assert.deepEqual([rig.chip.contrast, rig.chip.blinks], [40, blinks], mishap);
      }
    });
  }

  it("keeps the pump running when the chip was waiting for the pump's parameter", async () => {
    const rig = bench.rig("ssd1306-128x64", {});
    await rig.show("start");
    rig.chip.inject("8D");
    await rig.show("refresh");
    assert.equal(rig.chip.blinks, 0);
  });

  it("keeps an SSD1327's VDD regulator on when the chip was waiting for that parameter", async () => {
    const rig = bench.rig("ssd1327-128x128", {});
    await rig.show("start");
    rig.chip.inject("AB");
    const [completed] = await rig.logOf(() => rig.show("refresh"));
    assert.match(completed, /^AB .[13579BDF]$/);
  });

  it("keeps an SSD1305 on its external VCC when the chip was waiting for that parameter", async () => {
    const rig = bench.rig("mi12864no", {});
    await rig.show("start");
    rig.chip.inject("AD");
    const [completed] = await rig.logOf(() => rig.show("refresh"));
    assert.match(completed, /^AD .[02468ACE]$/);
  });

  it("brings every module back from a loss of power", async () => {
    for (const { id } of catalogue()) {
      const rig = bench.rig(id, busFor("spi", { vccPin: 23 }));
      await rig.show("start");
      rig.chip.losePower();
      await rig.show("refresh");
      rig.assertWell();
      await bench.clear();
    }
  });

  it("darkens a chip that noise switched on", async () => {
    const rig = bench.rig("mi12864no", {});
    await rig.show("start", { on: false });
    rig.chip.inject("AF");
    await rig.show("refresh");
    assert.equal(rig.chip.lit, false);
  });

  it("sends a held setting in place of the module's, never both", async () => {
    const rig = bench.rig("mi240128ao-g", busFor("spi"));
    await rig.show("start");
    await rig.show("update", applyCommand(rig.module, rig.state, "C7 04 B9", "payload"));
    const log = await rig.logOf(() => rig.show("refresh"));
    assert.deepEqual(
      log.filter((command) => /^(?:C7|B8|B9)/.test(command)),
      ["C7 04", "B9"],
    );
  });

  it("does the whole start-up when the last one failed", async () => {
    const rig = bench.rig("ssd1306-128x64", { resetPin: 4 });
    rig.chip.unplug();
    await assert.rejects(rig.show("start"), { kind: "no-answer" });
    rig.chip.plug();
    assert.equal((await rig.logOf(() => rig.show("refresh")))[0], "reset");
    rig.assertWell();
  });

  for (const [id, name] of [
    ["ssd1306-128x64", "i2c"],
    ["ssd1306-128x64", "spi3"],
    ["asi-o-270jawwh70", "spi"],
    ["toe9m0052-w-e", "spi"],
  ]) {
    it(`mends a write to ${id} on ${name} that was cut at any of its first bytes, without a blink`, async () => {
      const rig = bench.rig(id, busFor(name));
      await rig.show("start");
      for (let bytes = 0; bytes < 140; bytes++) {
        rig.draw({ left: bytes % 7, top: bytes % 11, width: 80, height: 20 }, bytes + 2);
        rig.chip.cutAfter(bytes);
        await assert.rejects(rig.show(bytes < 24 ? "update" : "refresh", { contrast: bytes }), {
          name: "HardwareError",
        });
        await rig.show("refresh");
        rig.assertWell();
        assert.deepEqual([rig.chip.contrast, rig.chip.blinks], [bytes, 0]);
      }
    });
  }
});

describe("any sequence of drawings, states and glitches", () => {
  const bench = useBench();
  const area = fc.record({ left: fc.nat(130), top: fc.nat(70), width: fc.nat(70), height: fc.nat(40) });
  const step = fc.record({
    areas: fc.array(area, { maxLength: 4 }),
    changes: fc.record(
      { on: fc.boolean(), contrast: fc.nat(255), mode: fc.constantFrom("normal", "invert", "all-on", "all-off") },
      { requiredKeys: [] },
    ),
    effort: fc.oneof({ arbitrary: fc.constant("update"), weight: 8 }, fc.constantFrom("refresh", "start", "reset")),
    cutAfter: fc.option(fc.nat(200), { nil: Infinity, freq: 2 }),
  });
  const pairs = catalogue().flatMap(({ id, controller }) => controller.interfaces.map((name) => [id, name]));
  const pixelIn = { normal: (value) => value, invert: (value) => 255 - value, "all-on": () => 255, "all-off": () => 0 };

  it("leaves the glass equal to the frame", async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...pairs),
      fc.array(step, { minLength: 4, maxLength: 12 }),
      async ([id, name], steps) => {
        await bench.clear();
        const rig = bench.rig(id, busFor(name, { resetPin: 25 }));
        for (const [seed, { areas, changes, effort, cutAfter }] of steps.entries()) {
          for (const each of areas) rig.draw(each, seed + 2);
          rig.chip.cutAfter(cutAfter);
          await rig.show(effort, changes).catch(() => rig.show("refresh"));
          rig.assertGlass(rig.state.on ? pixelIn[rig.state.mode] : () => 0);
          assert.deepEqual(rig.chip.faults, []);
        }
      },
    );
    await fc.assert(property, { seed: 1306, numRuns: 200 });
  });
});
