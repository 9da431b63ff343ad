const assert = require("node:assert/strict");
const { host } = require("#src/bus/host");
const { busFor } = require("#test/panel-rig");
const { useStandIn } = require("#test/shim/stand-in");

const PANEL = { address: 0x3c, status: 0x48 };

for (const [way, title, load] of [
  ["packages", "i2c-bus and spi-device", () => [host.gpio(), require("i2c-bus"), require("spi-device")]],
  ["own", "the package's own addon", () => host.gpio()],
]) {
  describe(`the transports through ${title}, on a stand-in for the kernel`, () => {
    const standIn = useStandIn(load);

    for (const [id, name, pins] of [
      ["ssd1306-128x64", "i2c", { resetPin: 4 }],
      ["ssd1327-128x128", "i2c", {}],
      ["toe9m0052-w-e", "spi", { resetPin: 25 }],
      ["asi-o-270jawwh70", "spi3", { csPin: 22 }],
      ["mi12864no", "8080", { csPin: 22 }],
      ["ut-0206-p05", "6800", {}],
    ]) {
      it(`show a frame on ${id} over ${name}, off the main thread`, () => {
        const { error, found, faults, isShown, usedPackages } = standIn.showFrame(way, id, busFor(name, pins));
        assert.deepEqual([error, found, faults, isShown], [undefined, [PANEL], [], true]);
        assert.equal(usedPackages, way === "packages");
      });
    }

    it("show a frame through an adapter that speaks only SMBus, and see a kernel driver's address", () => {
      const { error, found, faults, isShown } = standIn.showFrame(way, "sh1106-128x64", { i2cBus: 4 });
      assert.deepEqual([error, faults, isShown], [undefined, [], true]);
      assert.deepEqual(found, [PANEL, { address: 0x3d, heldByKernel: true }]);
    });

    for (const [properties, kind, message] of [
      [{ address: "0x3D" }, "no-answer", /^Nothing answers at 0x3D on I2C bus 1/],
      [{ i2cBus: 4, address: "0x3D" }, "address-busy", /^A kernel driver holds 0x3D on I2C bus 4/],
      [{ i2cBus: 3 }, "no-permission", /^No permission for \/dev\/i2c-3/],
      [{ i2cBus: 5 }, "no-device", /^\/dev\/i2c-5 does not exist/],
      [{ i2cBus: 6 }, "no-permission", /^The container that Node-RED runs in withholds \/dev\/i2c-6/],
      [{ interface: "spi", spiDevice: 1 }, "no-permission", /^No permission for \/dev\/spidev0.1/],
      [{ interface: "spi", dcPin: 17 }, "pin-busy", /^GPIO 17 \(dcPin\) is held by "fan"/],
    ]) {
      it(`report ${kind} for ${JSON.stringify(properties)}`, () => {
        const { error } = standIn.showFrame(way, "ssd1306-128x64", properties);
        assert.equal(error.kind, kind);
        assert.match(error.message, message);
      });
    }
  });
}
