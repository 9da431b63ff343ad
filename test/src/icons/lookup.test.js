const assert = require("node:assert/strict");
const mdi = require("@mdi/js");
const collection = require("@mdi/svg/meta.json");
const { asIcon, iconAt, requireIcon } = require("#src/icons/lookup");
const { readPath } = require("#src/icons/pack");
const { refusal } = require("#test/images");

describe("icon names", () => {
  it("finds every icon of the collection, spelt as it is there, with its own path", () => {
    for (const { name } of collection) {
      const icon = asIcon(name);
      const exported = `mdi-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      assert.equal(icon.name, name);
      assert.equal(readPath(icon), mdi[exported]);
      assert.deepEqual(iconAt(icon.index), icon);
    }
    assert.throws(() => iconAt(collection.length), RangeError);
  });

  it("finds a name however it is written", () => {
    for (const name of ["mdi:weather-sunny", "Weather_Sunny", "weatherSunny", " MDI: weather sunny "]) {
      assert.equal(asIcon(name).name, "weather-sunny");
    }
  });

  it("gives the nearest battery for a percentage", () => {
    const nearest = {
      "battery-0": "battery-outline",
      "battery-4": "battery-outline",
      "battery-5": "battery-10",
      "battery-74,9": "battery-70",
      "battery-75": "battery-80",
      "battery-33.3 %": "battery-30",
      "battery-95": "battery",
      "battery-100": "battery",
      "battery-charging-0": "battery-charging-outline",
      "battery-charging-42": "battery-charging-40",
      "battery-charging-99": "battery-charging-100",
    };
    for (const [typed, name] of Object.entries(nearest)) assert.equal(asIcon(`mdi:${typed}`).name, name, typed);
  });

  it("takes no battery for a number that is no percentage", () => {
    for (const typed of ["battery-101", "battery-3000", "battery--50"]) assert.equal(asIcon(typed), undefined, typed);
  });

  it("suggests what a wrong name meant", () => {
    const meant = {
      hoem: "home",
      gome: "home",
      thermometre: "thermometer",
      "wether-suny": "weather-sunny",
      sunny: "weather-sunny",
      humidity: "water-percent",
    };
    for (const [typed, name] of Object.entries(meant)) {
      const message = new RegExp(`^icon is "mdi:${typed}".*mean .*mdi:${name}[ ,?]`);
      assert.throws(() => requireIcon(typed, "icon"), refusal(message));
    }
  });

  it("gives an example where nothing is alike", () => {
    for (const typed of ["mdi:", "qqqqqqqq", "home".repeat(1000)]) {
      assert.throws(() => requireIcon(typed, "icon"), refusal(/such as "mdi:home"/));
    }
  });
});
