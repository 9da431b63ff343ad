const assert = require("node:assert/strict");
const { strip, withRig } = require("#test/flow-rig");
const { HOME } = require("#test/menus");
const { toArt } = require("#test/picture");

/** The menu's first output goes to "out", and its second to the page node. */
function flow(menu, { nodes, ...more } = {}) {
  return { ...more, nodes: { menu: { items: HOME, wires: [["out"], ["page"]], ...menu }, ...nodes } };
}

/** Three pages, which light 1, 2 and 3 pixels. */
const PAGED = {
  display: { pages: "p1, p2, p3" },
  nodes: Object.fromEntries(
    [1, 2, 3].map((count) => [`p${count}`, { type: "oled-shape", page: `p${count}`, atStart: true, ...strip(count) }]),
  ),
};

/** A test with a running flow. `press` resolves to what has reached "out" from the menu or the page node. */
function scenario(title, options, test) {
  it(title, () =>
    withRig(async (rig) => {
      await rig.start(options);
      const press = async (keys, oled) => {
        rig.passed.length = 0;
        for (const key of keys.split(" ")) assert.ifError(await rig.send("menu", key, oled));
        await rig.wait(100);
        return rig.passed.map(({ topic, payload }) => (topic ? [topic, payload] : payload));
      };
      const set = (topic, payload) => rig.send("menu", payload, undefined, { topic });
      await test({ rig, press, set, glass: () => toArt(rig.panel.glass()) });
    }),
  );
}

describe("oled-menu", () => {
  scenario(
    "covers the panel while it is open, and leaves it the keys otherwise",
    flow({}, PAGED),
    async ({ rig, press }) => {
      assert.deepEqual([await press("right down"), rig.litPixels], [["right", "down"], 3]);
      assert.deepEqual(await press("select down up select"), [["lamp", true]]);
      assert.equal(rig.panel.glass().data[0], 0);
      assert.deepEqual([await press("back"), rig.litPixels], [[], 3]);
      assert.deepEqual([await press("back"), rig.litPixels], [["back"], 2]);
    },
  );

  scenario(
    "turns pages by itself if asked, and then passes no arrow on",
    flow({ turnPages: true }, PAGED),
    async ({ rig, press }) => {
      assert.deepEqual([await press("left"), rig.litPixels], [[], 3]);
      await press("select down right left close");
      assert.equal(rig.litPixels, 3);
    },
  );

  scenario(
    "closes 30 s after the last key, whatever values come, and drops an edit",
    flow(),
    async ({ rig, press, set }) => {
      await press("select down");
      await rig.wait(20_000);
      await press("select up");
      await rig.wait(29_000);
      await set("outside", 4);
      assert.notEqual(rig.litPixels, 0);
      await rig.wait(1100);
      assert.equal(rig.litPixels, 0);
      assert.deepEqual(await press("select down select up select"), [["level", 0.1]]);
    },
  );

  scenario(
    "shows a value that a message sets, and sends nothing",
    flow({ closeAfterSeconds: 0 }),
    async ({ rig, press, set, glass }) => {
      const before = glass();
      for (const [topic, payload] of [
        ["level", "0,5"],
        ["reboot", "echo"],
      ])
        assert.ifError(await set(topic, payload));
      assert.deepEqual(rig.passed, []);
      assert.notEqual(glass(), before);
      assert.deepEqual(await press("down select up select"), [["level", 0.6]]);
    },
  );

  scenario(
    "takes a key from MQTT, in any case and with any other topic",
    flow({ atStart: true }),
    async ({ rig, set }) => {
      await set("remote/key", Buffer.from(" SELECT\n"));
      assert.deepEqual(
        rig.passed.map(({ payload }) => payload),
        [true],
      );
    },
  );

  scenario(
    "changes nothing for an unknown key, a bad value or bad items",
    flow(),
    async ({ rig, press, set, glass }) => {
      await press("select down select up");
      const before = glass();
      assert.match((await rig.send("menu", "jump")).message, /^msg.payload is "jump". Use a key \(up, down/);
      assert.match((await set("level", 7)).message, /^msg.payload for "Level" is 7/);
      const items = [{ label: "A", icon: "mdi:no-such-thing" }];
      assert.match((await rig.send("menu", "open", { items })).message, /no-such-thing/);
      await rig.wait(100);
      assert.deepEqual([glass(), rig.passed], [before, []]);
      assert.deepEqual(await press("select"), [["level", 0.1]]);
    },
  );

  for (const rest of ["sleepAfterSeconds", "dimAfterSeconds"]) {
    scenario(
      `only wakes the panel after ${rest}`,
      flow({ closeAfterSeconds: 0 }, { display: { [rest]: 5 } }),
      async ({ rig, press }) => {
        await rig.wait(6000);
        assert.deepEqual(await press("select"), []);
        assert.notEqual(rig.litPixels, 0);
        assert.deepEqual(await press("select"), [["lamp", true]]);
      },
    );
  }

  scenario(
    "does not wake the panel by closing",
    flow({}, { ...PAGED, display: { sleepAfterSeconds: 20 } }),
    async ({ rig, press }) => {
      await press("select");
      await rig.wait(31_000);
      assert.equal(rig.display.status.state, "asleep");
    },
  );

  scenario("passes its keys on while the panel is off", flow({ atStart: true }, PAGED), async ({ rig, press }) => {
    await rig.send("power", "off");
    assert.deepEqual([await press("select"), rig.display.pages.current], [["select"], "p1"]);
  });

  scenario("is closed by a clear node", flow(), async ({ rig, press }) => {
    await press("select down");
    await rig.send("clear", "");
    assert.deepEqual(await press("down"), ["down"]);
    assert.deepEqual(await press("select select"), [["lamp", true]]);
  });

  scenario(
    "on a page, opens with select only there, and with open from anywhere",
    flow({ page: "p2" }, PAGED),
    async ({ rig, press }) => {
      assert.deepEqual([await press("select"), rig.litPixels], [["select"], 1]);
      assert.deepEqual(await press("open select"), [["lamp", true]]);
      assert.deepEqual([await press("back"), rig.litPixels], [[], 2]);
      assert.deepEqual(await press("select select"), [["lamp", false]]);
    },
  );

  scenario("keeps the items of msg.oled until it closes", flow(), async ({ press }) => {
    await press("open", { items: [{ label: "Yes" }, { label: "No" }] });
    assert.deepEqual(await press("down select"), [["No", true]]);
    assert.deepEqual(await press("close select select"), [["lamp", true]]);
  });

  scenario(
    "skips frames for a fast encoder, but no step",
    flow({ items: [{ type: "number", label: "N", max: 500 }] }),
    async ({ rig, press }) => {
      await press("select select");
      const before = rig.display.counters.frames;
      const receipts = [];
      for (let click = 0; click < 100; click++) {
        receipts.push(rig.post("menu", "next"));
        await rig.wait(8);
      }
      // 800 ms at 30 frames a second.
      const frames = rig.display.counters.frames - before;
      assert.ok(frames >= 20 && frames <= 25, `${frames} frames`);
      assert.deepEqual(await press("select"), [["N", 100]]);
      assert.ok(receipts.every(({ doneCount }) => doneCount === 1));
    },
  );

  scenario(
    "does not hold a key back for other changes to settle",
    flow({}, { display: { debounceMs: 200 } }),
    async ({ rig }) => {
      rig.post("menu", "select");
      await rig.wait(5);
      assert.notEqual(rig.litPixels, 0);
    },
  );

  scenario(
    "keeps values through a deploy that moves their items, unless they no longer fit",
    flow(),
    async ({ rig, press, set }) => {
      await press("select select");
      await set("level", 0.9);
      await rig.redeploy(flow({ items: [{ ...HOME[1], max: 0.5 }, HOME[0]] }));
      assert.equal(rig.litPixels, 0);
      assert.deepEqual(await press("select select up select down select"), [
        ["level", 0.1],
        ["lamp", false],
      ]);
    },
  );
});
