const assert = require("node:assert/strict");
const fc = require("fast-check");
const { flowOf, rigged, strip, withRig } = require("#test/flow-rig");
const { toArt } = require("#test/picture");

const SINKS = flowOf().filter(({ type }) => !type.startsWith("oled-") && type !== "tab");
const ADDRESSES = ["0x3C", "0x3D"];
const DISPLAYS = ["d0", "d1", "d2", "d3"];
const USERS = ["u0", "u1", "u2", "u3"];
const placed = { x: 0, y: 0, wires: [] };

const ownersOf = (rig) =>
  [...rig.runtime.deployment.displayNodes.values()].filter(({ isOwner }) => isOwner).map(({ node }) => node.id);

describe("the owner of a panel", () => {
  const tabs = [
    { id: "tab", type: "tab", label: "Hall" },
    { id: "attic", type: "tab", label: "Attic" },
  ];
  const user = (id, display, more) => ({ id, z: "tab", type: "oled-shape", display, ...strip(3), ...placed, ...more });

  it(
    "is not an unused node of another module, and the refusal names both with their tabs",
    rigged(async (rig) => {
      const flows = [
        ...tabs,
        ...SINKS,
        { id: "bus", type: "oled-bus" },
        { id: "left", z: "attic", type: "oled-display", name: "Left over", bus: "bus" },
        { id: "profile", type: "oled-profile", module: "sh1106-128x64" },
        { id: "wanted", type: "oled-display", name: "Door", bus: "bus", profile: "profile" },
        user("shape", "wanted"),
      ];
      await rig.start({ module: "sh1106-128x64", flows });
      assert.ifError(await rig.send("shape"));
      assert.deepEqual([rig.litPixels, rig.panel.faults, rig.logged("wanted")], [3, [], []]);
      assert.match(
        rig.logged("left").join(),
        /"Door" \(on the tab "Hall"\) already uses .* "Left over" \(on the tab "Attic", unused\)/,
      );
    }),
  );

  it(
    "is the same after a restart, when a global node was added to one of a tab",
    rigged(async (rig) => {
      const scoped = [
        ...tabs,
        ...SINKS,
        { id: "bus", type: "oled-bus" },
        { id: "scoped", z: "tab", type: "oled-display", bus: "bus", rotation: 180 },
        user("shape", "scoped"),
      ];
      const flows = [...scoped, { id: "common", type: "oled-display", bus: "bus" }, user("other", "common")];
      await rig.start({ flows: scoped });
      await rig.redeploy({ flows }, "nodes");
      assert.deepEqual(ownersOf(rig), ["common"]);
      await rig.restart({ flows });
      assert.deepEqual(ownersOf(rig), ["common"]);
    }),
  );

  it(
    "is the node that Node-RED starts first, and one that names a later bus has to wait",
    rigged(async (rig) => {
      const [early, late] = ["early", "late"].map((id) => ({ id, type: "oled-display", bus: "bus" }));
      const flows = [...tabs, ...SINKS, early, { id: "bus", type: "oled-bus" }, late];
      await rig.start({ flows: [...flows, user("shape", "early"), user("other", "late")] });
      assert.deepEqual([...rig.runtime.deployment.displayNodes.keys()], ["late", "early"]);
      assert.deepEqual(ownersOf(rig), ["late"]);
    }),
  );

  const tab = fc.constantFrom("tab", "attic");
  const seldom = fc.constantFrom(false, false, false, false, true);
  const module = fc.constantFrom("ssd1306-128x64", "ssd1315-128x64");
  const nodeOf = (ids, type, fields) => fc.record({ id: fc.constantFrom(...ids), type: fc.constant(type), ...fields });
  const display = (ids) =>
    nodeOf(ids, "oled-display", {
      z: fc.oneof(fc.constant(""), tab),
      bus: fc.constantFrom("b0", "b0", "b1", ""),
      profile: fc.constantFrom("", "p0"),
      rotation: fc.constantFrom(0, 0, 90, 180, "askew"),
      d: seldom,
    });
  const drawing = (ids) =>
    nodeOf(ids, "oled-shape", { z: tab, display: fc.constantFrom(...DISPLAYS), d: seldom }).map((node) =>
      user(node.id, node.display, { ...strip(5, 2 * USERS.indexOf(node.id)), atStart: true, ...node }),
    );
  const bus = (ids) => nodeOf(ids, "oled-bus", { address: fc.constantFrom(...ADDRESSES) });
  const profile = nodeOf(["p0"], "oled-profile", { module });
  const anyNode = fc.oneof(display(DISPLAYS), drawing(USERS), fc.oneof(bus(["b0", "b1"]), profile));
  const edit = fc.oneof(
    { weight: 6, arbitrary: fc.record({ put: anyNode }) },
    fc.record({ remove: fc.constantFrom(...DISPLAYS, ...USERS) }),
    { weight: 2, arbitrary: fc.record({ moveLast: fc.constantFrom(...DISPLAYS, "b0", "p0", "tab", "attic") }) },
  );
  const firstFlows = fc
    .tuple(
      bus(["b0"]),
      bus(["b1"]),
      profile,
      ...DISPLAYS.map((id) => display([id])),
      ...USERS.map((id) => drawing([id])),
    )
    .map((nodes) => [...tabs, ...SINKS, ...nodes.map((node) => ({ ...node }))]);
  const step = fc.tuple(
    fc.array(edit, { maxLength: 3 }),
    fc.constantFrom("full", "flows", "nodes", "nodes", "restart"),
  );

  function edited(flows, { put, remove, moveLast }) {
    const id = put?.id ?? remove ?? moveLast;
    const [same, others] = [flows.filter((node) => node.id === id), flows.filter((node) => node.id !== id)];
    if (put)
      return same.length > 0 ? flows.map((node) => (node.id === id ? { ...put } : node)) : [...flows, { ...put }];
    return remove ? others : [...others, ...same];
  }

  /** Runs a test with both panels attached, and gives it a way to see who owns them, who is refused, and the glass. */
  const withPanels = (flows, test) =>
    withRig(async (rig) => {
      const panels = ADDRESSES.map((address) => rig.hardware.attach("ssd1306-128x64", { address }));
      await rig.start({ bus: null, flows });
      await test(rig, () => ({
        owners: ownersOf(rig).sort(),
        refusals: [...rig.runtime.deployment.displayNodes]
          .flatMap(([id, { outcome }]) => (outcome instanceof Error ? [`${id}: ${outcome.message}`] : []))
          .sort(),
        glass: panels.map((panel) => toArt(panel.glass())),
      }));
    });

  it("is that of a fresh start, with the same picture, after any edits, deploys and restarts", function () {
    this.timeout(180_000);
    async function check(first, steps) {
      const seen = [];
      await withPanels(first, async (rig, look) => {
        let flows = first;
        for (const [edits, type] of steps) {
          flows = edits.reduce(edited, flows);
          await (type === "restart" ? rig.restart({ flows }) : rig.redeploy({ flows }, type));
          seen.push([flows, look()]);
        }
      });
      for (const [flows, then] of seen) await withPanels(flows, (_, look) => assert.deepEqual(then, look()));
    }
    const steps = fc.array(step, { minLength: 1, maxLength: 8, size: "max" });
    return fc.assert(fc.asyncProperty(firstFlows, steps, check), { seed: 11, numRuns: 60 });
  });
});
