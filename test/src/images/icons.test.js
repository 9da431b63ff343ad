const assert = require("node:assert/strict");
const mdi = require("@mdi/js");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { findIcon, searchIcons } = require("#src/images/icons");
const { draw, refusal, render } = require("#test/images");
const { assertPicture } = require("#test/picture");

const namesFor = async (query, most) => (await searchIcons(query, most)).map(({ name }) => name);

describe("icons", () => {
  it("packs every icon under a name of its own", async () => {
    const icons = await searchIcons("", Infinity);
    assert.deepEqual(new Set(icons.map(({ path }) => path)), new Set(Object.values(mdi)));
    assert.equal(new Set(icons.map(({ name }) => name.replaceAll("-", ""))).size, Object.keys(mdi).length);
  });

  it("finds a name however its words are joined", async () => {
    for (const name of ["weather-sunny", "Weather_Sunny", "weatherSunny", "weather sunny"]) {
      assert.deepEqual(await findIcon(name, "payload"), { name: "weather-sunny", path: mdi.mdiWeatherSunny });
    }
  });

  it("spells names with digits as the collection does", async () => {
    for (const name of ["battery-50", "molecule-co2", "printer-3d", "numeric-1-box", "surround-sound-5-1"]) {
      assert.equal((await findIcon(name, "payload")).name, name);
    }
  });

  it("suggests what a misspelt name meant", async () => {
    const meant = { hoem: "home", thermometre: "thermometer", "wether-suny": "weather-sunny", sunny: "weather-sunny" };
    for (const [typed, name] of Object.entries(meant)) {
      await assert.rejects(
        render(`mdi:${typed}`, 24, 24),
        refusal(new RegExp(`^payload is "mdi:${typed}".*mean .*mdi:${name}[ ,?]`)),
      );
    }
    for (const typed of ["mdi:", "mdi:qqqqqqqq"])
      await assert.rejects(render(typed, 24, 24), refusal(/such as "mdi:home"/));
  });

  it("searches by words in any order, the best first", async () => {
    assert.deepEqual(await namesFor("mdi:Home", 1), ["home"]);
    assert.deepEqual(await namesFor("sunny weather", 1), ["weather-sunny"]);
    assert.equal((await namesFor("battery", 7)).length, 7);
    assert.deepEqual(await namesFor("no such icon", 5), []);
  });

  it("is white on a transparent ground", async () => {
    // The path of "stop" is the square from 6 to 18 of 24.
    assertPicture(await draw("mdi:stop", 6, 4), "111111 11##11 11##11 111111");
  });

  it("keeps a bar that falls between pixels one pixel thick", async () => {
    // The bar of "minus" runs from 11 to 13 of 24: at half the size, over two half pixels.
    const { data } = await draw("mdi:minus", 12, 12, { ground: 0 });
    assert.equal(data.filter((grey, at) => at % 12 === 6 && grey > 0).length, 1);
  });

  it("is never dithered", async () => {
    for (const format of [MONO, GREY]) {
      const plain = await draw("mdi:weather-sunny", 37, 37, { format, dither: "none" });
      assert.deepEqual(await draw("mdi:weather-sunny", 37, 37, { format, dither: "ordered" }), plain);
    }
  });

  it("is smoothed on a grey panel", async () => {
    assert.ok(new Set((await draw("mdi:circle", 32, 32, { format: GREY })).data).size > 4);
  });
});
