const assert = require("node:assert/strict");
const { findPanels, guessChips } = require("#src/bus/find-panels");
const { findSpiProblems } = require("#src/bus/problems");
const { surveyBuses } = require("#src/bus/survey");
const { useBench } = require("#test/panel-rig");

describe("the search for panels", () => {
  const bench = useBench();
  const search = (reset) => bench.finish(findPanels(reset));
  const places = async (reset) => (await search(reset)).panels.map(({ bus, address }) => [bus, address]);
  const cures = (problems) => problems.map(({ reason, command }) => [reason, command]);

  function haveBuses(names) {
    const { hardware } = bench;
    hardware.devices = Object.keys(names).map((bus) => `i2c-${bus}`);
    for (const [bus, name] of Object.entries(names)) {
      hardware.facts.set(`/sys/bus/i2c/devices/i2c-${bus}/name`, Buffer.from(`${name}\n`));
    }
  }

  beforeEach(() => bench.hardware.facts.set("/proc/device-tree/model", Buffer.from("Raspberry Pi 4 Model B\0")));

  it("goes over every bus, the header's first, and guesses each chip", async () => {
    haveBuses({ 0: "i2c-22-mux (chan_id 0)", 1: "bcm2835 (i2c@7e804000)", 3: "i2c@3" });
    bench.hardware.attach("ssd1306-128x64", { i2cBus: 0 });
    bench.hardware.attach("sh1106-128x64", { address: "3D" });
    bench.hardware.attach("ssd1309-128x64", { i2cBus: 3 }).statusOnWire = () => undefined;
    assert.deepEqual(await search(), {
      panels: [
        { bus: 1, address: 0x3d, status: 0x48, chips: ["sh1106"] },
        { bus: 0, address: 0x3c, status: 0x43, chips: ["ssd1306"] },
        { bus: 3, address: 0x3c, chips: [] },
      ],
      problems: [],
    });
  });

  it("guesses from the low nibble alone", () => {
    const guesses = [0x00, 0x28, 0x46, 0x07, 0x4f, 0x41, 0xff].map((status) => guessChips(status).join());
    assert.deepEqual(guesses, ["sh1106", "sh1106", "ssd1306", "sh1107,ssd1306", "sh1107", "", ""]);
  });

  it("leaves the buses of monitors alone", async () => {
    const monitors = ["fef04500.i2c", "fef09500.i2c", "Broadcom STB : ", "107d508280.i2c", "i915 gmbus dpb"];
    haveBuses({
      1: "Synopsys DesignWare I2C adapter",
      ...Object.fromEntries(monitors.map((name, at) => [20 + at, name])),
    });
    const phantoms = monitors.map((_, at) => bench.hardware.attach("ssd1306-128x64", { i2cBus: 20 + at }));
    assert.deepEqual([await places(), (await surveyBuses()).i2c], [[], [{ bus: 1 }]]);
    assert.ok(phantoms.every(({ writes, reads }) => writes + reads === 0));
  });

  it("knocks with a control byte, which leaves a running panel as it is", async () => {
    const rig = bench.rig("sh1106-128x64", {});
    await rig.show("start");
    const { bytes } = rig.chip;
    assert.deepEqual(await rig.logOf(search), []);
    assert.equal(rig.chip.bytes - bytes, 2);
    rig.draw({ left: 5, top: 5, width: 9, height: 9 }, 2);
    await rig.show();
    rig.assertWell();
  });

  it("lists a panel once, on whichever side of a multiplexer it is", async () => {
    haveBuses({ 1: "bcm2835", 30: "i2c-1-mux (chan_id 0)", 31: "i2c-1-mux (chan_id 1)" });
    for (const i2cBus of [1, 30, 31]) bench.hardware.attach("ssd1306-128x64", { i2cBus });
    for (const i2cBus of [1, 31]) bench.hardware.attach("ssd1306-128x64", { i2cBus, address: "3D" });
    assert.deepEqual(await places(), [
      [1, 0x3c],
      [31, 0x3d],
    ]);
  });

  it("raises a reset line only when asked to, and frees it again", async () => {
    const { board } = bench.hardware;
    bench.hardware.attach("ssd1309-128x64", { resetPin: 25 });
    board.drive(25, 0);
    assert.deepEqual(await places(), []);
    assert.deepEqual(await places({ resetPin: 25 }), [[1, 0x3c]]);
    board.drive(25, 0);
    assert.deepEqual(await places({ i2cBus: 1, resetPin: 25 }), [[1, 0x3c]]);
  });

  it("does not disturb a reset line that a display or another program holds", async () => {
    const rig = bench.rig("ssd1306-128x64", { resetPin: 4 });
    await rig.show("start");
    assert.deepEqual(await rig.logOf(() => search({ resetPin: 4 })), []);
    bench.hardware.heldLines.set(25, "fan");
    const { panels, problems } = await search({ resetPin: 25 });
    assert.deepEqual([panels.length, problems[0].kind, bench.hardware.board.levels.has(25)], [1, "pin-busy", false]);
  });

  it("gives the command that switches a Pi's bus on, and no such command on another board", async () => {
    haveBuses({ 20: "fef04500.i2c" });
    assert.deepEqual(cures((await search()).problems), [["off", "sudo raspi-config nonint do_i2c 0"]]);
    const spi = await findSpiProblems({ spiBus: 0, spiDevice: 0, gpioChip: "" });
    assert.deepEqual(cures(spi), [["off", "sudo raspi-config nonint do_spi 0"]]);
    bench.hardware.facts.delete("/proc/device-tree/model");
    assert.deepEqual(cures((await search()).problems), [["off", undefined]]);
  });

  it("gives the command for a group, and goes on to the next bus", async () => {
    for (const path of ["/dev/i2c-1", "/dev/gpiochip0"]) bench.hardware.failOpen(path, "EACCES");
    bench.hardware.attach("ssd1306-128x64", { i2cBus: 3 });
    const { panels, problems } = await search();
    assert.deepEqual([panels.length, cures(problems)], [1, [["forbidden", "sudo usermod -aG i2c pi && sudo reboot"]]]);
    const spi = await findSpiProblems({ spiBus: 0, spiDevice: 1, gpioChip: "" });
    assert.deepEqual(cures(spi), [["forbidden", "sudo usermod -aG gpio pi && sudo reboot"]]);
  });

  it("gives Docker's options in a container", async () => {
    const withheld = [["withheld", '--device /dev/i2c-1 --group-add "$(getent group i2c | cut -d: -f3)"']];
    bench.hardware.failOpen("/dev/i2c-1", "EPERM");
    assert.deepEqual(cures((await search()).problems), withheld);
    haveBuses({});
    bench.hardware.facts.set("/.dockerenv", Buffer.alloc(0));
    assert.deepEqual(cures((await search()).problems), withheld);
  });
});
