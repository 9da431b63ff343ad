const assert = require("node:assert/strict");
const { PNG } = require("pngjs");
const { closeDialog, dialogReady, openDialog } = require("#scripts/editor/browser");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { flowOf, injecting } = require("#test/admin");
const { pixelsOf, savedNode, sees, useEditor, zoomOf } = require("#test/editor");
const { eventually } = require("#test/eventually");
const { Person } = require("#test/person");

const SMALL = { viewport: { width: 1280, height: 720 } };
const SENSOR = injecting({ temperature: 21.53, humidity: 48 });
const block = (left, top, width = 10, height = 10) => ({ type: "shape", fill: true, left, top, width, height });
const ready = (page) => dialogReady(page, "oled-screen");
const stageOf = (page) => page.locator(".oled-designer .oled-stage canvas");
const itemsIn = async (page) => JSON.parse(await page.inputValue("#node-input-items"));
const placesIn = async (page) => (await itemsIn(page)).map(({ left, top }) => `${left},${top}`);

/** Where a pixel of the panel is on the screen. */
async function spot(page, left, top) {
  const [{ x, y }, zoom] = [await stageOf(page).boundingBox(), await zoomOf(stageOf(page))];
  return [x + (left + 0.5) * zoom, y + (top + 0.5) * zoom];
}

describe("the designer", () => {
  const editor = useEditor();

  async function fromBlankTab() {
    await editor.nodeRed.deploy(flowOf([], [SENSOR]));
    const page = await editor.open(SMALL);
    const person = new Person(page);
    const id = await person.drop("oled-screen", 600, 250);
    await person.wire("sensor", id);
    await person.open(id, "oled-screen");
    await sees(page, ".oled-field-list", "Humidity");
    return { page, person, id };
  }

  async function withItems(items) {
    const screen = { id: "screen", type: "oled-screen", display: "display", items };
    await editor.nodeRed.deploy(flowOf([{ id: "display", type: "oled-display" }], [screen]));
    const page = await editor.open(SMALL);
    assert.equal(await page.evaluate(() => typeof oledDesigner), "undefined");
    await openDialog(page, "screen");
    return { page, person: new Person(page) };
  }

  async function deploysAsDesigned(page, person) {
    await ready(page);
    const designed = await pixelsOf(stageOf(page));
    await person.done();
    await person.deploy();
    await eventually(async () => assert.deepEqual(await pixelsOf(page.locator(".oled-card canvas")), designed), {
      attempts: 100,
    });
    return designed;
  }

  it("makes an icon, a large value, a bar and a chart in at most 20 clicks and drags", async () => {
    const { page, person, id } = await fromBlankTab();
    const field = (hasText) => page.locator(".oled-field-list button", { hasText });
    await person.click("[data-add=icon]");
    await person.click('.oled-icon-picker [title="mdi:thermometer"]');
    await person.drag(field("Temperature"), await spot(page, 80, 14));
    await person.drag(field("Humidity"), await spot(page, 64, 38));
    await person.click("[data-add=chart]");
    const designed = await deploysAsDesigned(page, person);

    const { items } = await savedNode(page, id);
    assert.deepEqual(
      items.map(({ type, property }) => `${type} ${property}`),
      ["image mdi:thermometer", "text payload.temperature", "bar payload.humidity", "chart payload.temperature"],
    );
    for (const item of items) assert.ok(litBounds(crop(designed, item)).width > 0, item.type);
    assert.ok(person.steps <= 20, `${person.steps} steps`);
  });

  it("makes the same from a starting point in at most 10", async () => {
    const { page, person, id } = await fromBlankTab();
    await person.click("[data-start=weather]");
    await deploysAsDesigned(page, person);
    const kinds = new Set((await savedNode(page, id)).items.map(({ type }) => type));
    assert.deepEqual([...kinds].sort(), ["bar", "chart", "image", "text"]);
    assert.ok(person.steps <= 10, `${person.steps} steps`);
  });

  it("drags, resizes, nudges, aligns, duplicates, reorders, deletes, undoes and redoes", async () => {
    const { page, person } = await withItems([block(10, 10), block(80, 40)]);
    await person.drag(await spot(page, 15, 15), await spot(page, 35, 18));
    assert.deepEqual(await placesIn(page), ["30,13", "80,40"]);
    await person.drag(page.locator(".oled-handle-e"), await spot(page, 50, 18));
    assert.ok([20, 21].includes((await itemsIn(page))[0].width));
    await page.keyboard.press("ArrowDown");
    assert.deepEqual(await placesIn(page), ["30,14", "80,40"]);
    await person.drag(await spot(page, 2, 2), await spot(page, 120, 60));
    await person.click("[data-tool=top]");
    assert.deepEqual(await placesIn(page), ["30,14", "80,14"]);
    await person.click(".oled-item-list li");
    await page.keyboard.press("Control+d");
    await person.click("[data-tool=lower]");
    assert.deepEqual(await placesIn(page), ["30,14", "84,18", "80,14"]);
    await page.keyboard.press("Delete");
    assert.deepEqual(await placesIn(page), ["30,14", "80,14"]);
    for (let step = 0; step < 7; step++) await person.click("[data-tool=undo]");
    assert.deepEqual(await itemsIn(page), [block(10, 10), block(80, 40)]);
    await person.click("[data-tool=redo]");
    assert.deepEqual(await placesIn(page), ["30,13", "80,40"]);
  });

  it("snaps to a neighbour's edge", async () => {
    const { page, person } = await withItems([block(10, 10), block(80, 40)]);
    await person.drag(await spot(page, 15, 15), await spot(page, 84, 15));
    assert.deepEqual(await placesIn(page), ["80,10", "80,40"]);
  });

  it("changes nothing on Cancel, or on Done with no edit", async () => {
    const { page, person } = await withItems([block(10, 10), { type: "text", future: "kept" }]);
    const before = await savedNode(page, "screen");
    await person.click("[data-start=clock]");
    await closeDialog(page, "cancel");
    await openDialog(page, "screen");
    await person.click(".oled-item-list li");
    await closeDialog(page);
    assert.deepEqual(await savedNode(page, "screen"), before);
    assert.equal(await page.evaluate(() => RED.nodes.dirty()), false);
  });

  it("follows the pointer while the preview is held up, and ends on the newest picture", async () => {
    const { page } = await withItems([block(10, 10)]);
    const held = [];
    await page.route("**/oled/preview*", (route) => held.push(route));
    await page.mouse.move(...(await spot(page, 15, 15)));
    await page.mouse.down();
    for (const left of [25, 35, 45]) {
      await page.mouse.move(...(await spot(page, left + 5, 15)));
      const [{ x }, [wanted]] = [await page.locator(".oled-outline").boundingBox(), await spot(page, left - 0.5, 0)];
      assert.ok(Math.abs(x - wanted) < 1.5);
    }
    await page.mouse.up();
    assert.equal(held.length, 1);
    await page.unroute("**/oled/preview*");
    await held[0].continue().catch(() => {});
    await ready(page);
    assert.deepEqual(litBounds(await pixelsOf(stageOf(page))), { left: 45, top: 10, width: 10, height: 10 });
  });

  it("edits an item in its node's own form, and marks a bad one with the reason, as text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const { page, person } = await withItems([{ type: "text", propertyType: "str", property: markup }]);
    await person.click(".oled-item-list li");
    await page.fill("#oled-item-input-size", markup);
    await sees(page, ".oled-item-list .oled-bad", /size is .*img src=x onerror/);
    assert.equal(await page.locator(".oled-designer img").count(), 0);
    await page.fill("#oled-item-input-size", "20");
    await page.locator(".oled-item-list .oled-bad").waitFor({ state: "detached" });
    assert.equal((await itemsIn(page))[0].size, "20");
  });

  it("gives an item the field that is dropped on it, and lets new text be typed at once", async () => {
    const { page, person } = await withItems([{ type: "bar", property: "payload.a", height: 12 }]);
    await page.fill(".oled-pasted", '{"a": 1, "tank": 2}');
    await person.drag(page.locator(".oled-field-list button", { hasText: "Tank" }), await spot(page, 60, 6));
    await person.click("[data-add=label]");
    await page.keyboard.type("Water");
    await eventually(
      async () =>
        assert.deepEqual(
          (await itemsIn(page)).map(({ property }) => property),
          ["payload.tank", "Water"],
        ),
      { attempts: 40 },
    );
  });

  it("takes its fields from a pasted sample", async () => {
    const { page, person } = await withItems([]);
    await page.fill(".oled-pasted", '{"switch:0": {"apower": 61.5}}');
    await person.click(".oled-field-list button", { hasText: "Power" });
    assert.equal((await itemsIn(page))[0].property, 'payload["switch:0"].apower');
  });

  it("scales an uploaded picture to the panel, and stores it in the flow", async () => {
    const { page } = await withItems([]);
    const png = new PNG({ width: 1000, height: 1000 });
    png.data.fill(255);
    const file = { name: "logo.png", mimeType: "image/png", buffer: PNG.sync.write(png) };
    await page.setInputFiles(".oled-palette [type=file]", file);
    await sees(page, ".oled-item-list", "logo.png");
    const [{ property }] = await itemsIn(page);
    const { width, height } = PNG.sync.read(Buffer.from(property.split(",")[1], "base64"));
    assert.deepEqual([width, height], [64, 64]);
    await ready(page);
    assert.deepEqual(litBounds(await pixelsOf(stageOf(page))), { left: 0, top: 0, width: 64, height: 64 });
    await page.setInputFiles(".oled-palette [type=file]", { ...file, name: "not.png", buffer: Buffer.from("text") });
    await sees(page, ".oled-main > .oled-note", "not.png");
  });
});
