const assert = require("node:assert/strict");
const { setFlagsFromString } = require("node:v8");
const { runInNewContext } = require("node:vm");
const helper = require("node-red-node-test-helper");
const sinon = require("sinon");
const { liveRecord } = require("#nodes/deploy/store");
const { textWidget } = require("#src/widgets/text/widget");
const { rigged } = require("#test/flow-rig");

const MEGABYTE = 1e6;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Without the messages that the rig and the test helper's spies remember. */
async function bytesInUse(rig) {
  rig.passed.length = 0;
  helper._sandbox.resetHistory();
  await rig.wait(0);
  for (let pass = 0; pass < 3; pass++) collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const textBoxes = (rig) => [...rig.runtime.deployment.store.find("text", "", textWidget).values()];

describe("what a box keeps of its message", () => {
  const numbers = () => new Array(MEGABYTE / 2).fill(0.5);
  const sliceOfPage = () => "The door is open".padEnd(4 * MEGABYTE).slice(0, 16);
  const ballasts = {
    "an unrelated object": () => ({ payload: "a", history: { numbers: numbers() } }),
    "a Buffer": () => ({ payload: "a", photo: Buffer.alloc(4 * MEGABYTE) }),
    "the Buffer behind a slice": () => ({ payload: "a", head: Buffer.alloc(4 * MEGABYTE).subarray(0, 9) }),
    "the text behind a slice": () => ({ payload: sliceOfPage(), topic: sliceOfPage() }),
    "an object that holds a function": () => ({ payload: "a", device: { read: Array.prototype.at.bind(numbers()) } }),
  };
  for (const [what, messageOf] of Object.entries(ballasts)) {
    it(
      `is not ${what}`,
      rigged(async (rig) => {
        await rig.start();
        await rig.send("text", "Loads the font");
        const before = await bytesInUse(rig);
        for (let left = 1; left <= 25; left++) assert.ifError(await rig.send("text", "", { left }, messageOf()));
        const growth = (await bytesInUse(rig)) - before;
        assert.equal(rig.display.view().boxes.length, 26);
        assert.ok(growth < 10 * MEGABYTE, `25 boxes hold ${growth} bytes`);
      }),
    );
  }

  it(
    "is not an HTTP request or its response, however small",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("text", "a", undefined, { req: { headers: { cookie: "c" } }, res: { code: 200 }, topic: "t" });
      assert.deepEqual(Object.keys(liveRecord(textBoxes(rig)[0]).msg).sort(), ["_msgid", "payload", "topic"]);
    }),
  );

  it(
    "is freed when its lifetime ends",
    rigged(async (rig) => {
      await rig.start({ nodes: { text: { lifetimeSeconds: 1, wires: [] } } });
      const before = await bytesInUse(rig);
      for (let id = 0; id < 256; id++) rig.post("text", "Alert", { id }, { photo: Buffer.alloc(MEGABYTE) });
      await rig.wait(100);
      assert.equal(textBoxes(rig).filter(({ shown }) => shown).length, 256);
      await rig.wait(2000);
      assert.equal(textBoxes(rig).filter(({ shown }) => shown).length, 0);
      assert.ok((await bytesInUse(rig)) - before < 10 * MEGABYTE);
    }),
  );
});

describe("the work for a message", () => {
  afterEach(() => sinon.restore());

  /** An object of many keys, which counts how often they are listed and read. */
  function counted(size, value) {
    const counts = { reads: 0 };
    const get = () => (counts.reads++, value);
    const object = {};
    for (let at = 0; at < size; at++) Object.defineProperty(object, `key${at}`, { get, enumerable: true });
    return { object, counts };
  }

  it(
    "leaves an unrelated property unwalked, and soon does not even list its keys",
    rigged(async (rig) => {
      await rig.start();
      const { object, counts } = counted(50_000, 1);
      const keys = sinon.spy(Object, "keys");
      for (let time = 0; time < 3; time++)
        assert.ifError(await rig.send("text", time, undefined, { devices: new Array(100).fill(object) }));
      assert.deepEqual([counts.reads, keys.args.filter(([listed]) => listed === object).length], [0, 1]);
    }),
  );

  it(
    "counts the keys of an object that a template writes again and again, though they write nothing",
    rigged(async (rig) => {
      await rig.start({ nodes: { text: { template: "{{#payload}}{{b}}{{/payload}}" } } });
      const { object, counts } = counted(3000, undefined);
      const error = await rig.send("text", new Array(3000).fill(1), undefined, { b: object });
      assert.match(error.message, /repeats its sections too often/);
      assert.ok(counts.reads < 300_000, `${counts.reads} reads of the 9,000,000`);
    }),
  );

  it(
    "does not begin on a tag with thousands of spaces",
    rigged(async (rig) => {
      await rig.start();
      const parse = sinon.spy(require("mustache").Writer.prototype, "parse");
      const error = await rig.send("text", "x", { template: `{{a${" ".repeat(9990)}b}}` });
      assert.match(error.message, /A tag holds hundreds of spaces/);
      assert.equal(parse.callCount, 0);
    }),
  );
});

describe("a getter that throws a revoked Proxy, with a Complete node attached", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const trapped = (key) =>
    Object.defineProperty({}, key, {
      enumerable: true,
      get() {
        throw proxy;
      },
    });
  const extra = [{ id: "complete", z: "tab", type: "complete", scope: ["text"], x: 0, y: 0, wires: [["out"]] }];
  const messages = {
    "in the payload": [trapped("reading")],
    "in msg.oled": ["x", trapped("left")],
    "beside the payload": ["x", undefined, { device: trapped("state") }],
  };
  for (const [where, message] of Object.entries(messages)) {
    it(
      `${where} is an error, and the next message is drawn`,
      rigged(async (rig) => {
        await rig.start({ extra });
        rig.post("text", ...message);
        await rig.wait(200);
        assert.deepEqual(rig.caught, ["Something threw an object."]);
        assert.ifError(await rig.send("text", "Fine"));
        assert.notEqual(rig.litPixels, 0);
      }),
    );
  }
});
