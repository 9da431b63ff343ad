// Runs flows in node-red-node-test-helper, on a fake clock, down to a simulated panel.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const { setImmediate: nextTurn } = require("node:timers/promises");
const helper = require("node-red-node-test-helper");
const { events, hooks } = require("node-red");
const sinon = require("sinon");
const { register } = require("#nodes/register");
const { nodeKinds } = require("#scripts/node-kinds");
const { fakeHardware } = require("./fake-hardware");

helper.init(require.resolve("node-red"));

const NODE_TYPES = nodeKinds().map((kind) => require(`#nodes/${kind}/node`).nodeType);
const TYPES = "text image bar chart shape qr clear contrast power page command snapshot".split(" ");
const inTab = (node) => ({ z: "tab", x: 0, y: 0, wires: [], ...node });

/**
 * A display with one node of each type, named after the type, all wired to "out".
 * `nodes` adds settings by id: null leaves a node out, and a new id needs a `type`.
 */
function flowOf({ module = "ssd1306-128x64", bus = {}, display = {}, nodes = {}, extra = [] } = {}) {
  const all = { ...Object.fromEntries(TYPES.map((type) => [type, {}])), ...nodes };
  const flowNodes = Object.entries(all)
    .filter(([, settings]) => settings)
    .map(([id, settings]) => inTab({ id, type: `oled-${id}`, display: "display", wires: [["out"]], ...settings }));
  return [
    { id: "tab", type: "tab" },
    { id: "profile", type: "oled-profile", module },
    ...(bus ? [{ id: "bus", type: "oled-bus", ...bus }] : []),
    { id: "display", type: "oled-display", profile: "profile", bus: bus ? "bus" : "", ...display },
    ...flowNodes,
    inTab({ id: "catch", type: "catch", wires: [["caught"]] }),
    inTab({ id: "status", type: "status", wires: [["statuses"]] }),
    ...["out", "caught", "statuses"].map((id) => inTab({ id, type: "helper" })),
    ...extra,
  ];
}

class FlowRig {
  /** Messages that were passed on, the texts of caught errors, and each node's latest status. */
  passed = [];
  caught = [];
  statuses = {};
  #receipts = new WeakMap();
  #otherListeners = events.listeners("flows:started");
  #listening = new WeakSet();

  constructor() {
    this.clock = sinon.useFakeTimers({
      toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "performance", "Date"],
    });
    this.hardware = fakeHardware();
    hooks.add("onComplete.rig", ({ msg, node, error }) => {
      const receipt = this.#receipts.get(msg);
      if (receipt?.id === node.id) Object.assign(receipt, { doneCount: receipt.doneCount + 1, error });
    });
  }

  register = (RED) => void (this.runtime = register(RED, NODE_TYPES));

  /** `before` runs once the panel is attached and before the flows start. */
  async start({ before, ...options } = {}) {
    if (options.bus !== null) {
      this.panel = this.hardware.attach(
        options.attached?.module ?? options.module ?? "ssd1306-128x64",
        options.attached?.bus ?? options.bus ?? {},
      );
    }
    before?.();
    await helper.load(this.register, options.flows ?? flowOf(options));
    this.#listen();
    await this.wait(500);
  }

  async redeploy(options, type = "full") {
    // Stopping needs the clock to run. Starting does not, and the helper gives it only 300 ms.
    const stopped = once(events, "flows:stopped");
    await Promise.all([helper.setFlows(options.flows ?? flowOf(options), type), this.until(stopped)]);
    this.#listen();
    await this.wait(500);
  }

  /** Nothing of the package's state is left, but the panels stay attached. */
  async restart(options) {
    await this.until(helper.unload());
    await this.start({ flows: options.flows ?? flowOf(options), bus: null });
  }

  /** Returns a receipt that counts the calls of `done`. */
  post(id, payload, oled, more) {
    const msg = { payload, ...(oled === undefined ? {} : { oled }), ...more };
    const receipt = { id, doneCount: 0 };
    this.#receipts.set(msg, receipt);
    helper.getNode(id).receive(msg);
    return receipt;
  }

  /** Resolves, to the error if there is one, when the message is done. */
  async send(...message) {
    const receipt = this.post(...message);
    await this.finished(receipt);
    return receipt.error;
  }

  /** Past the first fake second the clock stands still, so that a decoder's real time cannot run out its limit. */
  async finished(receipt) {
    for (let waited = 0, drawn = this.passed.length; receipt.doneCount === 0; waited += 10) {
      if (this.passed.length !== drawn) [waited, drawn] = [0, this.passed.length];
      await this.wait(waited < 1000 ? 10 : 0);
    }
    await this.wait(0);
  }

  async wait(ms) {
    for (let turn = 0; turn < 6; turn++) await nextTurn();
    await this.clock.tickAsync(ms);
    for (let turn = 0; turn < 2; turn++) await nextTurn();
  }

  async until(promise) {
    let isOver = false;
    const watched = Promise.resolve(promise).finally(() => (isOver = true));
    while (!isOver) await this.wait(10);
    return watched;
  }

  get display() {
    return this.runtime.deployment.displayNodes.get("display").display;
  }

  get litPixels() {
    return this.panel.glass().data.filter((grey) => grey > 0).length;
  }

  /** What a display node has written to the log. */
  logged(id = "display") {
    return helper
      .log()
      .args.filter(([entry]) => entry.id === id && entry.level <= helper.log().INFO)
      .map(([entry]) => entry.msg);
  }

  stop() {
    return (this.stopped ??= this.until(helper.unload()));
  }

  /** Every test also checks that stopping leaves nothing behind. */
  async dispose() {
    try {
      await this.stop();
      assert.equal(this.hardware.openHandles, 0);
      assert.deepEqual(this.hardware.misuses, []);
    } finally {
      // The flows never start again, so the package would wait for that for ever.
      for (const listener of events.listeners("flows:started")) {
        if (!this.#otherListeners.includes(listener)) events.off("flows:started", listener);
      }
      hooks.remove("onComplete.rig");
      this.hardware.restore();
      this.clock.restore();
    }
  }

  #listen() {
    const sinks = {
      out: (msg) => this.passed.push(msg),
      caught: (msg) => this.caught.push(msg.error.message),
      statuses: ({ status }) => (this.statuses[status.source.id] = status.text),
    };
    for (const [id, onInput] of Object.entries(sinks)) {
      const node = helper.getNode(id);
      if (!this.#listening.has(node)) node.on("input", onInput);
      this.#listening.add(node);
    }
  }
}

async function withRig(test) {
  const rig = new FlowRig();
  try {
    await test(rig);
  } finally {
    await rig.dispose();
  }
}

/** A mocha test that gets a fresh rig. */
const rigged = (test) => () => withRig(test);

/** Settings that make a shape node light exactly `count` pixels of one row. */
const strip = (count, top = 0) => ({ fill: true, top, width: count, height: 1 });

module.exports = { flowOf, withRig, rigged, strip };
