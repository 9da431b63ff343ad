const assert = require("node:assert/strict");
const { Batch } = require("#src/bus/batch");
const { packNineBit } = require("#src/bus/nine-bit");
const { findDisplays } = require("#nodes/admin/setup");
const { surveyBuses } = require("#src/bus/survey");
const { HardwareError } = require("#src/values/errors");
const { busFor, useBench } = require("#test/panel-rig");

describe("other machines and adapters", () => {
  const bench = useBench();

  async function assertShows(id, bus) {
    const rig = bench.rig(id, bus);
    await rig.show("start");
    for (let seed = 2; seed < 30; seed++) {
      for (const left of [0, 20, 45]) rig.draw({ left, top: seed, width: 1 + (seed % 3), height: 2 }, seed);
      await rig.show();
    }
    rig.assertWell();
  }

  for (const longest of [54, 0]) {
    it(`an I2C adapter that takes writes of ${longest} bytes`, async () => {
      bench.hardware.board.longestI2cWrite = longest;
      await assertShows("sh1106-128x64", {});
    });
  }

  for (const [id, name] of [
    ["toe9m0052-w-e", "spi"],
    ["asi-o-270jawwh70", "spi3"],
  ]) {
    it(`a small spidev buffer on ${name}`, async () => {
      bench.hardware.board.spiBufferSize = 300;
      await assertShows(id, busFor(name));
    });
  }

  it("an I2C bus so slow that a long write times out, after which writes are shorter", async () => {
    bench.hardware.board.i2cHz = 10_000;
    const rig = bench.rig("ssd1327-128x128", {});
    await assert.rejects(rig.show("start"), { kind: "no-answer" });
    await rig.show("start");
    await rig.show("refresh");
    rig.assertWell();
  });

  it("a speed above the chip's limit", () => assertShows("mi12864no", busFor("spi", { speedHz: "32 MHz" })));

  it("a Pi 5, whose header is not chip 0", async () => {
    bench.hardware.chips.set("/dev/gpiochip0", { label: "gpio-brcmstb@107d508500", lines: 32 });
    bench.hardware.chips.set("/dev/gpiochip4", { label: "pinctrl-rp1", lines: 54 });
    await assertShows("mi12864no", busFor("spi"));
    assert.equal(bench.hardware.lastChip, "/dev/gpiochip4");
  });

  it("a board with several unknown chips, which needs gpioChip", async () => {
    bench.hardware.chips = new Map(
      ["a", "b"].map((name, at) => [`/dev/gpiochip${at}`, { label: `bank-${name}`, lines: 32 }]),
    );
    const message = /Set gpioChip to one of \/dev\/gpiochip0 \(bank-a\), \/dev\/gpiochip1 \(bank-b\)/;
    await assert.rejects(bench.rig("mi12864no", { resetPin: 4 }).show("start"), { kind: "no-device", message });
    await assertShows("mi12864no", busFor("spi", { gpioChip: "bank-b" }));
    assert.equal(bench.hardware.lastChip, "/dev/gpiochip1");
  });
});

describe("a fault of the machine", () => {
  const bench = useBench();
  const failOpen = (path, code) => (hardware, isBroken) => hardware.failOpen(path, isBroken && code);
  const holding = (line) => (hardware, isBroken) => (hardware.heldLines = new Map(isBroken ? [[line, "fan"]] : []));
  const failLoad = (addon) => (hardware, isBroken) =>
    hardware.failLoad(addon, isBroken && new HardwareError("addon-not-built", "Run npm rebuild."));

  for (const [name, set, kind, message] of [
    ["i2c", failOpen("/dev/i2c-1", "ENOENT"), "no-device", /^\/dev\/i2c-1 does not exist. Switch I2C on/],
    ["i2c", failOpen("/dev/i2c-1", "EACCES"), "no-permission", /"i2c" group/],
    [
      "i2c",
      failOpen("/dev/i2c-1", "ENXIO"),
      "no-answer",
      /^Nothing answers at 0x3C on I2C bus 1. Check the wiring, or try 0x3D.$/,
    ],
    ["i2c", failOpen("/dev/i2c-1", "EBUSY"), "address-busy", /^A kernel driver holds 0x3C/],
    ["i2c", failOpen("/dev/i2c-1", "EINVAL"), "bus-error", /^Writing to \/dev\/i2c-1 failed \(EINVAL\)/],
    ["i2c", failOpen("/dev/i2c-1", "EPERM"), "no-permission", /withholds \/dev\/i2c-1.*Home Assistant/],
    ["spi", failOpen("/dev/spidev0.0", "EPERM"), "no-permission", /--device \/dev\/spidev0.0/],
    ["i2c", failLoad("i2c"), "addon-not-built", /npm rebuild/],
    ["spi", failLoad("gpio"), "addon-not-built", /npm rebuild/],
    ["spi", failOpen("/dev/spidev0.0", "ENOENT"), "no-device", /Switch SPI on/],
    [
      "spi",
      failOpen("/dev/spidev0.0", "EACCES"),
      "no-permission",
      /^No permission for \/dev\/spidev0.0. Add this user to the "spi" group/,
    ],
    ["spi", failOpen("/dev/gpiochip0", "EACCES"), "no-permission", /"gpio" group/],
    ["spi", holding(24), "pin-busy", /^GPIO 24 \(dcPin\) is held by "fan"/],
    ["spi", holding(23), "pin-busy", /^GPIO 23 \(vccPin\) is held by "fan"/],
    ["8080", holding(13), "pin-busy", /^GPIO 13 \(dataPins or strobePin\) is held by "fan"/],
  ]) {
    it(`on ${name} is told as ${message}, and passes once it is cured`, async () => {
      const rig = bench.rig("mi12864no", busFor(name, { resetPin: 25, vccPin: 23, csPin: 22 }));
      set(bench.hardware, true);
      await assert.rejects(rig.show("start"), { name: "HardwareError", kind, message });
      set(bench.hardware, false);
      await rig.show("start");
      rig.assertWell();
    });
  }

  it("leaves the lines beyond a Pi's header alone, unless the chip is named", async () => {
    await assert.rejects(bench.rig("mi12864no", { resetPin: 37 }).show("start"), {
      message: /^GPIO 37 \(resetPin\) is not on a Pi's header. Use the GPIO number, 0 to 27/,
    });
    assert.equal(bench.hardware.board.levels.has(37), false);
    await bench.rig("mi12864no", { resetPin: 37, gpioChip: 0 }).show("start");
  });

  it("names a pin that the chip lacks", async () => {
    await assert.rejects(bench.rig("mi12864no", { resetPin: 99 }).show("start"), {
      message: /has no GPIO 99 for resetPin. Use 0 to 57/,
    });
  });
});

describe("the survey", () => {
  const bench = useBench();

  it("lists the buses in order, without a Pi 5's boot EEPROM", async () => {
    const { hardware } = bench;
    hardware.devices = ["i2c-11", "i2c-1", "spidev10.0", "spidev0.1", "spidev0.0", "null"];
    hardware.facts.set("/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency", Buffer.from([0, 0x06, 0x1a, 0x80]));
    hardware.facts.set("/proc/device-tree/model", Buffer.from("Raspberry Pi 5\0"));
    assert.deepEqual(await surveyBuses(), {
      i2c: [{ bus: 1, hz: 400_000 }, { bus: 11 }],
      spi: [0, 1].map((device) => ({ bus: 0, device })),
      model: "Raspberry Pi 5",
    });
  });

  it("finds a running display without sending it anything", async () => {
    const rig = bench.rig("mi12864no", { address: "3D" });
    await rig.show("start");
    assert.deepEqual(await rig.logOf(async () => assert.deepEqual(await findDisplays({ i2cBus: 1 }), [0x3d])), []);
  });

  it("does not take a closed door for an empty bus", async () => {
    bench.hardware.failOpen("/dev/i2c-1", "EACCES");
    await assert.rejects(findDisplays({ i2cBus: 1 }), { kind: "no-permission" });
  });
});

describe("3-wire SPI", () => {
  it("packs nine bits a word, D/C# first, and pads with the NOP", () => {
    const batch = new Batch();
    batch.add(false, 0xaf);
    batch.add(true, 0x01);
    const bits = Array.from(packNineBit(batch, 0xe3), (byte) => byte.toString(2).padStart(8, "0")).join("");
    assert.deepEqual(bits.match(/.{9}/g), ["010101111", "100000001", ...Array(6).fill("011100011")]);
  });
});
