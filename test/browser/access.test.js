const assert = require("node:assert/strict");
const { closeDialog, openDialog } = require("#scripts/editor/browser");
const { constant, flowOf, guardedSettings } = require("#test/admin");
const { sees, useEditor } = require("#test/editor");

const MARKUP = "<img src=x onerror=alert(1)>";
const flows = flowOf(
  [
    { id: "profile", type: "oled-profile", name: MARKUP },
    { id: "bus", type: "oled-bus", name: MARKUP },
    { id: "panel", type: "oled-display", name: MARKUP, pages: MARKUP, profile: "profile" },
    { id: "broken", type: "oled-display", name: MARKUP, rotation: MARKUP },
  ],
  [
    { id: "text", type: "oled-text", display: "panel", name: MARKUP, page: MARKUP, ...constant(MARKUP) },
    { id: "wrong", type: "oled-text", display: "panel", size: MARKUP, align: MARKUP, propertyType: MARKUP },
    { id: "file", type: "oled-image", display: "panel", property: "missing.png", propertyType: "str" },
  ],
);

describe("the editor under adminAuth and httpAdminRoot", () => {
  const editor = useEditor({ flows, settings: guardedSettings });
  const logIn = (username) => editor.open({ login: { username, password: "password" } });

  it("shows markup in names as text everywhere", async () => {
    const page = await logIn("writer");
    const showsAsText = async (selector) => {
      await sees(page, selector, /<\u2060?img src=x onerror=alert\(1\)>/);
      assert.equal(await page.locator('img[src="x"]').count(), 0, selector);
    };
    for (const place of [".oled-card strong", ".oled-page", ".oled-card .oled-problem", ".red-ui-flow-node-label"])
      await showsAsText(place);
    await page.hover(".oled-card canvas");
    assert.match(await page.getAttribute(".oled-card canvas", "title"), /<img/);

    await openDialog(page, "text");
    await showsAsText("#node-input-display");
    await page.click("#node-input-page + .oled-opener");
    await showsAsText(".oled-suggestion");
    await closeDialog(page);

    await openDialog(page, "wrong");
    await showsAsText(".oled-preview-problem");
    await page.hover("#node-input-size");
    await showsAsText(".red-ui-popover");
    await closeDialog(page);

    await openDialog(page, "broken");
    await showsAsText(".oled-first-problem");
    await showsAsText("#node-config-input-bus");
    await closeDialog(page);
  });

  it("lets a read-only user watch and preview, but neither probe nor read a file", async () => {
    const page = await logIn("reader");
    await sees(page, ".oled-traffic", "frames/s");
    await openDialog(page, "text");
    await sees(page, ".oled-origin", "fixed value");
    await closeDialog(page, "cancel");

    await openDialog(page, "file");
    await sees(page, ".oled-preview-problem", 'needs the permission "oled.write"');
    await closeDialog(page, "cancel");
    for (const [id, button] of [
      ["bus", ".oled-find"],
      ["panel", ".oled-test-card"],
    ]) {
      await openDialog(page, id);
      assert.equal(await page.isDisabled(button), true);
      await closeDialog(page, "cancel");
    }
  });
});
