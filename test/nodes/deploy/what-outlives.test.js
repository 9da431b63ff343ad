const assert = require("node:assert/strict");
const { live } = require("#nodes/admin/live");
const { litBounds } = require("#src/graphics/bitmap");
const { flowOf, rigged, strip } = require("#test/flow-rig");

const bar = { border: false, height: 1, width: 100 };
const chart = { top: 10, height: 1 };
const ones = (count) => new Array(count).fill(1);

function withVariables(variables, options) {
  const env = Object.entries(variables).map(([name, value]) => ({ name, value, type: "str" }));
  return { flows: flowOf(options).map((node) => (node.type === "tab" ? { ...node, env } : node)) };
}

describe("what is drawn on deploy", () => {
  for (const type of ["full", "flows", "nodes"]) {
    it(
      `${type}: shows a variable's new value, though a message came between`,
      rigged(async (rig) => {
        const nodes = { bar: { ...bar, atStart: true, propertyType: "env", property: "LEVEL" } };
        await rig.start(withVariables({ LEVEL: "20" }, { nodes }));
        await rig.send("bar");
        await rig.redeploy(withVariables({ LEVEL: "70" }, { nodes }), type);
        assert.equal(rig.litPixels, 70);
      }),
    );
  }

  it(
    "returns after its lifetime has ended, when its node starts again",
    rigged(async (rig) => {
      const nodes = { shape: { ...strip(4), atStart: true, lifetimeSeconds: 2 } };
      await rig.start({ nodes });
      await rig.wait(3000);
      await rig.redeploy({ nodes: { ...nodes, bar } }, "nodes");
      assert.equal(rig.litPixels, 0);
      await rig.redeploy({ nodes });
      assert.equal(rig.litPixels, 4);
      await rig.wait(2000);
      assert.equal(rig.litPixels, 0);
    }),
  );

  it(
    "gives the reason in the log and the sidebar when a variable is not set",
    rigged(async (rig) => {
      await rig.start({ nodes: { text: { size: "${OLED_NO_SIZE}", atStart: true, name: "Title" } } });
      const { broken } = await rig.until(live(rig.runtime.deployment, []));
      assert.match(rig.logged("text").join(), /^size needs the environment variable OLED_NO_SIZE/);
      assert.deepEqual(
        broken.map(({ name, error }) => [name, error]),
        [["Title", rig.logged("text").join()]],
      );
    }),
  );
});

describe("a node's boxes", () => {
  it(
    "go when an edit breaks a setting, and leave the others",
    rigged(async (rig) => {
      const shape = { ...strip(3, 9), atStart: true };
      await rig.start({ nodes: { bar, shape } });
      await rig.send("bar", 40);
      await rig.send("bar", 20, { top: 5 });
      await rig.redeploy({ nodes: { bar: { ...bar, max: "plenty" }, shape } }, "nodes");
      assert.equal(rig.litPixels, 3);
    }),
  );

  it(
    "do not return with a node that was deleted and is put back",
    rigged(async (rig) => {
      await rig.start({ nodes: { bar } });
      await rig.send("bar", 40);
      await rig.redeploy({ nodes: { bar: null } }, "nodes");
      await rig.redeploy({ nodes: { bar } }, "nodes");
      assert.equal(rig.litPixels, 0);
    }),
  );
});

describe("a box that a message placed", () => {
  it(
    "stays on its page when the node's own page is edited",
    rigged(async (rig) => {
      const flows = (page) => ({ display: { pages: "a, b, c" }, nodes: { shape: { ...strip(3), page } } });
      await rig.start(flows("b"));
      await rig.send("shape", "", { page: "a" });
      await rig.redeploy(flows("c"), "nodes");
      assert.equal(rig.litPixels, 3);
      await rig.send("page", "c");
      assert.equal(rig.litPixels, 0);
    }),
  );

  it(
    "in percent is still the one that the next message replaces, after a rotation",
    rigged(async (rig) => {
      const nodes = { shape: strip(9) };
      const place = { left: "50%", top: "25%" };
      await rig.start({ nodes });
      await rig.send("shape", "", place);
      await rig.redeploy({ nodes, display: { rotation: 90 } }, "nodes");
      await rig.send("shape", "", { ...place, width: 2 });
      await rig.redeploy({ nodes, display: { rotation: 90 } });
      assert.deepEqual([rig.litPixels, rig.display.view().boxes.length], [2, 1]);
    }),
  );
});

describe("drawing again after an edit", () => {
  it(
    "does not wake the panel",
    rigged(async (rig) => {
      const flows = (width) => ({ display: { sleepAfterSeconds: 5 }, nodes: { shape: strip(width) } });
      await rig.start(flows(3));
      await rig.send("shape");
      await rig.wait(6000);
      await rig.redeploy(flows(8), "nodes");
      assert.equal(rig.panel.lit, false);
      await rig.send("power", "on");
      assert.equal(rig.litPixels, 8);
    }),
  );

  it(
    "has the whole of a long value",
    rigged(async (rig) => {
      await rig.start({ nodes: { text: { template: "-" } } });
      await rig.send("text", "word ".repeat(1900));
      await rig.redeploy({ nodes: { text: { template: "{{value}}" } } }, "nodes");
      assert.ok(litBounds(rig.panel.glass()).height > 48);
    }),
  );
});

describe("a chart's series", () => {
  it(
    "in a named box is carried on by another chart node",
    rigged(async (rig) => {
      await rig.start({ nodes: { chart, other: { type: "oled-chart", ...chart } } });
      await rig.send("chart", ones(20), { id: "trend" });
      await rig.send("other", 1, { id: "trend" });
      assert.equal(rig.litPixels, 21);
    }),
  );

  for (const oled of [{ width: 10 }, { points: 10 }]) {
    it(
      `is whole after one message with ${JSON.stringify(oled)}`,
      rigged(async (rig) => {
        await rig.start({ nodes: { chart } });
        await rig.send("chart", ones(60));
        await rig.send("chart", 1, oled);
        await rig.send("chart", 1);
        assert.equal(rig.litPixels, 62);
      }),
    );
  }

  it(
    "follows its virtual display onto a panel that another shares",
    rigged(async (rig) => {
      const flows = (bus) => ({
        nodes: { bar, chart: { ...chart, display: "moved" } },
        extra: [{ id: "moved", type: "oled-display", bus }],
      });
      await rig.start(flows(""));
      await rig.send("bar", 5);
      await rig.send("chart", ones(30));
      await rig.redeploy(flows("bus"), "nodes");
      assert.equal(rig.litPixels, 5 + 30);
      await rig.send("chart", 1);
      assert.equal(rig.litPixels, 5 + 31);
    }),
  );
});

describe("a panel", () => {
  for (const gone of ["display", "twin"]) {
    it(
      `that two nodes share stays lit, without a blink, when "${gone}" is deleted`,
      rigged(async (rig) => {
        const flows = flowOf({
          nodes: { bar: { ...bar, display: gone === "twin" ? "display" : "twin" }, shape: { display: gone } },
          extra: [{ id: "twin", type: "oled-display", bus: "bus" }],
        });
        await rig.start({ flows });
        await rig.send("bar", 10);
        await rig.redeploy({ flows: flows.filter(({ id }) => id !== gone) }, "nodes");
        await rig.send("bar", 20);
        assert.deepEqual([rig.litPixels, rig.panel.blinks], [20, 0]);
      }),
    );
  }

  it(
    "has its contrast again when a broken setting is mended",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("contrast", 9);
      for (const rotation of ["askew", 0]) await rig.redeploy({ display: { rotation } }, "nodes");
      assert.deepEqual([rig.panel.lit, rig.panel.contrast], [true, 9]);
    }),
  );

  it(
    "that is refused to a node is so in the log once, however many deploys leave that node alone",
    rigged(async (rig) => {
      const extra = [
        { id: "other", type: "oled-profile", module: "sh1106-128x64" },
        { id: "twin", type: "oled-display", bus: "bus", profile: "other" },
      ];
      await rig.start({ extra });
      for (const top of [1, 2]) await rig.redeploy({ extra, nodes: { bar: { top } } }, "nodes");
      assert.equal(rig.logged("twin").length, 1);
    }),
  );

  const edits = [
    ["sleepAfterSeconds", ({ lit }) => !lit],
    ["dimAfterSeconds", ({ contrast }) => contrast === 50],
  ];
  for (const [setting, isResting] of edits) {
    it(
      `follows an edited ${setting}, with no message`,
      rigged(async (rig) => {
        const after = (seconds) => ({ display: { contrast: 200, [setting]: seconds } });
        await rig.start(after(600));
        await rig.redeploy(after(5), "nodes");
        assert.equal(isResting(rig.panel), false);
        await rig.wait(6000);
        assert.equal(isResting(rig.panel), true);
        await rig.redeploy(after(0), "nodes");
        await rig.wait(700_000);
        assert.equal(isResting(rig.panel), false);
      }),
    );
  }

  it(
    "keeps its boxes in their order when an edit draws the lower one again",
    rigged(async (rig) => {
      const nodes = (width) => ({ shape: strip(width), cover: { type: "oled-shape", ...strip(4), color: "black" } });
      await rig.start({ nodes: nodes(6) });
      for (const id of ["shape", "cover"]) await rig.send(id);
      await rig.redeploy({ nodes: nodes(9) }, "nodes");
      assert.deepEqual(litBounds(rig.panel.glass()), { left: 4, top: 0, width: 5, height: 1 });
    }),
  );
});
