const assert = require("node:assert/strict");
const fc = require("fast-check");
const { color } = require("#src/values/color");
const { InputError } = require("#src/values/errors");
const { length, toPixels } = require("#src/values/length");
const { points } = require("#src/values/points");
const { boolean, integer, name, oneOf, readSetting, seconds, text } = require("#src/values/settings");

const read = (setting, raw) => readSetting(setting, raw, "field");

describe("settings", () => {
  it("takes a blank as the default", () => {
    for (const blank of [undefined, null, "", "  "]) assert.equal(read(integer(7, 0, 9), blank), 7);
  });

  it("names an environment variable that was not filled in", () => {
    assert.throws(() => read(text(), "${OLED_FONT}"), /field needs the environment variable OLED_FONT/);
  });

  it("leaves a price in a template alone", () => assert.equal(read(text(), "${{value}}"), "${{value}}"));

  it("reads choices in any case and spelling, and lists them in a refusal", () => {
    const dither = oneOf("floyd-steinberg", "center", 90);
    assert.equal(read(dither, " Floyd Steinberg "), "floyd-steinberg");
    assert.equal(read(dither, "CENTRE"), "center");
    assert.equal(read(dither, "90"), 90);
    assert.throws(() => read(dither, -90), /field is -90\. Use floyd-steinberg, center or 90\./);
  });

  it("reads switches", () => {
    assert.deepEqual(
      ["TRUE", 1, "On\n", "false", 0].map((raw) => read(boolean(false), raw)),
      [true, true, true, false, false],
    );
    assert.throws(() => read(boolean(false), "maybe"), /Use true or false/);
  });

  it("does not take minutes for seconds", () => {
    assert.equal(read(seconds(0), "1,5 s"), 1.5);
    assert.throws(() => read(seconds(0), "5 min"), InputError);
  });

  it("reads pixels and percentages, and rounds them", () => {
    const pixels = (raw) => toPixels(read(length(undefined, -100, 100), raw), 128);
    assert.deepEqual(["25%", " 12,5 % ", "10px", 2.6, "-3"].map(pixels), [32, 16, 10, 3, -3]);
    assert.throws(() => pixels(1e9), /pixels from -100 to 100/);
    assert.throws(() => pixels("3 cm"), InputError);
  });

  it("reads colours as red, green and blue", () => {
    const greys = ["White", "black", "#FF0000", "#0f0", "128", "#000001", "transparent"].map((raw) =>
      read(color(0), raw),
    );
    assert.deepEqual(greys, [0xffffff, 0, 0xff0000, 0x00ff00, 0x808080, 1, "transparent"]);
  });

  it("reads CSS's colour names and rgb(), and nothing that only looks like them", () => {
    const colors = ["Orange", "green", "rebeccapurple", " Light Blue ", "grey", "rgb(1, 2,3)"].map((raw) =>
      read(color(0), raw),
    );
    assert.deepEqual(colors, [0xffa500, 0x008000, 0x663399, 0xadd8e6, 0x808080, 0x010203]);
    for (const raw of ["constructor", "reddish", "rgb(256, 0, 0)", "#12345"]) {
      assert.throws(() => read(color(0), raw), /a CSS name such as/);
    }
  });

  it("reads points as lists, objects or JSON, up to the limit", () => {
    assert.deepEqual(read(points(), '[[1, 2.6], {"x": "3", "y": -4}]'), [
      [1, 3],
      [3, -4],
    ]);
    assert.throws(() => read(points(), [[1, 2], [3]]), /field\[1\] is a list of 1/);
    assert.throws(() => read(points(), new Array(1e9)), /limit of 10,000 points/);
  });

  it("ends in a value or its own error, whatever comes", () => {
    const settings = [boolean(true), integer(0, 0, 9), name(), oneOf("a"), color(0), points(), length(undefined, 0, 9)];
    const anything = fc.anything({ withBigInt: true, withTypedArray: true, withNullPrototype: true, withDate: true });
    const check = (setting, raw) => {
      try {
        read(setting, raw);
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    };
    fc.assert(fc.property(fc.constantFrom(...settings), anything, check), { seed: 3, numRuns: 3000 });
  });
});
