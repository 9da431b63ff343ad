const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { buildSync } = require("esbuild");
const { inPackage } = require("#src/files/package-path");
const { asIcon } = require("#src/icons/lookup");
const { isEveryday } = require("#src/icons/pixel-art");
const { iconForName } = require("#src/icons/well-known");

const SOURCE = inPackage("src/icons/well-known.ts");

describe("iconForName", () => {
  const fields = {
    thermometer: "outdoor_temp cpuTemp DS18B20.Temperature temperature2 tC Außentemperatur home/attic/temp",
    "water-percent": "humidity sensor.kitchen_humidity rh",
    signal: "linkquality",
    wifi: "RSSI Wifi.SSId",
    "molecule-co2": "CO2",
    "sine-wave": "ENERGY.Voltage battery_voltage",
    "lightning-bolt": "ENERGY.Today",
    "current-ac": "current phase_a_current",
    "battery-alert": "battery_low",
    "door-closed": "contact",
  };
  for (const [icon, names] of Object.entries(fields)) {
    it(`gives ${icon} for ${names}`, () => {
      for (const name of names.split(" ")) assert.equal(iconForName(name), `mdi:${icon}`, name);
    });
  }

  it("gives none for a name that only looks like a known one", () => {
    for (const name of ["", "color_temp", "template", "program", "current_song", "power_on_behavior", "constructor"]) {
      assert.equal(iconForName(name), undefined, name);
    }
  });

  it("names only icons that are clear when small", () => {
    const icons = [...readFileSync(SOURCE, "utf8").matchAll(/\[\s*"([a-z\d-]+)",\s*"/g)].map(([, name]) => name);
    assert.ok(icons.length > 40);
    assert.deepEqual(
      icons.filter((name) => !isEveryday(asIcon(name))),
      [],
    );
  });

  it("runs without Node.js", () => {
    const [{ text }] = buildSync({
      entryPoints: [SOURCE],
      bundle: true,
      globalName: "icons",
      write: false,
    }).outputFiles;
    assert.equal(require("node:vm").runInNewContext(`${text}; icons.iconForName("lux")`), "mdi:brightness-6");
  });
});
