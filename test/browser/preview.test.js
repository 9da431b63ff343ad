const assert = require("node:assert/strict");
const { closeDialog, dialogReady, openDialog } = require("#scripts/editor/browser");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { flowOf } = require("#test/admin");
const { boxFields, dragBy, pickSuggestion, pixelsOf, sees, useEditor, zoomOf } = require("#test/editor");

const block = { type: "oled-shape", display: "panel", fill: true };
const flows = flowOf(
  [{ id: "panel", type: "oled-display", pages: "one, two" }],
  [
    { id: "block", ...block, page: "one", left: 10, top: 10, width: 20, height: 10 },
    { id: "neighbour", ...block, page: "one", left: 90, top: 45, width: 10, height: 10 },
    { id: "elsewhere", ...block, page: "two", left: "25%", top: 50, width: 4, height: 4 },
    { id: "bar", type: "oled-bar", display: "panel", page: "bars", border: false, width: 100, height: 10 },
    {
      id: "send",
      type: "inject",
      props: [{ p: "payload", v: "30", vt: "num" }],
      payload: "30",
      payloadType: "num",
      repeat: "",
      once: true,
      onceDelay: 0.01,
      wires: [["bar"]],
    },
    { id: "image", type: "oled-image", display: "panel", page: "icons" },
    { id: "text", type: "oled-text", display: "panel", page: "words" },
  ],
);

describe("the preview", () => {
  const editor = useEditor({ flows });
  let page, canvas;

  async function open(id) {
    page = await editor.open();
    canvas = page.locator(".oled-stage canvas");
    await openDialog(page, id);
    return zoomOf(canvas);
  }

  async function drawn(type) {
    await dialogReady(page, type);
    return pixelsOf(canvas);
  }

  it("dims the page's other boxes, and leaves out other pages", async () => {
    await open("block");
    const { data } = await pixelsOf(canvas);
    const at = (x, y) => data[y * 128 + x];
    assert.equal(at(10, 10), 255);
    assert.ok(at(90, 45) > 0 && at(90, 45) < 128);
    assert.equal(at(32, 50), 0);
  });

  it("snaps a dragged box to its neighbour, unless Alt is held", async () => {
    const zoom = await open("block");
    await dragBy(page, ".oled-outline", 59 * zoom, 0);
    assert.deepEqual(await boxFields(page), ["70", "10", "20", "10"]);
    await page.keyboard.down("Alt");
    await dragBy(page, ".oled-outline", -zoom, -5 * zoom);
    assert.deepEqual(await boxFields(page), ["69", "5", "20", "10"]);
  });

  it("resizes by handles, and moves and resizes by arrow keys", async () => {
    const zoom = await open("block");
    await dragBy(page, ".oled-handle-nw", -4 * zoom, -5 * zoom);
    assert.deepEqual(await boxFields(page), ["6", "5", "24", "15"]);
    for (const key of ["ArrowRight", "ArrowRight", "ArrowUp", "Shift+ArrowDown"]) await page.keyboard.press(key);
    const box = { left: 8, top: 4, width: 24, height: 16 };
    assert.deepEqual(await boxFields(page), Object.values(box).map(String));
    assert.deepEqual(litBounds(crop(await drawn("oled-shape"), { left: 0, top: 0, width: 64, height: 64 })), box);
  });

  it("keeps a percentage a percentage", async () => {
    const zoom = await open("elsewhere");
    await dragBy(page, ".oled-outline", 64 * zoom, 0);
    assert.deepEqual(await boxFields(page), ["75%", "50", "4", "4"]);
  });

  it("shows the last value, then the user's sample, or what is wrong with it", async () => {
    await open("bar");
    await sees(page, ".oled-origin", "Last value: 30");
    assert.equal(litBounds(await drawn("oled-bar")).width, 30);
    const sample = page.locator(".oled-sample + div input:visible");
    await sample.pressSequentially("75");
    assert.equal(litBounds(await drawn("oled-bar")).width, 75);
    await sample.fill("full");
    await sees(page, ".oled-preview-problem", '"full"');
  });

  it("follows an edit of the display that is not deployed", async () => {
    await open("block");
    await page.click("#node-input-btn-display-edit");
    await dialogReady(page, "oled-display");
    await page.selectOption("#node-config-input-rotation", "90");
    await closeDialog(page);
    await page.waitForSelector('.oled-stage canvas[width="64"][height="128"]');
    assert.equal(await page.getAttribute(".oled-card canvas", "width"), "128");
  });

  it("draws an icon picked from the search", async () => {
    await open("image");
    await page.fill(".oled-icon-query", "thermo");
    await page.click('.oled-icons [title="mdi:thermometer"]');
    await sees(page, ".oled-origin", "fixed value");
    await closeDialog(page);
    const saved = await page.evaluate(() =>
      ["property", "propertyType", "atStart"].map((name) => RED.nodes.node("image")[name]),
    );
    assert.deepEqual(saved, ["mdi:thermometer", "str", true]);
  });

  it("draws a font picked from the list", async () => {
    await open("text");
    const sans = await pixelsOf(canvas);
    await page.locator("summary", { hasText: "Font" }).click();
    await pickSuggestion(page, "#node-input-font", "digits");
    assert.equal(await page.inputValue("#node-input-font"), "digits");
    assert.notDeepEqual(await drawn("oled-text"), sans);
  });
});
