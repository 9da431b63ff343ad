const assert = require("node:assert/strict");
const { once } = require("node:events");
const { createServer } = require("node:net");
const { startNodeRed } = require("#scripts/node-red-process");
const { fetchSnapshot, withSnapshots } = require("#scripts/snapshots");
const { eventually } = require("#test/eventually");
const { complaintsIn, examples, readFlows } = require("#test/examples");
const { toArt } = require("#test/picture");
const { scanQr } = require("#test/scan-qr");

const ofType = (flows, type) => flows.filter((node) => node.type === type);
const named = (part) => examples.find(({ name }) => name.includes(part)).flows;

describe("the examples, in a real Node-RED", function () {
  this.timeout(120_000);
  let nodeRed, broker, server;

  before(async () => {
    const { Aedes } = await import("aedes");
    broker = await Aedes.createBroker();
    server = createServer(broker.handle).listen(0, "127.0.0.1");
    await once(server, "listening");
    nodeRed = await startNodeRed();
  });
  afterEach(() => assert.deepEqual(complaintsIn(nodeRed.log()), []));
  after(async () => {
    await nodeRed.stop();
    await new Promise((resolve) => broker.close(resolve));
    await once(server.close(), "close");
  });

  const onTestBroker = (node) => (node.type === "mqtt-broker" ? { ...node, port: server.address().port } : node);
  const deploy = (flows) => nodeRed.deploy(withSnapshots(flows.map(onTestBroker)));
  const picture = async ({ id }) => toArt(await fetchSnapshot(nodeRed, id));
  const click = ({ id }) => fetch(`${nodeRed.url}/inject/${id}`, { method: "POST" });

  const demo = { name: "the demo", flows: readFlows("scripts", "demo", "flows.json") };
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

  it("shows a reading from a real broker, and marks it when it is stale", async () => {
    const flows = named("MQTT").filter((node) => node.type !== "inject");
    const [display] = ofType(flows, "oled-display");
    const publish = () =>
      broker.publish({ topic: "home/temperature", payload: Buffer.from("18,4"), retain: true }, () => {});
    await deploy(flows.map((node) => (node.type === "trigger" ? { ...node, duration: "1", units: "s" } : node)));
    const rows = async (from, to) => (await picture(display)).split("\n").slice(from, to).join("\n");
    assert.doesNotMatch(await rows(14, 46), /#/);
    publish();
    await eventually(async () => assert.match(await rows(14, 46), /#/));
    await eventually(async () => assert.match(await rows(0, 1), /#{44}$/));
    publish();
    await eventually(async () => assert.match(await rows(0, 1), /\.{44}$/));
  });

  it("makes a Wi-Fi code in which reserved characters are escaped", async () => {
    const network = JSON.stringify({ name: "A;B", password: 'c:"d\\' });
    const flows = named("Wi-Fi").map((node) => (node.type === "inject" ? { ...node, payload: network } : node));
    await deploy(flows);
    const scan = async () => scanQr(await fetchSnapshot(nodeRed, ofType(flows, "oled-display")[0].id));
    await eventually(async () => assert.equal(await scan(), String.raw`WIFI:T:WPA;S:A\;B;P:c\:\"d\\;;`));
  });

  it("together use every node that works without hardware, and no Function node for the weather", async () => {
    const sets = await (await fetch(`${nodeRed.url}/nodes`, { headers: { accept: "application/json" } })).json();
    const used = new Set(examples.flatMap(({ flows }) => flows.map(({ type }) => type)));
    const unused = sets.flatMap(({ types }) => types).filter((type) => type.startsWith("oled-") && !used.has(type));
    assert.deepEqual(unused, ["oled-bus"]);
    assert.deepEqual(ofType([...named("04 - Weather"), ...named("ASI-O-270 weather")], "function"), []);
  });
});
