const assert = require("node:assert/strict");
const { startNodeRed } = require("#scripts/node-red-process");
const { fetchSnapshot, withSnapshots } = require("#scripts/snapshots");
const { useBroker } = require("#test/broker");
const { eventually } = require("#test/eventually");
const { complaintsIn, examples, readFlows } = require("#test/examples");
const { toArt } = require("#test/picture");
const { scanQr } = require("#test/scan-qr");

const ofType = (flows, type) => flows.filter((node) => node.type === type);
const named = (part) => examples.find(({ name }) => name.includes(part)).flows;
const demo = { name: "the demo", flows: readFlows("scripts", "demo", "flows.json") };

/** Each wire as a straight line, from near its source's output to near its target's input. */
function wiresOf(flows) {
  const byId = new Map(flows.map((node) => [node.id, node]));
  return flows.flatMap((from) => (from.wires ?? []).flat().map((id) => ({ from, to: byId.get(id) })));
}

function cross(a, b) {
  const side = ({ from, to }, { x, y }) => Math.sign((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x));
  return side(a, b.from) * side(a, b.to) < 0 && side(b, a.from) * side(b, a.to) < 0;
}

describe("the examples", () => {
  it("hold no code, at most 8 working nodes, and no crossed wires", () => {
    for (const { name, flows } of examples) {
      assert.doesNotMatch(JSON.stringify(flows), /"(function|exec|jsonata)"/, name);
      assert.ok(flows.filter(({ x, type }) => x && type !== "comment").length <= 8, name);
      const wires = wiresOf(flows);
      assert.ok(!wires.some((wire) => wires.some((other) => cross(wire, other))), name);
    }
  });

  it("show the five modules that have datasheets, and colour", () => {
    const modules = examples.flatMap(({ flows }) => ofType(flows, "oled-profile").map(({ module }) => module));
    for (const wanted of [
      "ut-0206-p05",
      "mi12864no",
      "asi-o-270jawwh70",
      "mi240128ao-g",
      "toe9m0052-w-e",
      "ssd1351-128x128",
    ])
      assert.ok(modules.includes(wanted), wanted);
  });
});

describe("the examples, in a real Node-RED", function () {
  this.timeout(120_000);
  let nodeRed;
  before(async () => (nodeRed = await startNodeRed()));
  after(() => nodeRed.stop());
  afterEach(() => assert.deepEqual(complaintsIn(nodeRed.log()), []));
  const broker = useBroker();

  /** No test may reach this machine's own broker or panels. */
  const standIns = () => ({ "mqtt-broker": { broker: "127.0.0.1", port: broker.port }, "oled-display": { bus: "" } });
  const deploy = (flows) => nodeRed.deploy(withSnapshots(flows.map((node) => ({ ...node, ...standIns()[node.type] }))));
  const picture = async ({ id }) => toArt(await fetchSnapshot(nodeRed, id));
  const click = ({ id }) => fetch(`${nodeRed.url}/inject/${id}`, { method: "POST" });

  for (const { name, flows } of [demo, ...examples.filter((example) => !example.name.includes("Dashboard"))]) {
    it(`${name} lights each display by itself, and each of its buttons works`, async () => {
      await deploy(flows);
      for (const display of ofType(flows, "oled-display")) {
        await eventually(async () => assert.match(await picture(display), /#/));
      }
      for (const button of ofType(flows, "inject")) {
        assert.equal((await click(button)).status, 200);
        await picture(ofType(flows, "oled-display")[0]);
      }
    });
  }

  it("shows what another machine sends over MQTT", async () => {
    const flows = named("another Pi").filter(({ type }) => type !== "oled-system");
    const [display] = ofType(flows, "oled-display");
    await deploy(flows);
    const longestLine = async () =>
      Math.max(
        ...(await picture(display))
          .split("\n")
          .slice(16)
          .flatMap((row) => row.split(".").map((run) => run.length)),
      );
    const barRows = async () => {
      const length = await longestLine();
      return (await picture(display))
        .split("\n")
        .slice(16)
        .filter((row) => row.includes("#".repeat(length - 4))).length;
    };
    // Two empty bars have a top and a bottom each, and full ones are lit between those.
    await broker.publish("oled/hall", { cpu: 0, memory: 0 });
    await eventually(async () => assert.equal(await barRows(), 4));
    await broker.publish("oled/hall", { cpu: 100, memory: 100 });
    await eventually(async () => assert.ok((await barRows()) > 6));
  });

  it("turns to a Wi-Fi code that scans", async () => {
    const flows = named("Turn pages").map((node) => (node.type === "inject" ? { ...node, payload: "wifi" } : node));
    await deploy(flows);
    await click(ofType(flows, "inject")[0]);
    const scan = async () => scanQr(await fetchSnapshot(nodeRed, ofType(flows, "oled-display")[0].id));
    await eventually(async () => assert.equal(await scan(), "WIFI:T:WPA;S:Guest;P:secret;;"));
  });

  it("together use every node", async () => {
    const sets = await (await fetch(`${nodeRed.url}/nodes`, { headers: { accept: "application/json" } })).json();
    const used = new Set(examples.flatMap(({ flows }) => flows.map(({ type }) => type)));
    const ours = sets.flatMap(({ types }) => types).filter((type) => type.startsWith("oled-"));
    assert.deepEqual(
      ours.filter((type) => used.has(type)),
      ours,
    );
    assert.ok(ours.includes("oled-menu"));
  });
});
