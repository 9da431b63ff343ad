const assert = require("node:assert/strict");
const { closeDialog, openDialog } = require("#scripts/editor/browser");
const { flowOf, lookWhen } = require("#test/admin");
const { pickSuggestion, sees, useEditor } = require("#test/editor");

const flows = flowOf([
  { id: "bus", type: "oled-bus" },
  { id: "profile", type: "oled-profile" },
  { id: "spi-only", type: "oled-profile", module: "mi240128ao-g" },
  { id: "display", type: "oled-display" },
]);
const field = (name) => `#node-config-input-${name}`;
const visibleFields = (page) =>
  page
    .locator(".oled-dialog [id^=node-config-input]:visible")
    .evaluateAll((all) => all.map(({ id }) => id.split("-").at(-1)));

describe("the hardware dialogs", () => {
  const editor = useEditor({ flows });

  /** The machine's answers are stood in for, so that no test touches a real bus. */
  async function openBus(answers) {
    const page = await editor.open();
    for (const [name, json] of Object.entries(answers))
      await page.route(`**/oled/${name}`, (route) => route.fulfill({ json }));
    await openDialog(page, "bus");
    return page;
  }

  it("show the fields, wires and hints of the chosen interface", async () => {
    const page = await openBus({ buses: { i2c: [{ bus: 1, hz: 100_000 }], spi: [] } });
    assert.deepEqual(await visibleFields(page), ["name", "interface", "i2cBus", "address", "resetPin"]);
    await sees(page, ".oled-hints", "100 kHz");
    await sees(page, ".oled-header li", /SDA\s*GPIO 2\s*inner row, no. 2 /);

    await page.selectOption(field("interface"), "spi");
    assert.deepEqual(await visibleFields(page), [
      "name",
      "interface",
      "spiBus",
      "spiDevice",
      "speedHz",
      "dcPin",
      "resetPin",
    ]);
    assert.equal(await page.inputValue(field("resetPin")), "25");
    await sees(page, ".oled-hints", "switch SPI on");
    await sees(page, ".oled-header li", /RES\s*GPIO 25\s*outer row, no. 11 /);

    await page.fill(field("resetPin"), "");
    await sees(page, ".oled-hints", "No reset pin");
    await page.locator(field("resetPin")).pressSequentially("24");
    await sees(page, ".oled-first-problem", "resetPin is GPIO 24");
    await page.waitForSelector(`${field("resetPin")}.input-error`);
  });

  it("offer this machine's buses, find a display, and fill in a board", async () => {
    const page = await openBus({ buses: { i2c: [{ bus: 3 }], spi: [] }, "find-displays": [0x3d] });
    await sees(page, ".oled-hints", "switch I2C on");
    await pickSuggestion(page, field("i2cBus"), "3");
    await page.fill(field("resetPin"), "25");
    const [request] = await Promise.all([page.waitForRequest("**/find-displays"), page.click(".oled-find")]);
    assert.deepEqual(request.postDataJSON(), { i2cBus: "3", resetPin: "25" });
    await sees(page, ".oled-outcome", "0x3D");
    assert.equal(await page.inputValue(field("address")), "0x3D");

    await page.selectOption(".oled-preset", "adafruit-223");
    assert.equal(await page.inputValue(".oled-preset"), "adafruit-223");
    await closeDialog(page);
    assert.equal(await page.evaluate(() => RED.nodes.node("bus").resetPin), "4");
    assert.match(await page.evaluate(() => RED.utils.getNodeLabel(RED.nodes.node("bus"))), /I2C 1, 0x3C/);
  });

  it("group modules by controller, and check init code as it is typed", async () => {
    const page = await editor.open();
    await openDialog(page, "profile");
    assert.equal(await page.locator('optgroup[label="SSD1322, 16 grey levels"] [value=mi240128ao-g]').count(), 1);
    await page.selectOption(field("module"), "toe9m0052-w-e");
    await sees(page, ".oled-summary", /SSD1329, 96×96 pixels, 16 grey levels[^]*SPI/);

    await page.selectOption(field("module"), "custom");
    await page.fill(field("init"), "0xAE,\n0x81");
    await sees(page, ".oled-first-problem", "line 2");
    await page.locator(field("init")).pressSequentially(", 0xCF");
    await sees(page, ".oled-commands tr", /2\s*81 CF\s*Contrast/);
    assert.equal(await page.textContent(".oled-first-problem"), "");
  });

  it("mark a module on a bus that its controller lacks", async () => {
    const page = await editor.open();
    await openDialog(page, "display");
    await page.selectOption(field("profile"), "spi-only");
    await page.selectOption(field("bus"), "bus");
    await sees(page, ".oled-first-problem", "The SSD1322 cannot be wired as I2C");
    await closeDialog(page);
    assert.equal(await page.evaluate(() => RED.nodes.node("display").valid), false);
  });

  it("show the test card on the deployed display", async () => {
    const page = await editor.open();
    await openDialog(page, "display");
    await Promise.all([
      lookWhen(editor.nodeRed.url, "display", ({ boxes }) => boxes.length === 1),
      page.click(".oled-test-card"),
    ]);
    await sees(page, ".oled-outcome", "5 seconds");
  });
});
