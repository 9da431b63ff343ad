const assert = require("node:assert/strict");
const { InputError } = require("#src/values/errors");
const { valueOf } = require("#src/widgets/menu/items");
const { itemsSetting } = require("#src/widgets/menu/read-items");
const { itemsOn, setValue } = require("#src/widgets/menu/set-value");
const { HOME } = require("#test/menus");

const read = (tree) => itemsSetting.read(tree, "items");
const refuses = (action, message) =>
  assert.throws(action, (error) => error instanceof InputError && (assert.match(error.message, message), true));
const nested = (levels) => [levels === 1 ? { label: "A" } : { type: "menu", label: "M", items: nested(levels - 1) }];
const actions = (count) => Array(count).fill({ label: "A" });

describe("a menu's items", () => {
  it("read the same as people type them", () => {
    const typed = [
      { type: " Number ", label: "T", min: "5", max: "30", step: "0,5", value: "21,5" },
      { type: "CHOICE", label: "M", options: " Off;Eco , Comfort, ", value: "eco" },
      { type: "switch", label: "S", value: "ON" },
    ];
    const clean = [
      { type: "number", label: "T", min: 5, max: 30, step: 0.5, value: 21.5 },
      { type: "choice", label: "M", options: ["Off", "Eco", "Comfort"], value: "Eco" },
      { type: "switch", label: "S", value: true },
    ];
    assert.deepEqual(read(JSON.stringify(typed)), read(clean));
  });

  it("may be 200, on 6 levels, each time that they are read", () => {
    for (const tree of [actions(200), actions(200), nested(6)]) assert.equal(read(tree).length, tree.length);
  });

  const circle = { type: "menu", label: "M", items: [] };
  circle.items.push(circle);
  for (const [what, tree, message] of [
    ["201 items", [{ type: "menu", label: "M", items: actions(200) }], /^items\[0]\.items\[199] .* limit of 200 items/],
    ["7 levels", nested(7), /limit of 6 levels/],
    ["a submenu inside itself", [circle], /limit of 6 levels/],
    ["an unknown type", [{ type: "slider", label: "A" }], /^items\[0]\.type is "slider"/],
    ["no label", [{ type: "switch" }], /^items\[0]\.label/],
    ["an empty range", [{ type: "number", label: "A", min: 5, max: 5 }], /^items\[0]\.max is 5/],
    ["a step of 0", [{ type: "number", label: "A", step: 0 }], /^items\[0]\.step is 0/],
    ["a start out of range", [{ type: "number", label: "A", value: 101 }], /^items\[0]\.value is 101/],
    ["no options", [{ type: "choice", label: "A" }], /^items\[0]\.options/],
    ["an option twice", [{ type: "choice", label: "A", options: "a, a" }], /options that differ/],
    ["a huge payload", [{ label: "A", value: "x".repeat(10_001) }], /at most 10000 characters/],
  ]) {
    it(`refuse ${what}`, () => refuses(() => read(tree), message));
  }
});

describe("a value for a menu's item", () => {
  const light = {
    type: "choice",
    label: "Light",
    options: [
      { label: "Warm", value: 2700 },
      { label: "Cold", value: 6500 },
    ],
  };
  const items = read([...HOME, light]);
  function set(topic, raw) {
    const named = itemsOn(items, topic);
    return valueOf(named[0], setValue(named, new Map(), raw, "msg.payload"));
  }

  for (const [topic, raw, value] of [
    ["lamp", "ON", true],
    ["lamp", Buffer.from("1"), true],
    ["level", " 0,25 ", 0.25],
    ["More/Mode", "comfort\n", "Comfort"],
    ["Light", "6500", 6500],
    ["Light", "cold", 6500],
    ["outside", "light\nrain", "light rain"],
  ]) {
    it(`${JSON.stringify(String(raw))} on ${topic} is ${value}`, () => assert.equal(set(topic, raw), value));
  }

  for (const [topic, raw, message] of [
    ["lamp", "dim", /^msg.payload for "Lamp" is "dim"/],
    ["level", 1.1, /^msg.payload for "Level" is 1.1/],
    ["More/Mode", "Boost", /Use Off, Eco or Comfort/],
  ]) {
    it(`${raw} on ${topic} is refused`, () => refuses(() => set(topic, raw), message));
  }
});
