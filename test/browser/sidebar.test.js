const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { PNG } = require("pngjs");
const { flowOf } = require("#test/admin");
const { sees, useEditor, zoomOf } = require("#test/editor");

const block = { type: "oled-shape", display: "panel", fill: true, atStart: true, top: 10, width: 20, height: 20 };
const configs = [
  { id: "green", type: "oled-profile", module: "mi240128ao-g" },
  { id: "panel", type: "oled-display", name: "Desk", profile: "green", pages: "main, more" },
];
const flows = [
  ...flowOf(configs, [
    { id: "near", ...block, left: 10 },
    { id: "an-instance", type: "subflow:template", wires: [] },
  ]),
  { id: "template", type: "subflow", name: "Badge", in: [], out: [] },
  { id: "inner", z: "template", x: 100, y: 100, ...block, left: 100, wires: [[]] },
];

describe("the sidebar", () => {
  const editor = useEditor({ flows });

  async function open() {
    const page = await editor.open();
    await sees(page, ".oled-traffic", "bytes/s");
    return page;
  }

  it("shows state and page, and saves the picture in the panel's colour", async () => {
    const page = await open();
    await sees(page, ".oled-card", /Desk\s*virtual[^]*Page main \(1\/2\)/);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(".oled-save")]);
    assert.equal(download.suggestedFilename(), "Desk.png");
    const { width, height, data } = PNG.sync.read(readFileSync(await download.path()));
    assert.deepEqual([width, height], [4 * 240, 4 * 128]);
    const [red, green, blue] = data.subarray(4 * (40 * width + 40));
    assert.ok(green > red && green > blue);
    assert.equal(data[4 * (39 * width + 39) + 1], 0);
  });

  it("reveals the node of a clicked box, or the subflow that holds it", async () => {
    const page = await open();
    const canvas = page.locator(".oled-card canvas");
    const zoom = await zoomOf(canvas);
    assert.ok(Number.isInteger(zoom));
    for (const [left, id] of [
      [15, "near"],
      [105, "an-instance"],
    ]) {
      await canvas.click({ position: { x: left * zoom, y: 15 * zoom } });
      assert.deepEqual(await page.evaluate(() => RED.view.selection().nodes.map((node) => node.id)), [id]);
    }
  });

  for (const [what, hide] of [
    ["another tab is chosen", () => RED.sidebar.show("config")],
    ["the sidebar is closed", () => RED.actions.invoke("core:toggle-sidebar")],
  ]) {
    it(`asks for no frames while ${what}`, async () => {
      const page = await open();
      await page.evaluate(hide);
      // While it watches, it asks again in the same turn that an answer comes, so a request is always on its way.
      await page.waitForFunction(() => $.active === 0);
      await Promise.all([
        page.waitForRequest("**/oled/live"),
        page.evaluate(() => RED.actions.invoke("oled:show-displays")),
      ]);
    });
  }

  it("follows a deploy", async () => {
    const page = await open();
    await editor.nodeRed.deploy(flowOf([{ id: "other", type: "oled-display", name: "Hall", rotation: 45 }]));
    await sees(page, ".oled-card", /Hall\s*bad setting\s*rotation is 45/);
    await page.waitForSelector(".oled-card canvas", { state: "detached" });
    await editor.nodeRed.deploy([]);
    await sees(page, ".oled-notice", "No display is deployed");
  });
});
