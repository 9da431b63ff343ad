const assert = require("node:assert/strict");
const { launchBrowser, openEditor } = require("#scripts/editor/browser");
const { startNodeRed } = require("#scripts/node-red-process");

/**
 * Gives a suite a Node-RED and a browser. `open` loads the editor afresh, and any error in its console fails the test.
 * NODE_RED_COMMAND, such as "node24 /opt/node-red/red.js", runs the suite on another Node-RED.
 */
function useEditor(options = {}) {
  const session = {
    async open(editorOptions) {
      const url = `${session.nodeRed.url}${options.settings?.httpAdminRoot ?? ""}/`;
      opened.push(await openEditor(browser, url, editorOptions));
      return opened.at(-1).page;
    },
  };
  const opened = [];
  let browser;

  before(async () => {
    browser = await launchBrowser();
    session.nodeRed = await startNodeRed({ flows: [], command: process.env.NODE_RED_COMMAND?.split(" "), ...options });
  });
  afterEach(async () => {
    const editors = opened.splice(0);
    const problems = editors.flatMap((editor) => editor.problems);
    await Promise.all(editors.map(({ page }) => page.close()));
    assert.deepEqual(problems, []);
  });
  after(() => Promise.all([browser?.close(), session.nodeRed?.stop()]));
  return session;
}

/** The brightest channel of each pixel of a canvas, row by row. */
function pixelsOf(canvas) {
  return canvas.evaluate((element) => {
    const { width, height } = element;
    const rgba = element.getContext("2d").getImageData(0, 0, width, height).data;
    return {
      width,
      height,
      data: Array.from({ length: width * height }, (_, at) => Math.max(...rgba.slice(at * 4, at * 4 + 3))),
    };
  });
}

/** Drags from the middle of an element, by screen pixels. */
async function dragBy(page, selector, across, down) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 4 });
  await page.mouse.up();
}

/** Picks from a field's list, once it has slid open: until then, an entry can move between press and release. */
async function pickSuggestion(page, field, hasText) {
  await page.click(`${field} + .oled-opener`);
  await page.waitForFunction(() => $(".oled-suggestion").closest(".red-ui-popover-panel").is(":not(:animated)"));
  await page.locator(".oled-suggestion", { hasText }).first().click();
}

const zoomOf = (canvas) => canvas.evaluate((element) => element.clientWidth / element.width);

/** Left, top, width and height, as the dialog's fields hold them. */
const boxFields = (page) =>
  Promise.all(["left", "top", "width", "height"].map((name) => page.inputValue(`#node-input-${name}`)));

/** Resolves once an element with this text shows. */
const sees = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/** A node as the editor would deploy it. */
const savedNode = (page, id) => page.evaluate((wanted) => RED.nodes.convertNode(RED.nodes.node(wanted)), id);

module.exports = { boxFields, dragBy, pickSuggestion, pixelsOf, savedNode, sees, useEditor, zoomOf };
