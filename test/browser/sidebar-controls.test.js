const assert = require("node:assert/strict");
const { closeDialog, dialogReady } = require("#scripts/editor/browser");
const { flowOf, guardedSettings } = require("#test/admin");
const { sees, useEditor, zoomOf } = require("#test/editor");

const MARKUP = "<img src=x onerror=alert(1)>";
const square = (left) => ({ fill: true, left, top: 10, width: 20, height: 20 });
const items = [10, 60].map((left) => ({ type: "shape", ...square(left) }));
const buttons = ["right", "select", MARKUP].map((key) => ({ key }));
const flows = [
  ...flowOf(
    [
      { id: "desk", type: "oled-display", name: "Desk", pages: "one, two, three" },
      { id: "hall", type: "oled-display", name: "Hall" },
    ],
    [
      { id: "screen", type: "oled-screen", display: "desk", items },
      { id: "keys", type: "oled-buttons", display: "desk", buttons, wires: [["page"]] },
      { id: "page", type: "oled-page", display: "desk" },
      { id: "wrong", type: "oled-text", display: "desk", name: "Clock", size: "huge" },
    ],
  ),
  { id: "second", type: "tab", label: "Second" },
  { id: "far", z: "second", x: 100, y: 100, type: "oled-shape", display: "hall", atStart: true, ...square(10) },
  { id: "empty", type: "tab", label: "Empty" },
];

describe("the sidebar's controls", () => {
  const editor = useEditor({ flows, settings: guardedSettings });
  const card = (page, name) => page.locator(".oled-card", { has: page.locator("canvas"), hasText: name });
  const shownDisplays = (page) => page.locator(".oled-card:has(canvas):visible strong").allTextContents();
  // Node-RED takes clicks on any two tabs within 400 ms for a double click.
  const showTab = (page, id) => page.click(`#red-ui-tab-${id}`, { delay: 450 });

  async function open(username = "writer") {
    const page = await editor.open({ login: { username, password: "password" } });
    await sees(page, ".oled-traffic", "bytes/s");
    return page;
  }

  async function doubleClick(page, name, left) {
    const canvas = card(page, name).locator("canvas");
    const zoom = await zoomOf(canvas);
    await canvas.dblclick({ position: { x: left * zoom, y: 15 * zoom }, delay: 50 });
  }

  it("follow the open tab, and show all on a tab that has none", async () => {
    const page = await open();
    assert.deepEqual(await shownDisplays(page), ["Desk"]);
    await showTab(page, "second");
    assert.deepEqual(await shownDisplays(page), ["Hall"]);
    await page.click(".oled-elsewhere summary");
    assert.deepEqual(await shownDisplays(page), ["Hall", "Desk"]);
    await page.click(".oled-elsewhere summary");
    await showTab(page, "empty");
    assert.deepEqual((await shownDisplays(page)).sort(), ["Desk", "Hall"]);
  });

  it("turn pages, and press keys by mouse and by keyboard", async () => {
    const page = await open();
    const desk = card(page, "Desk");
    await desk.locator(".oled-previousPage").click();
    await sees(page, ".oled-page", "three (3/3)");
    await desk.locator("[aria-label=right]").click();
    await sees(page, ".oled-page", "one (1/3)");
    await page.keyboard.press("ArrowRight");
    await sees(page, ".oled-page", "two (2/3)");
    assert.equal(await desk.locator(".oled-other-keys").textContent(), MARKUP);
    assert.equal(await card(page, "Hall").locator(".oled-keypad").count(), 0);
  });

  it("enlarge a display, until Escape", async () => {
    const page = await open();
    const canvas = card(page, "Desk").locator("canvas");
    const usual = await zoomOf(canvas);
    await card(page, "Desk").locator(".oled-enlarge").click();
    // 1440 by 900 pixels leave 600 for 64 rows.
    assert.equal(await zoomOf(canvas), 9);
    await page.keyboard.press("Escape");
    assert.equal(await zoomOf(canvas), usual);
  });

  it("open the node under a double click, on another tab too", async () => {
    const page = await open();
    await page.click(".oled-elsewhere summary");
    await doubleClick(page, "Hall", 15);
    await dialogReady(page, "oled-shape");
    await closeDialog(page, "cancel");
    assert.equal(await page.locator(".oled-elsewhere strong").textContent(), "Desk");
  });

  it("open a screen on the item under a double click", async () => {
    const page = await open();
    await doubleClick(page, "Desk", 65);
    await dialogReady(page, "oled-screen");
    await page.waitForSelector(".oled-designer [aria-selected=true]");
    const selected = await page
      .locator(".oled-designer [role=option]")
      .evaluateAll((rows) => rows.map((row) => row.ariaSelected));
    // The list has the topmost item first.
    assert.deepEqual(selected, ["true", "false"]);
  });

  it("name a node with a bad setting, give the reason, and open it", async () => {
    const page = await open();
    await sees(page, ".oled-card", /Clock\s*bad setting\s*size is "huge"/);
    await page.click(".oled-card a");
    await dialogReady(page, "oled-text");
  });

  it("start the set-up, for one display or for a new one", async () => {
    const page = await open();
    await page.evaluate(() => {
      window.invoked = [];
      RED.actions.invoke = (name, id = "none") => window.invoked.push(`${name} ${id}`);
    });
    await card(page, "Desk").locator(".oled-setUp").click();
    await page.click(".oled-sidebar footer button");
    assert.deepEqual(await page.evaluate(() => window.invoked), ["oled:set-up-panel desk", "oled:set-up-panel none"]);
  });

  it("offer a read-only user nothing that changes a display", async () => {
    const page = await open("reader");
    assert.equal(await page.isDisabled(".oled-keypad [aria-label=select]"), true);
    const changers = ".oled-nextPage, .oled-previousPage, .oled-setUp, .oled-sidebar footer button";
    assert.equal(await page.locator(`:is(${changers}):visible`).count(), 0);
  });
});
