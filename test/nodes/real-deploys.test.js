// What the test helper cannot do: subflows, disabled tabs, and stopping and starting the flows.
const assert = require("node:assert/strict");
const { startNodeRed } = require("#scripts/node-red-process");
const { post } = require("#test/admin");
const { eventually } = require("#test/eventually");

const at = { x: 0, y: 0, wires: [] };
const env = (values) => Object.entries(values).map(([name, value]) => ({ name, value, type: "str" }));
const strip = { type: "oled-shape", fill: true, height: 1, ...at };

describe("in a real Node-RED", () => {
  let nodeRed;
  before(async () => {
    nodeRed = await startNodeRed({ flows: [], settings: { runtimeState: { enabled: true } } });
  });
  after(() => nodeRed?.stop());
  afterEach(() => assert.doesNotMatch(nodeRed.log(), /\[error\]|\[warn\] \[oled/));

  /** Waits until each display, by id, has this width and so many lit pixels. */
  const shows = (expected) =>
    eventually(
      async () => {
        const { displays } = (await post(`${nodeRed.url}/oled/live`, {})).body;
        const summary = ({ width, greys }) => [width, Buffer.from(greys, "base64").filter(Boolean).length];
        assert.deepEqual(Object.fromEntries(displays.map(({ id, look }) => [id, summary(look.picture)])), expected);
      },
      { attempts: 60 },
    );
  const press = (id) => post(`${nodeRed.url}/inject/${id}`, {});

  it("gives each instance of a subflow its own display, with its own environment", async () => {
    const flows = (instances, module = "ssd1306-128x32") => [
      { id: "tab", type: "tab" },
      { id: "profile", type: "oled-profile", module },
      { id: "sub", type: "subflow", name: "Strip", in: [], out: [] },
      { id: "screen", z: "sub", type: "oled-display", profile: "${PROFILE}" },
      { id: "strip", z: "sub", ...strip, display: "screen", width: "${LENGTH}", atStart: true },
      ...Object.entries(instances).map(([id, LENGTH]) => ({
        id,
        z: "tab",
        type: "subflow:sub",
        env: env({ LENGTH, PROFILE: "profile" }),
        ...at,
      })),
    ];
    await nodeRed.deploy(flows({ a: "3", b: "50%" }));
    await shows({ "a-screen": [128, 3], "b-screen": [128, 64] });
    await nodeRed.deploy(flows({ b: "25%" }), "nodes");
    await shows({ "b-screen": [128, 32] });
    await nodeRed.deploy(flows({ b: "25%" }, "mi240128ao-g"), "nodes");
    await shows({ "b-screen": [240, 60] });
  });

  it("keeps the picture while the flows are stopped, and drops a disabled tab's part of it", async () => {
    const flows = (disabled) => [
      { id: "screen", type: "oled-display" },
      ...[1, 2].flatMap((width) => [
        { id: `tab${width}`, type: "tab", disabled: disabled === width },
        { id: `go${width}`, z: `tab${width}`, type: "inject", ...at, wires: [[`strip${width}`]] },
        { id: `strip${width}`, z: `tab${width}`, ...strip, display: "screen", top: width, width },
      ]),
    ];
    await nodeRed.deploy(flows());
    await Promise.all(["go1", "go2"].map(press));
    await shows({ screen: [128, 3] });
    for (const state of ["stop", "start"]) await post(`${nodeRed.url}/flows/state`, { state });
    await shows({ screen: [128, 3] });
    await nodeRed.deploy(flows(1), "flows");
    await shows({ screen: [128, 2] });
    await nodeRed.deploy(flows(), "nodes");
    await shows({ screen: [128, 2] });
  });

  it("draws a message that is sent as its flow starts, on a display of that flow", async () => {
    await nodeRed.deploy([
      { id: "early", type: "tab" },
      { id: "own", z: "early", type: "oled-display" },
      { id: "bar", z: "early", type: "oled-bar", display: "own", border: false, height: 1, width: 100, ...at },
      {
        id: "send",
        z: "early",
        type: "function",
        initialize: "node.send({payload: 7})",
        func: "",
        outputs: 1,
        ...at,
        wires: [["bar"]],
      },
    ]);
    await shows({ own: [128, 7] });
  });
});
