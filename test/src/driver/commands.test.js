const assert = require("node:assert/strict");
const { applyCommand } = require("#src/driver/commands");
const { resolveModule } = require("#src/modules/profile");
const { busFor, useBench } = require("#test/panel-rig");

const REST = Object.freeze({ on: true, contrast: 100, mode: "normal", commands: Object.freeze([]) });
const after = (id, ...values) =>
  values.reduce((state, value) => applyCommand(resolveModule({ module: id }), state, value, "payload"), REST);

describe("raw commands", () => {
  const bench = useBench();

  it("take keywords as people and MQTT send them", () => {
    for (const value of ["all-on", " ALL ON\n", "all_on", Buffer.from("all-on")])
      assert.equal(after("", value).mode, "all-on");
    assert.equal(after("", "invert", "normal").mode, "normal");
  });

  it("take bytes in any form", () => {
    const forms = ["B3 91", "0xb3,0x91", "b391", "B3 [91]", "[179, 145]", "[0xB3, 145]", [0xb3, 0x91], ["B3", "91"]];
    for (const value of [...forms, Buffer.from([0xb3, 0x91]), Buffer.from("B3 91\r\n")]) {
      assert.deepEqual(after("mi240128ao-g", value).commands, [[0xb3, 0x91]]);
    }
    // As Latin-1 these two read "³A", which is not the hex text "3A".
    assert.deepEqual(after("mi240128ao-g", Buffer.from([0xb3, 0x41])).commands, [[0xb3, 0x41]]);
    assert.equal(after("", 0xa7).mode, "invert");
  });

  it("track power, contrast and each chip's own modes", () => {
    assert.deepEqual(after("", "AE 81 20 E3 2E"), { ...REST, on: false, contrast: 0x20 });
    assert.equal(after("ssd1325-128x64", "81 7F").contrast, 255);
    assert.deepEqual(
      [after("", "A7 A4").mode, after("", "A7 A6").mode, after("", "A5 A6").mode, after("", "A5 A4").mode],
      ["invert", "normal", "all-on", "normal"],
    );
    assert.deepEqual([after("mi240128ao-g", "A4").mode, after("mi240128ao-g", "A7 A6").mode], ["all-off", "normal"]);
    assert.deepEqual([after("toe9m0052-w-e", "A6").mode, after("toe9m0052-w-e", "A5 A4").mode], ["all-off", "normal"]);
  });

  it("hold only the last value of each register", () => {
    assert.deepEqual(after("mi240128ao-g", "C7 01", "A8 00 10", "C7 02", "A9").commands, [[0xc7, 2], [0xa9]]);
    assert.deepEqual(after("toe9m0052-w-e", "93 41", "93 42", "93 01").commands, [
      [0x93, 0x42],
      [0x93, 0x01],
    ]);
  });

  for (const [id, value, message] of [
    ["", "blink", /^payload is "blink". Use normal, invert, all-on, all-off, or command bytes/],
    ["", [], /^payload is a list of 0/],
    ["", {}, /^payload is an object/],
    ["", [0x81, 256], /^payload\[1\] is 256. Use a byte/],
    ["", new Array(1e6), /at most 1024 bytes/],
    ["", "FF", /^payload: FF is no command of the SSD1306/],
    ["", "D5", /^payload: D5 \(Clock divider and oscillator\) takes 1 parameter/],
    ["", "20 01", /the driver addresses RAM itself/],
    ["", "2F", /while the chip scrolls/],
    ["", "A0", /rotation and mirror/],
    ["", "8D 10", /power sequence/],
    ["mi240128ao-g", "FD 16", /a locked chip/],
    ["mi240128ao-g", `B8${" 05".repeat(15)}`, /each exceed the one before/],
  ]) {
    it(`are refused with ${message}`, () => assert.throws(() => after(id, value), { name: "InputError", message }));
  }

  it("reach the chip with its D/C# rule, enable a grey table, and hold through a restart", async () => {
    const rig = bench.rig("ssd1322-256x64", busFor("spi", { resetPin: 25 }));
    const table = "B8 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F";
    await rig.show("start");
    for (const effort of ["update", "refresh", "reset"]) {
      const log = await rig.logOf(() => rig.show(effort, applyCommand(rig.module, rig.state, table, "payload")));
      assert.equal(log[log.indexOf(table) + 1], "00");
      rig.assertWell();
    }
  });

  it("show no noise when a start line brings other rows into view", async () => {
    const rig = bench.rig("asi-o-270jawwh70", busFor("spi"));
    await rig.show("start");
    await rig.show("update", applyCommand(rig.module, rig.state, "A1 40", "payload"));
    rig.chip.losePower();
    await rig.show("refresh");
    rig.assertGlass(() => 0);
  });
});
