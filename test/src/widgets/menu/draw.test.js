const assert = require("node:assert/strict");
const fc = require("fast-check");
const { canvasOf } = require("#src/display/configuration");
const { resolveModule } = require("#src/modules/profile");
const { Scene } = require("#src/scene/scene");
const { readSettings } = require("#src/values/settings");
const { drawBox } = require("#src/widgets/draw-box");
const { menuWidget } = require("#src/widgets/menu/widget");
const { HOME, anyKeys, anyTree } = require("#test/menus");
const { colorsOf, toArt } = require("#test/picture");

/** Returns the picture at a time after these keys. */
function show(module, keys, settings = {}) {
  const canvas = canvasOf({ module: resolveModule({ module }), behaviour: { rotation: 0 } });
  const { placement, prepare } = drawBox(menuWidget, {
    ...{ owner: "menu", homeKey: "menu", canvas, field: "msg.payload", msg: {}, overrides: {} },
    value: Array.isArray(keys) ? keys : keys.split(" "),
    settings: readSettings(menuWidget.settings, { items: HOME, ...settings }),
  });
  const scene = new Scene(canvas);
  const listener = { rendered() {}, broke: assert.ifError };
  scene.draw({ placement, render: prepare(), order: 0, endsAt: Infinity, listener });
  scene.compose(0);
  return (time = 0) => (scene.compose(time), scene.frame);
}

const rowsOf = (picture) => toArt(picture).split("\n");
/** Only the highlight reaches into the margin's second column for more than the heading's rule. */
const litInMargin = (picture) => rowsOf(picture).flatMap((row, y) => (row[1] === "#" ? y : []));
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);
const MONO = "ssd1306-128x64";

describe("a menu's picture", () => {
  it("is empty while it is closed", () => assert.doesNotMatch(toArt(show(MONO, "select back")()), /#/));

  for (const [module, keys, settings, from, to] of [
    // Three rows of 10 with a pixel above, and five of 12 with two above or beneath a heading of 16.
    ["ssd1306-128x32", "select down", {}, 11, 21],
    ["ssd1306-128x32", "select up", {}, 21, 31],
    [MONO, "select down", {}, 14, 26],
    [MONO, "select", { title: "Home" }, 16, 28],
    ["ssd1306-128x64-yellow-blue", "select", {}, 0, 16],
    ["ssd1306-128x64-yellow-blue", "select down", {}, 16, 28],
    [MONO, "select up", { top: 40, height: 64 }, 52, 64],
  ]) {
    it(`highlights rows ${from} to ${to} of ${module} after ${keys}, with ${JSON.stringify(settings)}`, () => {
      assert.deepEqual(litInMargin(show(module, keys, settings)()), range(from, to));
    });
  }

  it("has a scroll bar, whose thumb is the share that shows, only if the list is too long", () => {
    const lastColumn = (module, keys) => rowsOf(show(module, keys)()).reduce((all, row) => all + row[127], "");
    // Three of five items, in 30 pixels.
    assert.equal(lastColumn("ssd1306-128x32", "select"), `.${"#".repeat(18)}${".".repeat(13)}`);
    assert.equal(lastColumn("ssd1306-128x32", "select up"), `${".".repeat(13)}${"#".repeat(18)}.`);
    assert.match(lastColumn(MONO, "select").slice(14), /^\.+$/);
  });

  it("scrolls a long label after a rest, and only while it is selected", () => {
    const items = [{ label: "A label that is far too long for the panel" }, { label: "Short" }];
    const changes = (keys) => {
      const at = show(MONO, keys, { items });
      const first = toArt(at());
      return [900, 1500].map((time) => toArt(at(time)) !== first);
    };
    assert.deepEqual(changes("select"), [false, true]);
    assert.deepEqual(changes("select down"), [false, false]);
  });

  it("fills the gauge of an edited number as far as its value", () => {
    const gauge = rowsOf(show(MONO, "select down select up up up up up")())[58];
    assert.match(gauge, /^\.\.#{62,63}(\.#)+\.+$/);
  });

  it("browses in blue and edits in orange on a colour panel, unless it was given a colour", () => {
    const has = (keys, settings) => {
      const colors = colorsOf(show("ssd1331-96x64", keys, settings)());
      return { blue: colors.some((hex) => /^3.b.f.$/.test(hex)), orange: colors.some((hex) => /^f.9.3.$/.test(hex)) };
    };
    assert.deepEqual(has("select"), { blue: true, orange: false });
    assert.deepEqual(has("select down select"), { blue: false, orange: true });
    assert.deepEqual(has("select", { color: "lime" }), { blue: false, orange: false });
  });

  it("stays inside any box, for any tree, keys and text size", () => {
    const module = fc.constantFrom("ssd1306-128x32", "ssd1306-128x64-yellow-blue", "ssd1362-256x64");
    const side = fc.integer({ min: 1, max: 140 });
    const box = fc.record({ top: fc.integer({ min: -10, max: 30 }), width: side, height: side });
    const size = fc.constantFrom("", 6, 20, 64);
    const holds = (id, items, keys, area, size) => {
      const rows = rowsOf(show(id, [...keys, "open"], { items, size, title: "Title", ...area })(1500));
      const outside = rows.map((row, y) => (y < area.top || y >= area.top + area.height ? row : row.slice(area.width)));
      assert.match(outside.join(""), /^\.*$/);
    };
    fc.assert(fc.property(module, anyTree, anyKeys, box, size, holds), { seed: 15, numRuns: 200 });
  });
});
