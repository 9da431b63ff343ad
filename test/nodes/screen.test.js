const assert = require("node:assert/strict");
const sinon = require("sinon");
const { crop } = require("#src/graphics/bitmap");
const { rigged } = require("#test/flow-rig");
const { toArt } = require("#test/picture");

const withItems = (items, more) => ({ nodes: { screen: { type: "oled-screen", items, ...more } } });
/** A bar that lights as many pixels of its row as its value says. */
const meter = (top, more) => ({ type: "bar", top, width: 100, height: 1, border: false, ...more });
const litInRows = (rig, count) =>
  Array.from(
    { length: count },
    (_, top) => crop(rig.panel.glass(), { left: 0, top, width: 128, height: 1 }).data.filter(Boolean).length,
  );
const art = (rig) => toArt(rig.panel.glass());

describe("a screen", () => {
  for (const [type, payload, settings] of [
    ["text", 21.57, { decimals: 1, template: "{{value}} °C", size: "fit" }],
    ["image", "mdi:home", { fit: "contain" }],
    ["bar", 40, { style: "gauge", label: "{{value}}%" }],
    ["chart", [1, 3, 2], { points: 3, axis: true }],
    ["shape", "", { shape: "ellipse" }],
    ["qr", "hello", {}],
    ["readings", { a: 1, b: 2 }, {}],
  ]) {
    it(
      `draws an item of type ${type} as that node does`,
      rigged(async (rig) => {
        const all = { left: 7, top: 3, width: 90, height: 50, ...settings };
        await rig.start({ nodes: { [type]: { type: `oled-${type}`, ...all } } });
        assert.ifError(await rig.send(type, payload));
        const alone = art(rig);
        await rig.redeploy({
          nodes: { [type]: null, screen: { type: "oled-screen", items: JSON.stringify([{ type, ...all }]) } },
        });
        assert.ifError(await rig.send("screen", payload));
        assert.match(alone, /#/);
        assert.equal(art(rig), alone);
      }),
    );
  }

  it(
    "updates the items whose topic and field a message has, from JSON text too",
    rigged(async (rig) => {
      await rig.start(
        withItems([
          meter(0, { property: "payload.a" }),
          meter(1, { property: "payload.b.c" }),
          meter(2, { topic: "x/+/y" }),
        ]),
      );
      await rig.send("screen", '{"a": 10, "b": {"c": 20}}');
      await rig.send("screen", 30, undefined, { topic: "x/1/y" });
      await rig.send("screen", Buffer.from('{"a": 11}'), undefined, { topic: "other" });
      assert.deepEqual(litInRows(rig, 3), [11, 20, 30]);
      assert.deepEqual([rig.caught, rig.passed.length], [[], 3]);
    }),
  );

  it(
    "draws constants and shapes at start, the later on top",
    rigged(async (rig) => {
      await rig.start(
        withItems([
          meter(0, { propertyType: "num", property: "50" }),
          { type: "shape", fill: true, color: "black", width: 20 },
        ]),
      );
      assert.deepEqual(litInRows(rig, 1), [30]);
    }),
  );

  it(
    "keeps an item with a bad value as it was, updates the rest, and names it in one error",
    rigged(async (rig) => {
      await rig.start(
        withItems([meter(0, { property: "payload.a" }), meter(1, { property: "payload.b", name: "Tank" })]),
      );
      await rig.send("screen", { a: 1, b: 2 });
      await rig.send("screen", { a: 5, b: "full" });
      await rig.wait(100);
      assert.deepEqual(litInRows(rig, 2), [5, 2]);
      assert.equal(rig.caught.length, 1);
      assert.match(rig.caught[0], /Item 2 \(bar "Tank"\): msg\.payload\.b is "full"/);
    }),
  );

  it(
    "runs its good items beside one with a bad setting",
    rigged(async (rig) => {
      await rig.start(withItems([{ type: "dial" }, meter(0)]));
      await rig.send("screen", 9);
      assert.deepEqual(litInRows(rig, 1), [9]);
      assert.match([...rig.caught, ...rig.logged("screen")].join(), /Item 1 \(dial\): type is "dial"/);
    }),
  );

  it(
    "puts a message on the glass in one go, a slow picture included",
    rigged(async (rig) => {
      await rig.start(
        withItems([
          meter(0, { property: "payload.a" }),
          { type: "image", property: "payload.b", top: 8, width: 8, height: 8 },
        ]),
      );
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="#fff"/></svg>';
      const receipt = rig.post("screen", { a: 10, b: svg });
      const seen = new Set();
      while (receipt.doneCount === 0) {
        await rig.wait(rig.clock.now < 600 ? 5 : 0);
        seen.add(rig.litPixels);
        if (rig.passed.length > 0) await rig.finished(receipt);
      }
      assert.deepEqual([...seen.add(rig.litPixels)].filter(Boolean), [74]);
    }),
  );

  it(
    "keeps what items show through an edit, drops removed ones, and gives new ones the last message",
    rigged(async (rig) => {
      const [a, b, c] = ["a", "b", "c"].map((name, top) => meter(top, { property: `payload.${name}` }));
      await rig.start(withItems([a, b]));
      await rig.send("screen", { a: 1, b: 2, c: 3 });
      await rig.redeploy(withItems([c, { ...a, top: 3 }]), "nodes");
      assert.deepEqual(litInRows(rig, 4), [0, 0, 3, 1]);
    }),
  );

  it(
    "takes a layout from a message, until a deploy edits its own",
    rigged(async (rig) => {
      await rig.start(withItems([meter(0)]));
      await rig.send("screen", 5);
      await rig.send("screen", 7, { items: JSON.stringify([meter(1)]) });
      await rig.redeploy(withItems([meter(0)]));
      await rig.send("screen", 8);
      assert.deepEqual(litInRows(rig, 3), [0, 8, 0]);
      await rig.redeploy(withItems([meter(2)]));
      await rig.send("screen", 9);
      assert.deepEqual(litInRows(rig, 3), [0, 0, 9]);
    }),
  );

  it(
    "lets no message's items read the environment or the context, or run an expression",
    rigged(async (rig) => {
      await rig.start(withItems([meter(0)]));
      await rig.send("screen", 5);
      for (const propertyType of ["env", "flow", "global", "jsonata", " ENV "]) {
        const error = await rig.send("screen", 1, { items: [{ type: "text", propertyType, property: "HOME" }] });
        assert.match(error.message, /Item 1 \(text\): propertyType .*msg, date or a constant/);
      }
      assert.deepEqual(litInRows(rig, 1), [5]);

      sinon.stub(process, "env").value({ ...process.env, SECRET: "50" });
      const error = await rig
        .send("screen", 1, { items: [meter(0, { propertyType: "str", property: "${SECRET}" })] })
        .finally(() => sinon.restore());
      assert.match(error.message, /Item 1 \(bar\): property/);
      assert.deepEqual(litInRows(rig, 1), [5]);
    }),
  );

  it(
    "refuses more than 128 items",
    rigged(async (rig) => {
      await rig.start(withItems([]));
      assert.match(String(await rig.send("screen", 1, { items: Array(129).fill(meter(0)) })), /past the limit of 128/);
    }),
  );
});
