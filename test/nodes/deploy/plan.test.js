const assert = require("node:assert/strict");
const { carryOver, planPanels } = require("#nodes/deploy/plan");
const { displaySettings } = require("#nodes/display/settings");
const { readWiring } = require("#src/bus/wiring");
const { resolveModule } = require("#src/modules/profile");
const { readSettings } = require("#src/values/settings");

const SH1106 = "sh1106-128x64";

function claim([id, { isUsed = true, module, bus = {}, ...behaviour }]) {
  const wiring = bus ? readWiring(bus) : undefined;
  const setup = { module: resolveModule({ module }), wiring, behaviour: readSettings(displaySettings, behaviour) };
  return { id, label: `<${id}>`, isUsed, setup };
}

const planOf = (displays) => planPanels(Object.entries(displays).map(claim));

describe("the plan of a deploy", () => {
  const unused = { isUsed: false };
  const [spi, otherSpi] = [0, 1].map((spiDevice) => ({ interface: "spi", spiDevice }));
  // The display nodes in the order of starting; then each panel's nodes with the owner first, the refused, and the warned.
  const table = [
    ["nothing", {}, [], "", ""],
    ["an unused node alone", { a: unused }, ["a"], "", ""],
    ["twins", { a: {}, b: {} }, ["ab"], "", ""],
    ["one address written two ways", { a: {}, b: { bus: { address: "0x78" } } }, ["ab"], "", ""],
    ["two addresses", { a: {}, b: { bus: { address: "0x3D" }, module: SH1106 } }, ["a", "b"], "", ""],
    ["two buses", { a: {}, b: { bus: { i2cBus: 3 } } }, ["a", "b"], "", ""],
    ["two SPI devices and I2C", { a: { bus: spi }, b: { bus: otherSpi }, c: {} }, ["a", "b", "c"], "", ""],
    ["virtual twins", { a: { bus: null }, b: { bus: null } }, ["a", "b"], "", ""],
    ["other settings", { a: {}, b: { rotation: 180 }, c: {} }, ["abc"], "", "b"],
    ["another reset pin", { a: {}, b: { bus: { resetPin: 25 } } }, ["ab"], "", "b"],
    ["another module", { a: {}, b: { module: SH1106 }, c: {} }, ["ac"], "b", ""],
    ["an unused node of another module first", { a: unused, b: { module: SH1106 } }, ["b"], "a", ""],
    ["an unused node with other settings first", { a: { ...unused, mirror: true }, b: {} }, ["ba"], "", "a"],
    ["only unused nodes", { a: { ...unused, module: SH1106 }, b: unused }, ["a"], "b", ""],
    ["used nodes among unused", { a: unused, b: {}, c: unused, d: {} }, ["bdac"], "", ""],
  ];
  for (const [what, displays, ...expected] of table) {
    it(`for ${what}`, () => {
      const { panels, conflicts, warnings } = planOf(displays);
      const sharers = panels.map(({ claims }) => claims.map(({ id }) => id).join(""));
      assert.deepEqual([sharers, [...conflicts.keys()].join(""), [...warnings.keys()].join("")], expected);
    });
  }

  it("names both nodes, the panel and the owner's module in a conflict", () => {
    const { conflicts } = planOf({ a: { module: SH1106 }, b: {} });
    assert.match(
      conflicts.get("b"),
      /<a> already uses the panel on .*0x3C.* that <b> names, as another module: SH1106/,
    );
  });
});

describe("the display that a panel carries on with", () => {
  // Panels, by their keys, with their nodes, before and after; then for each panel the old one that it continues.
  const table = [
    ["its own, when nothing changes", { x: "a", y: "b" }, { x: "a", y: "b" }, { x: "x", y: "y" }],
    ["its node's, when that is rewired", { x: "a" }, { y: "a" }, { y: "x" }],
    ["its own, when its node is replaced", { x: "a" }, { x: "b" }, { x: "x" }],
    ["each node's, when two swap", { x: "a", y: "b" }, { x: "b", y: "a" }, { x: "y", y: "x" }],
    ["none, when a sharer stays behind", { x: "ab" }, { y: "a", x: "b" }, { x: "x" }],
    ["its own, when a node joins it", { x: "a", y: "b" }, { y: "ab" }, { y: "y" }],
    ["none, when its node has moved on", { x: "a" }, { x: "b", y: "a" }, { y: "x" }],
    ["none, when it is new", { x: "a" }, { y: "b" }, {}],
  ];
  for (const [what, before, after, expected] of table) {
    it(`is ${what}`, () => {
      const former = Object.entries(before).map(([key, ids]) => ({ key, nodeIds: [...ids] }));
      const panels = Object.entries(after).map(([key, ids]) => ({ key, claims: [...ids].map((id) => ({ id })) }));
      const carried = [...carryOver(former, panels)].map(([panel, old]) => [panel.key, old.key]);
      assert.deepEqual(Object.fromEntries(carried), expected);
    });
  }
});
