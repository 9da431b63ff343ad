const assert = require("node:assert/strict");
const { dialogReady, openDialog } = require("#scripts/editor/browser");
const { flowOf } = require("#test/admin");
const { useEditor } = require("#test/editor");

const block = { type: "oled-shape", fill: true, color: "red" };
const flows = flowOf(
  [
    { id: "profile", type: "oled-profile", module: "ssd1351-128x128" },
    { id: "bright", type: "oled-display", profile: "profile" },
    { id: "plain", type: "oled-display" },
  ],
  [
    { id: "onBright", ...block, display: "bright" },
    { id: "onPlain", ...block, display: "plain" },
  ],
);

describe("the colour picker", () => {
  const editor = useEditor({ flows });

  it("starts at the typed colour, and what it picks reaches the field and the preview", async () => {
    const page = await editor.open();
    await openDialog(page, "onBright");
    const picker = page.locator(".oled-color-picker:visible").first();
    assert.equal(await picker.inputValue(), "#ff0000");
    await picker.fill("#00ffff");
    await dialogReady(page, "oled-shape");
    const pixel = await page
      .locator(".oled-stage canvas")
      .evaluate((canvas) => [...canvas.getContext("2d").getImageData(5, 5, 1, 1).data]);
    assert.deepEqual([await page.inputValue("#node-input-color"), pixel], ["#00ffff", [0, 255, 255, 255]]);
  });

  it("shows only while the chosen display has colour", async () => {
    const page = await editor.open();
    await openDialog(page, "onPlain");
    const pickers = () => page.locator(".oled-color-picker:visible").count();
    assert.equal(await pickers(), 0);
    await page.selectOption("#node-input-display", "bright");
    assert.equal(await pickers(), 2);
  });
});
