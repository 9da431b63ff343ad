const assert = require("node:assert/strict");
const { describeWiring, fieldsOf, panelKey, readWiring } = require("#src/bus/wiring");
const { busFor } = require("#test/panel-rig");

describe("wiring", () => {
  it("defaults to 0x3C on I2C bus 1", () => {
    assert.equal(describeWiring(readWiring({})), "I2C 1, 0x3C");
  });

  it("takes an address however it is printed", () => {
    for (const address of ["3c", " 0X3C\n", "3Ch", 60, "60", "0x78", 78, "０ｘ３Ｃ"])
      assert.equal(readWiring({ address }).address, 0x3c);
    for (const address of ["3D", 61, "0x7a", "7A"]) assert.equal(readWiring({ address }).address, 0x3d);
  });

  it("takes pins, speeds and chips as people type them", () => {
    const typed = {
      interface: " SPI",
      dcPin: "GPIO 5",
      resetPin: "bcm6",
      vccPin: "none",
      csPin: -1,
      speedHz: "2,5 MHz",
      gpioChip: "4",
    };
    assert.deepEqual(
      readWiring(typed),
      readWiring({ interface: "spi", dcPin: 5, resetPin: 6, speedHz: 2_500_000, gpioChip: "/dev/gpiochip4" }),
    );
    for (const dataPins of ["0 1 2 3 4 5 6 7", "[0, 1; 2,GPIO 3,4,5,6,7,]", [0, 1, 2, 3, 4, 5, "6", 7]]) {
      assert.deepEqual(readWiring(busFor("8080", { dataPins })).dataPins, [0, 1, 2, 3, 4, 5, 6, 7]);
    }
  });

  it("ignores what the interface does not use", () => {
    assert.deepEqual(readWiring({ dcPin: "?", dataPins: "1", spiBus: 10 }), readWiring({}));
    assert.equal(readWiring({ interface: "spi3", dcPin: 25, resetPin: 25, address: "?" }).resetPin, 25);
    assert.ok(fieldsOf("spi").includes("dcPin") && !fieldsOf("spi3").includes("dcPin"));
  });

  for (const [raw, message] of [
    [{ address: "0x99" }, /^address is "0x99". Use 0x3C or 0x3D/],
    [{ address: "0x60" }, /^address is "0x60"/],
    [{ interface: "uart" }, /^interface is "uart". Use i2c, spi, spi3, 8080 or 6800/],
    [{ resetPin: "pin 22" }, /^resetPin is "pin 22". Use a GPIO number/],
    [{ resetPin: "2gpio5" }, /^resetPin is "2gpio5"/],
    [{ resetPin: "${RESET}" }, /^resetPin needs the environment variable RESET/],
    [{ resetPin: 2 }, /^resetPin is GPIO 2, which is already SDA of I2C bus 1/],
    [{ gpioChip: "/etc/passwd" }, /^gpioChip is "\/etc\/passwd"/],
    [busFor("spi", { resetPin: 24 }), /^resetPin is GPIO 24, which is already dcPin/],
    [busFor("spi", { dcPin: 11 }), /^dcPin is GPIO 11, which is already SCLK of SPI bus 0/],
    [busFor("spi", { csPin: 8 }), /CE0 of SPI bus 0. Leave csPin blank/],
    [busFor("spi", { speedHz: 8 }), /^speedHz is 8. Use at least 10000 hertz/],
    [busFor("spi", { spiBus: 10 }), /boot EEPROM/],
    [busFor("8080", { dataPins: "1,2,3,4,5,6,7" }), /^dataPins has 7 pins. Give eight/],
    [busFor("8080", { dataPins: "1,2,3,4,5,6,7,1" }), /^D7 of dataPins is GPIO 1, which is already D0 of dataPins/],
    [busFor("8080", { dataPins: "" }), /^dataPins is blank/],
    [busFor("6800", { strobePin: "" }), /^strobePin is blank. Give the GPIO number of E/],
  ]) {
    it(`refuses with ${message}`, () => assert.throws(() => readWiring(raw), { name: "InputError", message }));
  }

  it("knows a Pi's bus pins only on a Pi's chip", () => {
    assert.equal(readWiring({ resetPin: 2, gpioChip: 1 }).resetPin, 2);
  });

  it("gives one key to each physical panel", () => {
    const key = (raw) => panelKey(readWiring(raw));
    assert.equal(key({ address: "78", resetPin: 4 }), key({}));
    assert.equal(key(busFor("spi", { dcPin: 5 })), key(busFor("spi3")));
    assert.equal(key(busFor("8080")), key(busFor("6800")));
    const others = [
      {},
      { address: 61 },
      { i2cBus: 3 },
      busFor("spi"),
      busFor("spi", { csPin: 5 }),
      busFor("spi", { spiDevice: 1 }),
      busFor("8080"),
    ];
    assert.equal(new Set(others.map(key)).size, others.length);
  });
});
