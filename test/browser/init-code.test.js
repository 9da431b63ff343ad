const assert = require("node:assert/strict");
const { closeDialog, openDialog } = require("#scripts/editor/browser");
const { flowOf } = require("#test/admin");
const { sees, useEditor } = require("#test/editor");

const field = (name) => `#node-config-input-${name}`;

describe("the dialog of a custom module", () => {
  const editor = useEditor({ flows: flowOf([{ id: "profile", type: "oled-profile", module: "custom" }]) });

  async function paste(code) {
    const page = await editor.open();
    await openDialog(page, "profile");
    await page.fill(field("init"), code);
    return page;
  }

  it("lists commands, assumptions and skipped lines, with the user's text as text", async () => {
    const logLine = 'puts("<img src=x> __line__ $t(a)");';
    const page = await paste(`cmd(0x8D, 0x14, 0xA1, 0xC8);\ncmd(0xA8, HEIGHT - 1);\n${logLine}\ncmd(0x32);`);
    await sees(page, ".oled-commands tr", /2\s*A8 3F\s*Multiplex ratio/);
    await sees(page, ".oled-assumed tr", /2\s*HEIGHT = 64\s*This module's size/);
    await sees(page, ".oled-warnings p", /Line 4, 32: Left out/);
    assert.equal(await page.textContent(".oled-skipped code"), logLine);
    assert.equal(await page.locator(".oled-remarks img").count(), 0);
    assert.equal(await page.isVisible(field("mirror")), false);
  });

  it("offers Mirror for code that shows a mirror image", async () => {
    const page = await paste("8D 14 A1 C0");
    await sees(page, ".oled-warnings p", "mirror image");
    await page.check(field("mirror"));
    assert.equal(await page.textContent(".oled-warnings"), "");
    await closeDialog(page);
    assert.equal(await page.evaluate(() => RED.nodes.node("profile").mirror), true);
  });
});
