const fc = require("fast-check");
const { KEYS } = require("#src/widgets/menu/keys");

/** One item of each kind, as a flow holds them. */
const HOME = [
  { type: "switch", label: "Lamp", topic: "lamp" },
  { type: "number", label: "Level", topic: "level", min: 0, max: 1, step: 0.1 },
  {
    type: "menu",
    label: "More",
    items: [
      { type: "choice", label: "Mode", options: "Off, Eco, Comfort" },
      { type: "label", label: "Outside", topic: "outside", unit: "°C" },
    ],
  },
  { type: "action", label: "Reboot", topic: "reboot", value: { now: true }, confirm: true },
  { type: "action", label: "Ring" },
];

const label = fc.constantFrom("A", "Gypsy", "温度", "A label that is far too long for any of the panels");
const common = { label, icon: fc.constantFrom("", "mdi:fan"), topic: fc.constantFrom("", "a", "b") };
const ofType = (type, own) => fc.record({ type: fc.constant(type), ...common, ...own });
const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);

/** Its few topics make items share values, though their ranges differ. */
const { anyTree } = fc.letrec((tie) => ({
  anyTree: fc.array(tie("item"), { maxLength: 7 }),
  item: fc.oneof(
    { maxDepth: 2 },
    ofType("action", { confirm: fc.boolean() }),
    ofType("switch", { value: fc.boolean() }),
    ofType("number", { min: tenths(-30, 5), max: tenths(6, 30), step: tenths(1, 25) }),
    ofType("choice", { options: fc.uniqueArray(fc.integer({ min: 0, max: 5 }), { minLength: 1 }) }),
    ofType("label", { value: label }),
    ofType("menu", { items: tie("anyTree") }),
  ),
}));

/** Weighted so that a walk gets somewhere before it closes the menu. */
const anyKeys = fc.array(fc.constantFrom(...KEYS, "select", "select", "select", "down", "down", "up"), {
  maxLength: 60,
  size: "max",
});

module.exports = { HOME, anyKeys, anyTree };
