const assert = require("node:assert/strict");
const sinon = require("sinon");
const { SystemMonitor } = require("#src/system/figures");
const { rigged, strip, withRig } = require("#test/flow-rig");
const { toArt } = require("#test/picture");
const { TrialBox } = require("#test/widgets");

const art = (rig) => toArt(rig.panel.glass());
const written = (text) => new TrialBox("text").send(text).art();
const CLOCK = { propertyType: "date", dateFormat: "HH:mm", timeZone: "UTC" };

describe("a clock", () => {
  it(
    "needs no message, turns on the minute, and is right within a minute of a jump",
    rigged(async (rig) => {
      rig.clock.setSystemTime(Date.UTC(2025, 0, 1, 9, 59, 50));
      await rig.start({ nodes: { text: CLOCK } });
      await rig.wait(9400);
      assert.equal(art(rig), written("09:59"));
      await rig.wait(200);
      assert.equal(art(rig), written("10:00"));
      rig.clock.setSystemTime(Date.UTC(2025, 5, 1, 17, 30, 10));
      await rig.wait(60_000);
      assert.equal(art(rig), written("17:31"));
    }),
  );

  it(
    "lets the display fall asleep, as blinking does",
    rigged(async (rig) => {
      const shape = { blink: true, atStart: true, top: 40 };
      await rig.start({ display: { sleepAfterSeconds: 5 }, nodes: { text: { ...CLOCK, dateFormat: "ss" }, shape } });
      assert.ok(rig.litPixels > 0);
      await rig.wait(8200);
      assert.equal(rig.litPixels, 0);
    }),
  );
});

describe("the system node", () => {
  afterEach(() => sinon.restore());

  it(
    "sends its figures and their units at start and at each interval",
    rigged(async (rig) => {
      sinon.stub(SystemMonitor.prototype, "read").resolves({ cpu: 7 });
      await rig.start({ nodes: { system: { type: "oled-system", intervalSeconds: 5, wires: [["text"]] } } });
      await rig.wait(10_000);
      assert.deepEqual(
        rig.passed.map(({ payload, units }) => `${payload.cpu} ${units.cpu}`),
        ["7 %", "7 %", "7 %"],
      );
    }),
  );
});

describe("a chart's series in the context", () => {
  const nodes = { chart: { points: 3 } };
  /** Node-RED's memory store ends with the test, so this stands in for a store on disk. */
  async function startWith(rig, stored) {
    const Node = require("@node-red/runtime/lib/nodes/Node");
    const disk = { oled: stored };
    sinon.stub(Node.prototype, "context").returns({
      get: (key, then) => setTimeout(then, 50, null, disk[key]),
      set: (key, value, then) => ((disk[key] = JSON.parse(JSON.stringify(value))), then()),
    });
    await rig.start({ nodes });
    return disk;
  }
  const chartOf = (values) => new TrialBox("chart", nodes.chart).send(values).art();
  afterEach(() => sinon.restore());

  it("outlives a restart", async () => {
    let disk;
    await withRig(async (rig) => {
      disk = await startWith(rig);
      for (const value of [1, 5]) await rig.send("chart", value);
    });
    sinon.restore();
    await withRig(async (rig) => {
      await startWith(rig, disk.oled);
      assert.equal(art(rig), chartOf([1, 5]));
      await rig.send("chart", 2);
      assert.equal(art(rig), chartOf([1, 5, 2]));
    });
  });

  it(
    "is read in format 1",
    rigged(async (rig) => {
      const series = [
        {
          topic: "",
          samples: [0, 4, 1, 1, 1, 1],
          hasTimes: false,
          isLive: true,
        },
      ];
      await startWith(rig, { format: 1, parts: { series: { chart: { series, capacity: 128 } } } });
      assert.equal(art(rig), chartOf([4, 1]));
    }),
  );

  for (const stored of ["text", { format: 99, parts: {} }, { format: 1, parts: { series: { a: { series: 3 } } } }]) {
    it(
      `starts afresh, and says so, from ${JSON.stringify(stored)}`,
      rigged(async (rig) => {
        await startWith(rig, stored);
        assert.match([...rig.caught, ...rig.logged("chart")].join(), /context holds a damaged/);
        assert.ifError(await rig.send("chart", [1, 2]));
        assert.equal(art(rig), chartOf([1, 2]));
      }),
    );
  }
});

describe("turning pages", () => {
  const onPages = (page, pages = "one, two, three") => ({
    display: { pages },
    nodes: {
      page,
      shape: { ...strip(1), page: "one", atStart: true },
      third: { type: "oled-shape", ...strip(3), page: "three", atStart: true },
    },
  });
  async function litAfter(rig, ...payloads) {
    const seen = [];
    for (const payload of payloads) {
      assert.ifError(await rig.send("page", payload));
      seen.push(rig.litPixels);
    }
    return seen;
  }

  it(
    "takes arrows, and skips empty pages only if told to",
    rigged(async (rig) => {
      await rig.start(onPages({}));
      assert.deepEqual(await litAfter(rig, "down", "RIGHT", "up", "left"), [0, 3, 0, 1]);
      await rig.redeploy(onPages({ skipEmpty: true }));
      assert.deepEqual(await litAfter(rig, "next", "next", "previous"), [3, 1, 3]);
    }),
  );

  it(
    "pauses and resumes its rotation, unless a page has that name",
    rigged(async (rig) => {
      await rig.start(onPages({ rotateSeconds: 10, skipEmpty: true }));
      await rig.send("page", "pause");
      await rig.wait(11_000);
      assert.equal(rig.litPixels, 1);
      await rig.send("page", "resume");
      await rig.wait(11_000);
      assert.equal(rig.litPixels, 3);
      await rig.redeploy(onPages({}, "one, pause, three"));
      assert.deepEqual(await litAfter(rig, "pause"), [0]);
    }),
  );

  it(
    "turns once for a button's press and release",
    rigged(async (rig) => {
      await rig.start(onPages({ property: "next", propertyType: "str", button: "low", skipEmpty: true }));
      assert.deepEqual(await litAfter(rig, 0, 1, "0", "1"), [3, 3, 1, 1]);
    }),
  );

  it(
    "says in the status that no page has a name",
    rigged(async (rig) => {
      await rig.start(onPages({}));
      await rig.send("page", "for");
      await rig.wait(1500);
      assert.match(rig.statuses.page, /no.such.page/i);
    }),
  );
});

describe("a node that has nothing to show yet", () => {
  it(
    "says so, until it has",
    rigged(async (rig) => {
      const nodes = {
        readings: {},
        screen: {
          type: "oled-screen",
          items: [
            { type: "bar", height: 1 },
            { type: "shape", width: 1, height: 1 },
          ],
        },
        menu: { items: [{ label: "A" }] },
      };
      const says = async () => (
        await rig.wait(1500),
        Object.keys(nodes).map((id) => rig.statuses[id].replace(/.*\./, ""))
      );
      await rig.start({ nodes });
      assert.deepEqual(await says(), ["waiting", "waiting", "menu-closed"]);
      assert.ok(rig.litPixels > 10);
      for (const [id, payload] of [
        ["readings", { a: 1 }],
        ["screen", 5],
        ["menu", "select"],
      ])
        await rig.send(id, payload);
      assert.deepEqual(await says(), ["ready", "ready", "ready"]);
    }),
  );
});
