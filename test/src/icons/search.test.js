const assert = require("node:assert/strict");
const mdi = require("@mdi/js");
const { searchIcons } = require("#src/icons/search");

const namesFor = async (query, most) => (await searchIcons(query, most)).map(({ name }) => name);

describe("icon search", () => {
  it("puts the everyday icon first", async () => {
    const first = {
      humidity: "water-percent",
      Temperature: "thermometer",
      pressure: "gauge",
      RAM: "memory",
      cpu: "cpu-64-bit",
      disk: "harddisk",
      light: "lightbulb",
      sun: "weather-sunny",
      Luftfeuchtigkeit: "water-percent",
    };
    for (const [query, name] of Object.entries(first)) assert.deepEqual(await namesFor(query, 1), [name]);
  });

  it("gives the icon of that very name first, with its path", async () => {
    assert.deepEqual(await searchIcons("mdi:Power", 1), [{ name: "power", path: mdi.mdiPower }]);
  });

  it("takes words in any order", async () => {
    assert.deepEqual(await namesFor("sunny weather", 1), ["weather-sunny"]);
  });

  it("knows the collection's other words for an icon", async () => {
    assert.deepEqual(await namesFor("house", 1), ["home"]);
  });

  it("gives no more than was asked for, or matches", async () => {
    assert.equal((await namesFor("battery", 7)).length, 7);
    assert.deepEqual(await namesFor("no such icon", 5), []);
  });
});
