const assert = require("node:assert/strict");
const { dirname } = require("node:path");
const { launchBrowser, openEditor } = require("#scripts/editor/browser");
const { startNodeRed } = require("#scripts/node-red-process");
const { PACKAGE_NAME, inPackage } = require("#src/files/package-path");
const { readSnapshot } = require("#scripts/snapshots");
const { eventually } = require("#test/eventually");
const { complaintsIn, examples, readFlows } = require("#test/examples");

const DASHBOARD = "@flowfuse/node-red-dashboard";

describe("the examples in a browser", () => {
  let browser, nodeRed;
  before(async () => {
    const packages = {
      [PACKAGE_NAME]: inPackage(),
      [DASHBOARD]: dirname(require.resolve(`${DASHBOARD}/package.json`)),
    };
    [browser, nodeRed] = await Promise.all([launchBrowser(), startNodeRed({ packages })]);
  });
  after(() => Promise.all([browser.close(), nodeRed.stop()]));

  it("open in the editor with no node marked as wrong, and none on top of another", async () => {
    const { page, problems } = await openEditor(browser, nodeRed.url);
    for (const { name, flows } of [...examples, { name: "demo", flows: readFlows("scripts", "demo", "flows.json") }]) {
      await page.evaluate((nodes) => RED.view.importNodes(nodes, { generateIds: false }), flows);
      await page.evaluate((tab) => RED.workspaces.show(tab), flows[0].id);
      const ids = flows.slice(1).map(({ id }) => id);
      await page.waitForFunction((id) => RED.nodes.node(id).w > 0, ids[0]);
      const nodes = await page.evaluate(
        (all) => all.map((id) => RED.nodes.node(id)).map(({ type, valid, x, y, w }) => ({ type, valid, x, y, w })),
        ids,
      );
      assert.deepEqual(
        nodes.filter(({ valid }) => valid === false),
        [],
        name,
      );
      const overlaps = (a) =>
        a.x < a.w / 2 ||
        nodes.some((b) => a !== b && Math.abs(a.y - b.y) < 30 && Math.abs(a.x - b.x) < (a.w + b.w) / 2 + 10);
      assert.deepEqual(nodes.filter(overlaps), [], name);
    }
    assert.deepEqual(problems, []);
    await page.close();
  });

  it("include a dashboard that mirrors the panel, and sets its contrast and power", async () => {
    const { flows } = examples.find(({ name }) => name.includes("Dashboard"));
    const idOf = (type) => flows.find((node) => node.type === type).id;
    const z = flows[0].id;
    // Records what the two nodes have carried out, and serves it.
    const recorder = [
      { id: "done", type: "complete", scope: [idOf("oled-contrast"), idOf("oled-power")], wires: [["record"]] },
      {
        id: "record",
        type: "function",
        func: "flow.set('done', [...(flow.get('done') ?? []), msg.payload]);",
        wires: [],
      },
      { id: "get", type: "http in", method: "get", url: "/done", wires: [["read"]] },
      { id: "read", type: "function", func: "msg.payload = flow.get('done') ?? []; return msg;", wires: [["answer"]] },
      { id: "answer", type: "http response", wires: [] },
    ];
    await nodeRed.deploy([...flows, ...recorder.map((node) => ({ ...node, z, x: 0, y: 0 }))]);
    const lastDone = async () => (await (await fetch(`${nodeRed.url}/done`)).json()).at(-1);

    const page = await browser.newPage();
    await page.goto(`${nodeRed.url}/dashboard/oled`);
    const mirror = page.locator('img[alt="The panel"][src^="data:"]');
    const first = await mirror.getAttribute("src");
    const next = await eventually(async () => {
      const source = await mirror.getAttribute("src");
      assert.notEqual(source, first);
      return readSnapshot(Buffer.from(source.split(",")[1], "base64"));
    });
    assert.deepEqual([next.width, next.height, next.data.includes(255)], [128, 64, true]);

    await page.getByRole("slider").press("End");
    await eventually(async () => assert.equal(await lastDone(), 100));
    await page.locator(".v-switch input").click();
    await eventually(async () => assert.equal(await lastDone(), false));
    assert.deepEqual(complaintsIn(nodeRed.log()), []);
  });
});
