const assert = require("node:assert/strict");
const { hintsFor } = require("#nodes/editor/wiring/hints");
const { header, wiresOf } = require("#nodes/editor/wiring/pi-header");

const positions = (settings) => Object.fromEntries(wiresOf(settings).map(({ signal, position }) => [signal, position]));

describe("the drawing of a Pi's header", () => {
  it("has 40 pins, with GPIO 0 to 27 once each", () => {
    assert.equal(header.length, 40);
    assert.deepEqual(
      header.filter(Number.isInteger).sort((a, b) => a - b),
      [...Array(28).keys()],
    );
  });

  it("wires I2C", () => assert.deepEqual(positions({}), { VCC: 1, GND: 6, SDA: 3, SCL: 5 }));

  it("wires SPI, with the chosen chip select", () => {
    const spi = { interface: "spi", resetPin: 25 };
    assert.deepEqual(positions(spi), { VCC: 1, GND: 6, CLK: 23, DIN: 19, CS: 24, "D/C": 18, RES: 22 });
    assert.equal(positions({ ...spi, spiDevice: 1 }).CS, 26);
    assert.equal(positions({ ...spi, csPin: 5 }).CS, 29);
  });

  it("ties a parallel panel's idle inputs to pins of their own", () => {
    const { RD, CS, WR, D7 } = positions({ interface: "8080", strobePin: 4, dataPins: "5,6,12,13,16,19,20,21" });
    assert.deepEqual({ RD, CS, WR, D7 }, { RD: 17, CS: 9, WR: 7, D7: 40 });
  });

  it("leaves out what is wrong or not on the header", () => {
    assert.deepEqual(positions({ i2cBus: 22, resetPin: "soon" }), { VCC: 1, GND: 6 });
  });
});

describe("the wiring hints", () => {
  const pi = { i2c: [{ bus: 1, hz: 400_000 }], spi: [{ bus: 0, device: 0 }] };

  it("are silent when all is well", () => {
    assert.deepEqual(hintsFor({}, pi), []);
    assert.deepEqual(hintsFor({ interface: "spi", resetPin: "${RESET}" }, pi), []);
  });

  it("name a missing device and a missing reset pin", () => {
    assert.deepEqual(hintsFor({ interface: "spi3", spiDevice: 1 }, pi), [
      ["spiOff", { bus: 0, device: 1 }],
      ["noReset"],
    ]);
  });
});
