const assert = require("node:assert/strict");
const { closeDialog, dialogReady } = require("#scripts/editor/browser");
const { litBounds } = require("#src/graphics/bitmap");
const { boxFields, dragBy, pixelsOf, sees, useEditor, zoomOf } = require("#test/editor");
const { Person } = require("#test/person");

describe("a new user", () => {
  const editor = useEditor();

  it("goes from an empty workspace to text in the sidebar", async () => {
    const page = await editor.open();
    const person = new Person(page);
    await person.open(await person.drop("oled-text", 500, 200), "oled-text");

    await page.click("#node-input-btn-display-edit");
    await dialogReady(page, "oled-display");
    await page.fill("#node-config-input-name", "Desk");
    await closeDialog(page);
    await dialogReady(page, "oled-text");

    await page.fill("#node-input-template", "Hello");
    await page.check("#node-input-atStart");
    await dialogReady(page, "oled-text");
    const preview = page.locator(".oled-stage canvas");
    const before = litBounds(await pixelsOf(preview));
    const zoom = await zoomOf(preview);
    await dragBy(page, ".oled-outline", 40 * zoom, 20 * zoom);
    assert.deepEqual(await boxFields(page), ["40", "20", "", "16"]);
    await dialogReady(page, "oled-text");
    const previewed = await pixelsOf(preview);
    assert.ok(before.width > 15);
    assert.deepEqual(litBounds(previewed), { ...before, left: before.left + 40, top: before.top + 20 });
    await closeDialog(page);

    await page.click("#red-ui-header-button-deploy");
    await sees(page, ".oled-card", "Desk");
    await sees(page, ".oled-traffic", "frames/s");
    assert.deepEqual(await pixelsOf(page.locator(".oled-card canvas")), previewed);

    await person.drop("oled-bar", 500, 300);
    const displayName = () => RED.nodes.node(RED.nodes.filterNodes({ type: "oled-bar" })[0].display).name;
    assert.equal(await page.evaluate(displayName), "Desk");
  });
});
