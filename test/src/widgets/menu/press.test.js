const assert = require("node:assert/strict");
const fc = require("fast-check");
const { allItems, valueOf } = require("#src/widgets/menu/items");
const { atRest, locate, press } = require("#src/widgets/menu/press");
const { itemsSetting } = require("#src/widgets/menu/read-items");
const { HOME, anyKeys, anyTree } = require("#test/menus");

function menuOf(tree, more) {
  return { items: itemsSetting.read(tree, "items"), isAlwaysOpen: false, isPage: false, rowsAt: () => 3, ...more };
}

/** Where the keys lead, as "label mode", what they send, and which of them the menu has no use for. */
function play(keys, tree = HOME, more = {}) {
  const menu = menuOf(tree, more);
  const [sent, unused] = [[], []];
  let state = atRest(menu, new Map());
  for (const key of keys.split(" ")) {
    const outcome = press(menu, state, key);
    state = outcome.state;
    if (outcome.sent) sent.push([outcome.sent.topic, outcome.sent.payload]);
    if (outcome.isUnused) unused.push(key);
  }
  const { position } = state;
  const at = position ? `${locate(menu.items, position).item?.label} ${position.mode.name}` : "closed";
  return { at, sent, unused, position };
}

describe("a menu's keys", () => {
  for (const [keys, at, ...sent] of [
    ["select", "Lamp browsing"],
    ["open down open", "Level browsing"],
    ["select up", "Ring browsing"],
    ["select previous next", "Lamp browsing"],
    ["select down back select", "Lamp browsing"],
    ["select select select", "Lamp browsing", ["lamp", true], ["lamp", false]],
    ["select down select", "Level editing"],
    ["select down select up right next select", "Level browsing", ["level", 0.3]],
    ["select down select up up up up down left previous select", "Level browsing", ["level", 0.1]],
    ["select down select up back select select", "Level browsing"],
    ["select down select down select", "Level browsing"],
    ["select down select up close", "closed"],
    [`select down select ${"up ".repeat(12)}select`, "Level browsing", ["level", 1]],
    ["select down down select", "Mode browsing"],
    ["select down down right down left", "More browsing"],
    ["select down down select back back", "closed"],
    ["select down down select select down select", "Mode browsing", ["More/Mode", "Comfort"]],
    ["select down down select down select", "Outside browsing"],
    ["select up select", "Ring ran", ["Ring", true]],
    ["select up up select", "Reboot confirming"],
    ["select up up select select", "Reboot ran", ["reboot", { now: true }]],
    ["select up up select left select", "Reboot browsing"],
    ["select up up select back", "Reboot browsing"],
  ]) {
    it(`${keys}: ${at}`, () => {
      const outcome = play(keys);
      assert.deepEqual([outcome.at, outcome.sent, outcome.unused], [at, sent, []]);
    });
  }

  it("pass through a closed menu, but for those that open and close it", () => {
    const arrows = "up down left right next previous back";
    assert.deepEqual(play(`${arrows} close select left right`).unused, arrows.split(" "));
  });

  it("never close a menu that is always open, and leave it only if it is a page", () => {
    assert.equal(play("down back", HOME, { isAlwaysOpen: true }).at, "Level browsing");
    assert.equal(play("down close", HOME, { isAlwaysOpen: true }).at, "Lamp browsing");
    const onPage = play("left right back down down right left", HOME, { isAlwaysOpen: true, isPage: true });
    assert.deepEqual(onPage.unused, ["left", "right", "back"]);
  });

  it("scroll only when the cursor would leave the rows", () => {
    const tops = ["down down", "down down down", "down down down up up", "up"].map(
      (keys) => play(`select ${keys}`).position.levels[0].top,
    );
    assert.deepEqual(tops, [0, 1, 1, 2]);
  });

  it("add steps up exactly, and reach zero without a sign", () => {
    const tree = [{ type: "number", label: "N", min: -1, max: 100, step: 0.07, value: -0.21 }];
    assert.deepEqual(play("select select up up up select", tree).sent, [["N", 0]]);
    assert.deepEqual(play(`select select ${"up ".repeat(1003)}select`, tree).sent, [["N", 70]]);
  });

  it("give each run of an action a payload of its own", () => {
    const { sent } = play("select up up select select select select");
    assert.deepEqual(sent[0], sent[1]);
    assert.notEqual(sent[0][1], sent[1][1]);
  });

  it("keep the cursor on an item and in view and values in range, and send only on select, for any tree", () => {
    const isInRange = (item, value) =>
      item.type === "number" ? value >= item.min && value <= item.max : item.options.some((one) => one.value === value);
    const seen = new Set();
    const holds = (tree, keys, rows, isAlwaysOpen) => {
      const menu = menuOf(tree, { isAlwaysOpen, rowsAt: (depth) => rows + (depth % 2) });
      const ranged = allItems(menu.items).filter(({ type }) => type === "number" || type === "choice");
      let state = atRest(menu, new Map());
      for (const key of keys) {
        const outcome = press(menu, state, key);
        if (key !== "select") assert.deepEqual([outcome.sent, outcome.state.values], [undefined, state.values]);
        const edited = state.position?.mode.name === "editing" && locate(menu.items, state.position).item;
        if (edited) assert.ok(isInRange(edited, outcome.sent?.payload ?? state.position.mode.draft));
        state = outcome.state;
        for (const item of ranged) assert.ok(isInRange(item, valueOf(item, state.values)));
        let list = menu.items;
        for (const [depth, { cursor, top }] of (tree.length > 0 && state.position?.levels.entries()) || []) {
          assert.ok(list[cursor] && top >= 0 && cursor >= top && cursor < top + menu.rowsAt(depth));
          list = list[cursor].items;
          seen.add(state.position.mode.name).add(depth);
        }
      }
    };
    const property = fc.property(anyTree, anyKeys, fc.integer({ min: 1, max: 5 }), fc.boolean(), holds);
    fc.assert(property, { seed: 15, numRuns: 500 });
    assert.deepEqual([...seen].sort(), [0, 1, 2, "browsing", "confirming", "editing", "ran"]);
  });
});
