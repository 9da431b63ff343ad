const assert = require("node:assert/strict");
const sinon = require("sinon");
const helper = require("node-red-node-test-helper");
const { readSnapshot } = require("#scripts/snapshots");
const { litBounds } = require("#src/graphics/bitmap");
const { ImageWorker } = require("#src/images/worker/client");
const { rigged, strip } = require("#test/flow-rig");
const { toArt } = require("#test/picture");

const bar = { border: false, height: 1, width: 100 };

describe("an edited node", () => {
  it(
    "draws its last message as it came, whatever later nodes did to it",
    rigged(async (rig) => {
      const text = { template: "{{room.name}} {{value}}" };
      await rig.start({ nodes: { text } });
      await rig.send("text", ["one"], undefined, { room: { name: "Hall" } });
      const expected = toArt(rig.panel.glass());
      rig.passed[0].payload.push("two");
      rig.passed[0].room.name = "Attic";
      await rig.redeploy({ nodes: { text: { ...text, layer: 1 } } }, "nodes");
      assert.equal(toArt(rig.panel.glass()), expected);
    }),
  );

  it(
    "lets the edit win over the message's setting, but leaves its boxes in their places",
    rigged(async (rig) => {
      await rig.start({ nodes: { shape: strip(1) } });
      for (const top of [2, 4]) await rig.send("shape", "", { top, width: 9, height: 2 });
      await rig.redeploy({ nodes: { shape: strip(3, 30) } }, "nodes");
      assert.deepEqual(litBounds(rig.panel.glass()), { left: 0, top: 2, width: 3, height: 4 });
    }),
  );

  it(
    "keeps its value or series when the last message has nothing for its new property",
    rigged(async (rig) => {
      const chart = { top: 10, width: 8, height: 1 };
      await rig.start({ nodes: { bar, chart } });
      await rig.send("bar", 40);
      await rig.send("chart", 1, undefined, { reading: 1 });
      const edit = { property: "reading" };
      await rig.redeploy({ nodes: { bar: { ...bar, ...edit, top: 2 }, chart: { ...chart, ...edit } } }, "nodes");
      assert.deepEqual([rig.litPixels, litBounds(rig.panel.glass()).top, rig.caught], [40 + 1, 2, []]);
    }),
  );

  it(
    "takes back what it drew at start when it no longer does",
    rigged(async (rig) => {
      await rig.start({ nodes: { shape: { ...strip(3), atStart: true } } });
      await rig.redeploy({ nodes: { shape: strip(3) } }, "nodes");
      assert.equal(rig.litPixels, 0);
    }),
  );

  it(
    "inherits nothing from a node of another type that had its id",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("text", "old");
      await rig.send("power", "off");
      await rig.redeploy({ nodes: { text: { type: "oled-chart" }, power: { type: "oled-text" } } });
      assert.deepEqual([rig.panel.lit, rig.litPixels, rig.caught], [true, 0, []]);
    }),
  );
});

describe("a deploy during a decode", () => {
  let decodes;
  beforeEach(() => {
    decodes = [];
    sinon.stub(ImageWorker.prototype, "run").callsFake(({ source }) => {
      const bitmap = {
        width: source.pixels.width - 200,
        height: 1,
        data: new Uint8Array(source.pixels.width - 200).fill(255),
      };
      return new Promise((resolve) => decodes.push(() => resolve([{ left: 0, top: 0, bitmap, delayMs: 0 }])));
    });
  });
  afterEach(() => sinon.restore());

  /** Large enough for the decoder, whose stand-in makes a strip of `length` pixels of it. */
  const picture = (length) => ({ width: 200 + length, height: 200, data: Buffer.alloc((200 + length) * 200) });
  async function finishDecodes(rig) {
    while (decodes.length > 0) await rig.wait(100, decodes.shift()());
  }

  const edits = [
    ["moves the node", { nodes: { image: { top: 9 } } }, { left: 0, top: 9, width: 5, height: 1 }],
    ["turns the display", { display: { rotation: 90 } }, { left: 127, top: 0, width: 1, height: 5 }],
  ];
  for (const [what, edit, expected] of edits) {
    it(
      `that ${what} shows the newest picture, with the new settings`,
      rigged(async (rig) => {
        await rig.start();
        rig.post("image", picture(2));
        await finishDecodes(rig);
        const receipt = rig.post("image", picture(5));
        await rig.redeploy(edit, "nodes");
        await finishDecodes(rig);
        assert.deepEqual([litBounds(rig.panel.glass()), receipt.doneCount, rig.caught], [expected, 1, []]);
      }),
    );
  }
});

describe("a value that is read late", () => {
  const nodes = { bar: { ...bar, propertyType: "flow", property: "level" } };
  function slowStore() {
    const answers = [];
    const get = (_key, _store, callback) => answers.push((value) => callback(null, value));
    helper.getNode("bar").context = () => ({ flow: { get } });
    return answers;
  }

  it(
    "is not drawn over a newer one",
    rigged(async (rig) => {
      await rig.start({ nodes });
      const answers = slowStore();
      for (const payload of ["first", "second"]) rig.post("bar", payload);
      answers[1](20);
      answers[0](10);
      await rig.wait(100);
      assert.deepEqual([rig.litPixels, ...rig.passed.map(({ payload }) => payload)], [20, "first", "second"]);
    }),
  );

  it(
    "is not drawn by a node that was deleted meanwhile",
    rigged(async (rig) => {
      await rig.start({ nodes });
      const answers = slowStore();
      const receipt = rig.post("bar");
      await rig.redeploy({ nodes: { bar: null } }, "nodes");
      answers[0](10);
      await rig.wait(100);
      assert.deepEqual([rig.litPixels, receipt.doneCount], [0, 1]);
    }),
  );
});

describe("snapshots of each change", () => {
  it(
    "begin with all that is drawn at start, and show only what a flush has sent",
    rigged(async (rig) => {
      const late = { type: "oled-shape", ...strip(3), atStart: true, wires: [] };
      await rig.start({ nodes: { late, shape: { wires: [] }, snapshot: { onChange: true } } });
      const widthIn = async (index) => {
        while (rig.passed.length <= index) await rig.wait(0);
        return litBounds(readSnapshot(rig.passed[index].payload)).width;
      };
      assert.equal(await widthIn(0), 3);
      rig.post("shape", "", strip(4));
      await rig.clock.tickAsync(10);
      rig.post("shape", "", strip(50));
      assert.equal(await widthIn(1), 4);
      await rig.wait(0);
      await rig.send("shape", "", strip(5));
      assert.equal(await widthIn(2), 5);
    }),
  );
});
