const assert = require("node:assert/strict");
const { litBounds } = require("#src/graphics/bitmap");
const { rigged, strip } = require("#test/flow-rig");

/** Sends each value to a node, and collects what `look` sees after it. */
async function after(rig, id, values, look) {
  const seen = [];
  for (const value of values) {
    assert.ifError(await rig.send(id, value));
    seen.push(look());
  }
  return seen;
}

describe("control nodes", () => {
  it(
    "clears a box, an area, a page and everything",
    rigged(async (rig) => {
      await rig.start();
      const boxes = [{ id: "named", ...strip(1) }, strip(2, 1), { ...strip(4, 2), page: "a" }, strip(8, 3)];
      for (const box of boxes) await rig.send("shape", "", box);
      const scopes = [
        { scope: "box", id: "named" },
        { scope: "area", top: 1, width: 1, height: 1 },
        { scope: "page", page: "A" },
        {},
      ];
      const lit = [];
      for (const scope of scopes) lit.push(await rig.send("clear", "", scope).then(() => rig.litPixels));
      assert.deepEqual(lit, [14, 12, 8, 0]);
    }),
  );

  it(
    "is not done with a clear or a command just because another one follows",
    rigged(async (rig) => {
      await rig.start();
      const receipts = [
        ...["a", "b"].map((id) => rig.post("clear", "", { scope: "box", id })),
        ...["D5 90", "invert"].map((value) => rig.post("command", value)),
        ...["reset", "on"].map((value) => rig.post("power", value)),
      ];
      const counts = () => receipts.map(({ doneCount }) => doneCount);
      assert.deepEqual(counts(), [0, 0, 0, 0, 0, 0]);
      await rig.wait(1000);
      assert.deepEqual(counts(), [1, 1, 1, 1, 1, 1]);
    }),
  );

  it(
    "sets the contrast",
    rigged(async (rig) => {
      await rig.start({ module: "ut-0206-p05" });
      assert.deepEqual(
        await after(rig, "contrast", [0, "40%", " 200\n", "Default"], () => rig.panel.contrast),
        [0, 102, 200, 0xcf],
      );
      await rig.send("contrast", 20, { scale: "percent" });
      assert.equal(rig.panel.contrast, 51);
    }),
  );

  it(
    "fades the contrast",
    rigged(async (rig) => {
      await rig.start({ display: { contrast: 0 } });
      rig.post("contrast", 200, { fadeMs: 2000 });
      await rig.wait(1000);
      assert.ok(Math.abs(rig.panel.contrast - 100) <= 7, String(rig.panel.contrast));
      await rig.wait(1100);
      assert.equal(rig.panel.contrast, 200);
    }),
  );

  it(
    "switches the power, and goes on drawing while it is off",
    rigged(async (rig) => {
      await rig.start();
      const values = ["Off\n", "ON", false, Buffer.from("1"), "toggle", "reset"];
      assert.deepEqual(await after(rig, "power", values, () => rig.panel.lit), [
        false,
        true,
        false,
        true,
        false,
        false,
      ]);
      await rig.send("shape", "", strip(3));
      assert.deepEqual([rig.panel.lit, rig.statuses.shape], [false, "oled.status.off"]);
      await rig.send("power", "on");
      assert.deepEqual([rig.litPixels, rig.statuses.shape], [3, "oled.status.ready"]);
      assert.deepEqual(rig.panel.faults, []);
    }),
  );

  it(
    "stays on for offAfterSeconds from the last on",
    rigged(async (rig) => {
      await rig.start({ nodes: { power: { offAfterSeconds: 10 } } });
      for (let press = 0; press < 2; press++) await rig.send("power", "on").then(() => rig.wait(9000));
      assert.equal(rig.panel.lit, true);
      await rig.wait(1100);
      assert.equal(rig.panel.lit, false);
    }),
  );

  it(
    "turns pages by message and by itself",
    rigged(async (rig) => {
      await rig.start({ display: { pages: "two, one" }, nodes: { page: { rotateSeconds: 5 } } });
      for (const [page, count] of [
        ["one", 1],
        ["two", 2],
        ["three", 3],
      ])
        await rig.send("shape", "", { page, ...strip(count) });
      const values = ["next", "NEXT", "next", "previous", "empty", " One "];
      assert.deepEqual(await after(rig, "page", values, () => rig.litPixels), [1, 3, 2, 3, 0, 1]);
      await rig.wait(5050);
      assert.equal(rig.litPixels, 3);
    }),
  );

  it(
    "inverts and blanks, through a refresh too",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("shape", "", strip(3));
      assert.deepEqual(
        await after(rig, "command", ["all-on", "all-off", "normal", "invert"], () => rig.litPixels),
        [8192, 0, 3, 8189],
      );
      await rig.wait(61_000);
      assert.equal(rig.litPixels, 8189);
    }),
  );
});

describe("burn-in care", () => {
  it(
    "dims, sleeps, and wakes only for a change that counts",
    rigged(async (rig) => {
      await rig.start({ display: { contrast: 200, dimAfterSeconds: 10, sleepAfterSeconds: 20 } });
      await rig.send("text", "a");
      await rig.wait(10_100);
      assert.deepEqual([rig.panel.lit, rig.panel.contrast], [true, 50]);
      await rig.send("text", "a");
      await rig.send("bar", 5, { wake: false });
      await rig.wait(10_000);
      assert.deepEqual([rig.panel.lit, rig.statuses.text], [false, "oled.status.asleep"]);
      await rig.send("text", "b");
      assert.deepEqual([rig.panel.lit, rig.panel.contrast], [true, 200]);
      await rig.wait(21_000);
      await rig.send("power", "toggle");
      assert.equal(rig.panel.lit, true);
    }),
  );

  it(
    "sleeps though a flow keeps clearing and drawing the same, or sending the same ticker",
    rigged(async (rig) => {
      const nodes = { text: { overflow: "scroll", top: 20, width: 30 }, shape: strip(3) };
      await rig.start({ display: { sleepAfterSeconds: 10 }, nodes });
      for (let second = 0; second < 15; second++) {
        rig.post("clear", "", { scope: "area", height: 1 });
        rig.post("shape");
        rig.post("text", "A line that is a good deal too long for its box");
        await rig.wait(1000);
        assert.equal(rig.panel.lit, second < 10, `second ${second}`);
      }
    }),
  );

  it(
    "wakes for a page that looks different",
    rigged(async (rig) => {
      await rig.start({ display: { sleepAfterSeconds: 10, pages: "a, b, c" } });
      await rig.send("shape", "", { page: "c" });
      await rig.wait(11_000);
      assert.deepEqual(await after(rig, "page", ["next", "next"], () => rig.panel.lit), [false, true]);
    }),
  );

  it(
    "orbits the picture by one pixel, and comes home",
    rigged(async (rig) => {
      await rig.start({ display: { pixelShiftSeconds: 10 } });
      await rig.send("shape", "", strip(1));
      const places = [];
      for (let step = 0; step < 4; step++) {
        await rig.wait(10_000);
        const { left, top } = litBounds(rig.panel.glass());
        places.push(`${left},${top}`);
      }
      assert.deepEqual(places, ["1,0", "1,1", "0,1", "0,0"]);
    }),
  );

  it(
    "keeps only the refresh's timer while idle, where there is no supply to watch",
    rigged(async (rig) => {
      await rig.start({ bus: { interface: "spi" } });
      await rig.send("text", "idle");
      const { bytes, blinks } = rig.panel;
      const began = rig.clock.now;
      await rig.clock.nextAsync();
      assert.ok(rig.clock.now - began > 59_000);
      await rig.wait(10);
      assert.ok(rig.panel.bytes - bytes > 1024);
      assert.equal(rig.panel.blinks, blinks);
    }),
  );
});
