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
    assert.deepEqual(after("ssd1315-128x64", Buffer.from([0x23, 0x30])).commands, [[0x23, 0x30]]);
    assert.equal(after("", 0xa7).mode, "invert");
  });

  it("take text from a file that any editor saved", () => {
    const marked = "\ufeffD9 53\r\n";
    const utf16 = () => Buffer.from(marked, "utf16le");
    for (const value of [marked, Buffer.from(marked), utf16(), utf16().swap16(), Buffer.from("D9\u00a0５３")]) {
      assert.deepEqual(after("", value).commands, [[0xd9, 0x53]]);
    }
    assert.throws(() => after("", Buffer.from("\ufeffgrün")), { message: /^payload is "grün". Use normal/ });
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
    ["", Buffer.from("on"), /^payload is "on". Use normal/],
    ["", "AD 30", /could not undo it on this module/],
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

  // What the datasheets give as the value after a reset, unless the module's code has its own.
  for (const [id, held, restored] of [
    ["ssd1306-128x64", "D5 F0 55", ["D5 80", "40"]],
    ["ssd1306-72x40", "AD 10", ["AD 30"]],
    ["ssd1315-128x64", "23 30 D6 01", ["23 00", "D6 00"]],
    ["ssd1305-128x32-waveshare", "AD 8F", ["AD 8E"]],
    ["asi-o-270jawwh70", "B5 0F C7 01 A8 00 10", ["B5 0A", "C7 0F", "A9"]],
    ["toe9m0052-w-e", "90 30 91 10 93 45 95 07", ["90 00", "91 FF", "94 00", "95 13"]],
  ]) {
    it(`are undone on ${id} once they are dropped`, async () => {
      const rig = bench.rig(id, busFor("spi"));
      await rig.show("start", applyCommand(rig.module, rig.state, held, "payload"));
      const log = await rig.logOf(() => rig.show("refresh", { commands: [] }));
      for (const command of restored) assert.ok(log.includes(command), command);
      rig.assertWell();
      assert.equal(rig.chip.blinks, 0);
    });
  }

  it("can reach every setting in the SSD1322's and SSD1329's datasheets", () => {
    for (const id of ["asi-o-270jawwh70", "mi240128ao-g", "toe9m0052-w-e"]) {
      for (const [opcode, { role, parameters }] of resolveModule({ module: id }).controller.commands) {
        const command = [opcode, ...Array.from({ length: parameters }, (_, at) => 0x20 + at)];
        if (role === "setting") assert.deepEqual(after(id, command).commands, [command]);
      }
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
