const assert = require("node:assert/strict");
const { post } = require("../admin");
const { useEditor } = require("../editor");
const { eventually } = require("../eventually");

/** `useEditor`, on a Node-RED with simulated panels. Each test starts with no flows and no panel. */
function useSimulatedPi() {
  const editor = useEditor({ env: { NODE_OPTIONS: `--require ${JSON.stringify(require.resolve("./preload"))}` } });
  const call = async (name, body) => (await post(`${editor.nodeRed.url}/simulated-pi/${name}`, body)).body;
  const pi = {
    /** `panels` are pairs of a module's id and an oled-bus node's properties. Left out, they stay as they are. */
    wire: (machine) => call("wire", machine),
    glass: (panel = 0) => call("glass", { panel }),
    shows: (picture, panel) => eventually(async () => assert.ok(isSame(await pi.glass(panel), picture), "Not shown")),
    deploy: (flows) => editor.nodeRed.deploy(flows),
    open: (options) => editor.open({ viewport: { width: 1280, height: 720 }, ...options }),
    get url() {
      return editor.nodeRed.url;
    },
  };
  beforeEach(async () => {
    await pi.deploy([{ id: "empty", type: "tab", label: "Empty" }]);
    await pi.wire({ panels: [] });
  });
  return pi;
}

const isSame = (a, b) => a.width === b.width && String(a.data) === String(b.data);

/** A picture in which `isLit(x, y)` says which pixels are. */
function pictureOf(width, height, isLit) {
  const data = Array.from({ length: width * height }, (_, at) => (isLit(at % width, Math.floor(at / width)) ? 255 : 0));
  return { width, height, data };
}

/** An example as Import gives it: a tab that lights `size` pixels square at the top left, on a virtual display. */
function exampleOf(name, size, more = []) {
  const node = (settings, row) => ({
    z: name,
    x: 200,
    y: 60 + 60 * row,
    wires: [[]],
    display: `${name}-display`,
    ...settings,
  });
  const square = { id: `${name}-square`, type: "oled-shape", width: size, height: size, fill: true, atStart: true };
  return [
    { id: name, type: "tab", label: name },
    ...[square, ...more].map(node),
    { id: `${name}-profile`, type: "oled-profile", module: "ssd1306-128x64" },
    { id: `${name}-display`, type: "oled-display", name, profile: `${name}-profile`, bus: "" },
  ];
}

const squareOf = (size, height = 64) => pictureOf(128, height, (x, y) => x < size && y < size);

const importFlows = (page, flows) => page.evaluate(`void RED.view.importNodes(${JSON.stringify(flows)}, {})`);

/** Clicks the set-up's buttons in turn, each once it shows. */
async function answer(page, ...actions) {
  for (const action of actions) await page.click(`[data-action="${action}"]`);
}

async function clickDeploy(page) {
  await page.waitForSelector(".oled-saved");
  await page.click("#red-ui-header-button-deploy");
  await page.waitForFunction("!RED.nodes.dirty()");
}

/** All that a deploy would send, by id. */
function flowsIn(page) {
  return page.evaluate("Object.fromEntries(RED.nodes.createCompleteNodeSet().map((node) => [node.id, node]))");
}

module.exports = { answer, clickDeploy, exampleOf, flowsIn, importFlows, pictureOf, squareOf, useSimulatedPi };
