const assert = require("node:assert/strict");
const { closeDialog, dialogReady, openDialog } = require("#scripts/editor/browser");
const { flowOf } = require("#test/admin");
const { pixelsOf, sees, useEditor } = require("#test/editor");
const { eventually } = require("#test/eventually");
const { HOME } = require("#test/menus");

const MARKUP = "<img src=x onerror=alert(1)>";
const flows = flowOf(
  [{ id: "panel", type: "oled-display" }],
  [
    { id: "menu", type: "oled-menu", display: "panel", items: HOME, wires: [[], []] },
    { id: "odd", type: "oled-menu", display: "panel", items: [{ label: MARKUP, topic: MARKUP }], wires: [[], []] },
  ],
);

const line = (page, label) => page.locator(".oled-line", { hasText: label });
const itemsOf = (page, id = "menu") => page.evaluate((id) => RED.nodes.node(id).items, id);
const outline = (items) => items.map(({ label, items }) => (items ? `${label}(${outline(items)})` : label)).join(" ");

async function dragOnto(page, source, { x, y }) {
  await source.hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 20 });
  await page.mouse.up();
}

describe("the menu's dialog", () => {
  const editor = useEditor({ flows });

  async function open(id = "menu") {
    const page = await editor.open({ viewport: { width: 1280, height: 720 } });
    await openDialog(page, id);
    return page;
  }

  it("takes an item into a submenu by dragging, and out again by its buttons", async () => {
    const page = await open();
    const { x, y, height } = await line(page, "Outside").boundingBox();
    await dragOnto(page, line(page, "Ring"), { x: x + 100, y: y + height / 2 });
    await closeDialog(page);
    assert.match(outline(await itemsOf(page)), /^Lamp Level More\(Mode (Ring Outside|Outside Ring)\) Reboot$/);

    await openDialog(page, "menu");
    await line(page, "Mode").click();
    await page.click(".oled-moveUp");
    await line(page, "More").click();
    await page.click(".oled-remove");
    await closeDialog(page);
    assert.deepEqual(await itemsOf(page), [HOME[0], HOME[1], HOME[2].items[0], HOME[3]]);
  });

  it("is worked with the arrow keys, says what would be sent, and changes nothing by it", async () => {
    const page = await open();
    await page.click(".oled-trial canvas");
    for (const key of ["ArrowDown", "Enter", "ArrowUp", "ArrowUp", "ArrowUp", "Enter"]) await page.keyboard.press(key);
    await sees(page, ".oled-sent", "Would send 0.3 with the topic level");
    assert.equal(await page.inputValue("#oled-item-label"), "Level");
    await closeDialog(page);
    assert.equal(await page.evaluate(() => RED.nodes.dirty()), false);
  });

  it("marks a bad item with the reason, and forgets it on Cancel", async () => {
    const page = await open();
    await line(page, "Level").click();
    await page.fill("#oled-item-max", "-1");
    assert.match(await page.getAttribute(".oled-wrong", "title"), /max is -1/);
    await sees(page, ".oled-preview-problem", "items[1].max is -1");
    await closeDialog(page, "cancel");
    assert.deepEqual(await itemsOf(page), HOME);
  });

  it("shows markup as text, and saves a picked icon and a typed payload", async () => {
    const page = await open("odd");
    await page.click(".oled-trial [aria-label=select]");
    for (const place of [".oled-line span", ".oled-line small", ".oled-sent"]) await sees(page, place, MARKUP);
    await page.click("#oled-item-icon + button");
    await page.keyboard.type("sofa");
    await page.click('.oled-icon-picker [title="mdi:sofa"]');
    await page.evaluate(() => $("#oled-item-value").typedInput("type", "num").typedInput("value", "7"));
    await closeDialog(page);
    assert.deepEqual(await itemsOf(page, "odd"), [{ label: MARKUP, topic: MARKUP, icon: "mdi:sofa", value: 7 }]);
  });
});

describe("a new user with a Waveshare 1.3″ HAT", () => {
  const editor = useEditor();

  it("builds a menu of three items from two nodes, and works it in the sidebar", async () => {
    const page = await editor.open();
    const node = (label) => page.locator(".red-ui-flow-node-group", { hasText: label });
    async function drop(kind, x) {
      await dragOnto(page, page.locator(`.red-ui-palette-node[data-palette-type=oled-${kind}]`), { x, y: 200 });
      await node(`OLED ${kind}`).dblclick();
      await dialogReady(page, `oled-${kind}`);
    }
    await drop("buttons", 400);
    await page.selectOption(".oled-preset", "waveshare-13");
    await closeDialog(page);

    await drop("menu", 700);
    for (const [type, label] of Object.entries({ switch: "Lamp", number: "Volume", action: "Ring" })) {
      await page.click(`[data-adds=${type}]`);
      await page.keyboard.type(label);
    }
    await dialogReady(page, "oled-menu");
    const previewed = await pixelsOf(page.locator(".oled-trial canvas"));
    await closeDialog(page);

    const input = await node("OLED menu").locator(".red-ui-flow-port-input").boundingBox();
    await dragOnto(page, node("OLED buttons").locator(".red-ui-flow-port-output"), { x: input.x + 5, y: input.y + 5 });
    await page.click("#red-ui-header-button-deploy");
    await page.click(".oled-card [aria-label=up]");
    await eventually(async () => assert.deepEqual(await pixelsOf(page.locator(".oled-card canvas")), previewed));

    const saved = await (await fetch(`${editor.nodeRed.url}/flows`)).json();
    const [buttons, menu] = ["oled-buttons", "oled-menu"].map((wanted) => saved.find(({ type }) => type === wanted));
    assert.equal(outline(menu.items), "Lamp Volume Ring");
    // From Waveshare's table of pins: the stick's up, down, left, right and press, then KEY1 to KEY3.
    assert.deepEqual(
      buttons.buttons.map(({ pin }) => pin),
      [6, 19, 5, 26, 13, 21, 20, 16],
    );
  });
});
