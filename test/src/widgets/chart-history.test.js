const assert = require("node:assert/strict");
const fc = require("fast-check");
const sinon = require("sinon");
const { crop } = require("#src/graphics/bitmap");
const { restoreHistory } = require("#src/widgets/chart/series");
const { assertPicture } = require("#test/picture");
const { TrialBox } = require("#test/widgets");

const START = Date.UTC(2025, 0, 1);
const chart = (width, height, settings) =>
  new TrialBox("chart", { width, height, min: 0, max: height - 1, ...settings });
const shows = (box, art) => assertPicture(crop(box.picture(), box.placement.rect), art);

describe("a chart's history", () => {
  let clock;
  beforeEach(() => (clock = sinon.useFakeTimers({ now: START, toFake: ["Date"] })));
  afterEach(() => clock.restore());

  it("leaves a gap for a missing value", () => {
    for (const gap of [null, "unavailable"]) shows(chart(5, 2).send([0, 0, gap, 1, 1]), "...## ##...");
  });

  it("places values by their times, in either form and any order", () => {
    const pairs = [
      [START + 4000, 2],
      [START, 0],
      [START + 2000, 0],
    ];
    const expected = chart(5, 3).send([0, 0, 0, 1, 2]).art();
    assert.equal(chart(5, 3).send(pairs).art(), expected);
    assert.equal(
      chart(5, 3)
        .send(pairs.map(([time, y]) => ({ x: new Date(time).toISOString(), y })))
        .art(),
      expected,
    );
  });

  it("averages the values of one column of a span, and moves on with time", () => {
    const box = chart(4, 3, { spanSeconds: 40 });
    box.send(0).send(2);
    clock.tick(10_000);
    shows(box.send(1), ".... ..## ....");
    assert.equal(box.frame().lastsMs, 10_000);
    clock.tick(20_000);
    shows(box, ".... ##.. ....");
  });

  it("keeps no more than its width, however many messages come", () => {
    const [plain, timed] = [chart(128, 64), chart(128, 64, { spanSeconds: 3600 })];
    for (let count = 0; count < 2000; count++) {
      clock.tick(5000);
      for (const box of [plain, timed]) box.send(count % 60);
    }
    assert.deepEqual(
      [plain, timed].map(({ state }) => state.series[0].samples.length / 3),
      [128, 128],
    );
  });

  it("keeps four topics apart, draws each differently, and refuses a fifth", () => {
    const box = chart(128, 64, { byTopic: true, points: 8 });
    const topics = ["a", "b", "c", "d"];
    for (let count = 0; count < 8; count++) topics.forEach((topic, at) => box.send(10 * at + 5, { topic }));
    const lines = box
      .art()
      .split("\n")
      .slice(12)
      .filter((row) => row.split("#").length > 20);
    assert.equal(new Set(lines).size, 4);
    assert.throws(() => box.send(1, { topic: "e" }), /msg\.topic is "e", one more than the 4 topics/);
    assert.equal(box.state.series.length, 4);
  });

  it("names the bad entry of a list", () => {
    assert.throws(
      () =>
        chart(5, 3).send([
          [START, 1],
          ["noon", 2],
        ]),
      /The time of msg\.payload\[1\] is "noon"/,
    );
  });

  it("is the same after it was stored as JSON, and nothing else passes for it", () => {
    const { state } = chart(9, 3).send([1, null, 2]).send(3);
    assert.deepEqual(restoreHistory(JSON.parse(JSON.stringify(state))), state);
    const damaged = fc.oneof(
      fc.jsonValue(),
      fc.jsonValue().map((samples) => ({ ...state, series: [{ topic: "", samples: [1, 2, 1, samples] }] })),
    );
    fc.assert(
      fc.property(damaged, (stored) => restoreHistory(stored) === undefined),
      { seed: 12, numRuns: 300 },
    );
  });
});
