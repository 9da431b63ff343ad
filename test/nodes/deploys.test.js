const assert = require("node:assert/strict");
const { events } = require("node-red");
const { litBounds } = require("#src/graphics/bitmap");
const { rigged, strip } = require("#test/flow-rig");
const { toArt } = require("#test/picture");

const bar = { border: false, height: 1, width: 100 };

describe("deploys", () => {
  for (const type of ["full", "flows", "nodes"]) {
    it(
      `${type}: keeps the state, redraws an edited node, and drops deleted and disabled ones`,
      rigged(async (rig) => {
        const chart = { top: 10, width: 8, height: 1 };
        await rig.start({ nodes: { bar, chart, shape: strip(5, 20), text: { top: 30 } } });
        for (const message of [["bar", 40], ["chart", [1, 1, 1]], ["shape"], ["text", "gone"], ["contrast", 9]])
          await rig.send(...message);
        await rig.redeploy(
          { nodes: { bar: { ...bar, top: 2, max: 200 }, chart, shape: null, text: { d: true } } },
          type,
        );
        await rig.send("chart", 1);
        assert.deepEqual([rig.litPixels, litBounds(rig.panel.glass()).top, rig.panel.contrast], [20 + 4, 2, 9]);
        assert.deepEqual([rig.panel.blinks, rig.panel.faults], [type === "full" ? 1 : 0, []]);
      }),
    );
  }

  it(
    "fills an edited template from the last message, and reads an edited property from it",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("text", "Hall 5");
      const expected = toArt(rig.panel.glass());
      await rig.send("text", 5, undefined, { topic: "Hall", note: "Hall 5" });
      for (const text of [{ template: "{{topic}} {{value}}" }, { property: "note" }]) {
        await rig.redeploy({ nodes: { text } }, "nodes");
        assert.equal(toArt(rig.panel.glass()), expected);
      }
    }),
  );

  it(
    "draws everything again for a new rotation, and takes the picture along to a real bus",
    rigged(async (rig) => {
      const nodes = { bar: { border: false, height: 1 } };
      await rig.start({ bus: null, nodes });
      await rig.send("bar", 50);
      rig.panel = rig.hardware.attach("ssd1306-128x64", {});
      await rig.redeploy({ display: { rotation: "90" }, nodes }, "nodes");
      assert.deepEqual(litBounds(rig.panel.glass()), { left: 127, top: 0, width: 1, height: 32 });
    }),
  );

  it(
    "keeps a message's value over atStart, and an edited constant over the old one",
    rigged(async (rig) => {
      const constant = (property) => ({ nodes: { bar: { ...bar, atStart: true, propertyType: "num", property } } });
      await rig.start(constant("10"));
      await rig.redeploy(constant("20,4"));
      assert.equal(rig.litPixels, 20);
      await rig.send("bar", "", { width: 50 });
      await rig.redeploy(constant("20,4"));
      assert.equal(rig.litPixels, 10);
    }),
  );

  it(
    "lets an edited setting win, and forgets what a deleted node had set",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("contrast", 9);
      await rig.send("power", "off");
      await rig.redeploy({ display: { contrast: 77 } });
      assert.equal(rig.panel.lit, false);
      await rig.redeploy({ display: { contrast: 77 }, nodes: { power: null } }, "nodes");
      assert.deepEqual([rig.panel.lit, rig.panel.contrast], [true, 77]);
    }),
  );

  it(
    "draws messages that come as the flows stop, and before they have started",
    rigged(async (rig) => {
      await rig.start({ nodes: { bar, shape: strip(1, 5) } });
      const receipts = [];
      events.once("flows:stopping", () => receipts.push(rig.post("bar", 40)));
      events.prependOnceListener("flows:started", () => receipts.push(rig.post("shape", "", { width: 3 })));
      await rig.redeploy({ nodes: { bar: { ...bar, max: 200 }, shape: { ...strip(2, 5), atStart: true } } });
      assert.deepEqual([rig.litPixels, ...receipts.map(({ doneCount }) => doneCount)], [20 + 3, 1, 1]);
    }),
  );

  it(
    "carries a lifetime across a deploy",
    rigged(async (rig) => {
      await rig.start({ nodes: { shape: { ...strip(1), lifetimeSeconds: 5 } } });
      await rig.send("shape");
      await rig.wait(3000);
      await rig.redeploy({ nodes: { shape: { ...strip(2), lifetimeSeconds: 5 } } });
      assert.equal(rig.litPixels, 2);
      await rig.wait(2000);
      assert.equal(rig.litPixels, 0);
    }),
  );

  for (const onStop of ["off", "keep"]) {
    it(
      `onStop ${onStop}: stops with no timer left and nothing written afterwards`,
      rigged(async (rig) => {
        const display = { onStop, pixelShiftSeconds: 5, dimAfterSeconds: 50 };
        await rig.start({ bus: { resetPin: 25, vccPin: 23 }, display, nodes: { page: { rotateSeconds: 1 } } });
        rig.post("shape", "", { ...strip(3), lifetimeSeconds: 99 });
        await rig.stop();
        const { bytes } = rig.panel;
        assert.equal(rig.clock.countTimers(), 0);
        await rig.wait(100_000);
        assert.deepEqual([rig.panel.bytes, rig.litPixels, rig.panel.faults], [bytes, onStop === "keep" ? 3 : 0, []]);
      }),
    );
  }
});

describe("display nodes that name one panel", () => {
  const twin = (settings, module) => ({
    nodes: { shape: { ...strip(3), atStart: true }, bar: { ...bar, top: 5, display: "twin" } },
    extra: [
      { id: "bus2", type: "oled-bus", address: "78" },
      { id: "profile2", type: "oled-profile", module },
      { id: "twin", type: "oled-display", bus: "bus2", profile: "profile2", ...settings },
    ],
  });

  it(
    "share it, with the first one's settings and one warning",
    rigged(async (rig) => {
      await rig.start(twin({ rotation: 180 }));
      await rig.send("bar", 10);
      assert.deepEqual([rig.litPixels, litBounds(rig.panel.glass()).top], [13, 0]);
      assert.deepEqual(
        rig.logged("twin").map((line) => /with other settings/.test(line)),
        [true],
      );
    }),
  );

  it(
    "hand it over when the first one goes",
    rigged(async (rig) => {
      await rig.start(twin({ rotation: 180 }));
      await rig.send("bar", 10);
      await rig.redeploy({ ...twin({ rotation: 180 }), display: { d: true } }, "nodes");
      assert.deepEqual(litBounds(rig.panel.glass()), { left: 118, top: 58, width: 10, height: 1 });
    }),
  );

  it(
    "are an error with another module",
    rigged(async (rig) => {
      await rig.start(twin({}, "sh1106-128x64"));
      assert.match((await rig.send("bar", 10)).message, /already uses the panel on .*as another module/);
      assert.equal(rig.litPixels, 3);
    }),
  );
});
