const assert = require("node:assert/strict");
const sinon = require("sinon");
const { live } = require("#nodes/admin/live");
const { Deployment } = require("#nodes/deploy/deployment");
const { startNodeRed } = require("#scripts/node-red-process");
const { constant, flowOf, lookWhen, post } = require("#test/admin");

const BLOCK = { left: 2, top: 1, width: 3, height: 2 };
const flows = flowOf(
  [
    { id: "panel", type: "oled-display", name: "Desk", pages: "one, two" },
    { id: "broken", type: "oled-display", name: "Hall", rotation: 45 },
  ],
  [{ id: "block", type: "oled-shape", display: "panel", fill: true, atStart: true, ...BLOCK }],
);

describe("the admin routes", () => {
  let nodeRed;
  const ask = (name, body) => post(`${nodeRed.url}/oled/${name}`, body);

  before(async () => (nodeRed = await startNodeRed({ flows })));
  after(() => nodeRed?.stop());

  it("give a display's state, page, boxes and pixels", async () => {
    const { names, state, page, pages, boxes, picture } = await lookWhen(
      nodeRed.url,
      "panel",
      (look) => look.boxes.length,
    );
    assert.deepEqual(
      { names, state, page, pages },
      { names: ["Desk"], state: "virtual", page: "one", pages: ["one", "two"] },
    );
    assert.deepEqual(boxes, [{ owner: "block", rect: BLOCK, ink: BLOCK }]);
    const lit = [...Buffer.from(picture.greys, "base64").entries()].filter(([, grey]) => grey).map(([at]) => at);
    assert.deepEqual(lit, [130, 131, 132, 258, 259, 260]);
  });

  it("send no picture that the editor has already", async () => {
    const [{ tag }] = (await ask("live", {})).body.displays;
    const [again] = (await ask("live", { known: [tag] })).body.displays;
    assert.equal(again.tag, tag);
    assert.equal(again.look, undefined);
  });

  it("say why a display does not run", async () => {
    const [{ name, error }] = (await ask("live", {})).body.broken;
    assert.equal(name, "Hall");
    assert.match(error, /rotation is 45/);
  });

  it("leave the display alone while previewing on it", async () => {
    const [before] = (await ask("live", {})).body.displays;
    const question = { type: "oled-text", settings: constant("Hello"), display: { settings: {} } };
    assert.equal((await ask("preview", question)).body.origin, "constant");
    const [after] = (await ask("live", {})).body.displays;
    assert.deepEqual([after.tag, after.frames], [before.tag, before.frames]);
  });

  it("search icons", async () => {
    assert.equal((await ask("icons", { query: "wifi" })).body[0].name, "wifi");
    assert.equal((await ask("icons", { query: "e" })).body.length, 60);
  });

  const preview = { type: "oled-text", settings: {}, display: { settings: {} } };
  for (const [name, body, message] of [
    ["live", [], /The request is a list of 0/],
    ["live", { known: "all" }, /known is "all"/],
    ["icons", { query: "x".repeat(201) }, /query is .* at most 200/],
    ["find-displays", { i2cBus: "one" }, /i2cBus is "one"/],
    ["test-card", { id: 7 }, /id is 7/],
    ["preview", { ...preview, display: null }, /display is null/],
    ["preview", { ...preview, settings: "x" }, /settings is "x"/],
    ["preview", { ...preview, neighbours: [{}] }, /neighbours\[0\]\.type is missing/],
    ["preview", { ...preview, neighbours: Array(1001).fill({}) }, /at most 1000/],
  ]) {
    it(`refuse a request to ${name} with ${message}`, async () => {
      const answer = await ask(name, body);
      assert.equal(answer.status, 400);
      assert.match(answer.body.error, message);
    });
  }

  it("say why there is no display to preview on", async () => {
    const { body } = await ask("preview", { ...preview, display: { settings: { rotation: 45 } } });
    assert.deepEqual(Object.keys(body), ["error"]);
    assert.match(body.error, /rotation is 45/);
  });

  it("hold a preview to the limits", async () => {
    assert.match((await ask("preview", { ...preview, sample: "x".repeat(10_001) })).body.error, /10,000 characters/);
    assert.match((await ask("preview", { ...preview, settings: { width: 1e9 } })).body.error, /width is 1000000000/);
  });

  it("show the test card on a running display only", async () => {
    assert.deepEqual((await ask("test-card", { id: "broken" })).body, { seconds: 0 });
    assert.deepEqual((await ask("test-card", { id: "panel" })).body, { seconds: 5 });
    const { boxes } = await lookWhen(nodeRed.url, "panel", (look) => look.boxes.length === 2);
    assert.deepEqual(boxes[1].rect, { left: 0, top: 0, width: 128, height: 64 });
  });
});

describe("the live feed", () => {
  let clock;
  beforeEach(() => (clock = sinon.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })));
  afterEach(() => clock.restore());

  it("answers no more than ten times a second, and leaves nothing running", async () => {
    const answered = sinon.spy();
    live(new Deployment({}), ["the tag of a display that has gone"]).then(answered);
    await clock.tickAsync(99);
    assert.equal(answered.callCount, 0);
    await clock.tickAsync(1);
    assert.equal(answered.callCount, 1);
    assert.equal(clock.countTimers(), 0);
  });
});
