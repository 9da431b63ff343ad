const assert = require("node:assert/strict");
const { closeDialog, dialogReady, openDialog } = require("#scripts/editor/browser");
const { planesOf } = require("#src/graphics/bitmap");
const { MONO, RGB565 } = require("#src/graphics/pixel-format");
const { drawTestCard } = require("#src/widgets/image/test-card");
const { sees } = require("#test/editor");
const rig = require("#test/simulated-pi/index");

const { answer, clickDeploy, exampleOf, flowsIn, importFlows, pictureOf, squareOf } = rig;
const SPI = { interface: "spi", resetPin: 25 };
const cardOf = (height) => drawTestCard({ width: 128, height }, MONO).bitmap;
const DARK = squareOf(0);

/** Hello, deployed on I2C as an SSD1306. */
const wiredHello = () => [
  ...exampleOf("Hello", 9).map((node) => (node.type === "oled-display" ? { ...node, bus: "wires" } : node)),
  { id: "wires", type: "oled-bus" },
];

describe("the set-up dialog", () => {
  const pi = rig.useSimulatedPi();

  /** From here on, `window.clicks` counts what a person clicks. */
  async function importHello(machine) {
    await pi.wire(machine);
    const page = await pi.open();
    await importFlows(page, exampleOf("Hello", 9));
    await page.evaluate(() => {
      window.clicks = 0;
      addEventListener("mousedown", ({ detail }) => (window.clicks += detail === 1), true);
    });
    return page;
  }

  async function reopen(panels, flows = wiredHello()) {
    await pi.wire({ panels });
    await pi.deploy(flows);
    return pi.open();
  }

  const setUp = (page, id) => page.evaluate((id) => RED.actions.invoke("oled:set-up-panel", id), id);
  const turnedSquare = pictureOf(128, 64, (x, y) => x >= 128 - 9 && y >= 64 - 9);

  for (const [name, panel, answers, picture] of [
    ["an SSD1306 at 0x3C", ["ssd1306-128x64", {}], [], squareOf(9)],
    ["an SH1106 at 0x3D", ["sh1106-128x64", { address: "3D" }], [], squareOf(9)],
    ["the Waveshare 1.3″ HAT", ["sh1106-128x64", SPI], ["waveshare-13"], turnedSquare],
    ["a 128x32 that it took for a 128x64", ["ssd1306-128x32", {}], ["striped"], squareOf(9, 32)],
    ["an SH1106 on SPI wires", ["sh1106-128x64", SPI], ["spi", "showCard", "noise"], squareOf(9)],
    [
      "a bonnet that was found on I2C",
      ["ssd1305-128x32", { resetPin: 4 }],
      ["choosePanel", "adafruit-223"],
      squareOf(9, 32),
    ],
  ]) {
    it(`lights ${name} in ${answers.length + 3} clicks`, async () => {
      const page = await importHello({ panels: [panel] });
      await answer(page, "setUp", ...answers, "right");
      await clickDeploy(page);
      await pi.shows(picture);
      assert.equal(await page.evaluate("clicks"), answers.length + 3);
    });
  }

  it("lights the HAT in 6 clicks by way of the display's dialog, and keeps what was typed there", async () => {
    const page = await importHello({ panels: [["sh1106-128x64", SPI]] });
    await page.locator("#Hello-square").dblclick();
    await dialogReady(page, "oled-shape");
    await page.click("#node-input-btn-display-edit");
    await dialogReady(page, "oled-display");
    await page.fill("#node-config-input-name", "Desk");
    await page.click(".oled-set-up");
    await answer(page, "waveshare-13", "right");
    await clickDeploy(page);
    await pi.shows(turnedSquare);
    assert.equal(await page.evaluate("clicks"), 6);
    assert.equal((await flowsIn(page))["Hello-display"].name, "Desk");
    await page.waitForSelector(".oled-offer", { state: "detached" });
  });

  it("shows each guess on the glass, goes back, and saves in one step of Undo", async () => {
    const page = await importHello({ panels: [["sh1106-128x64", {}]] });
    const before = await flowsIn(page);
    const card = cardOf(64);
    await answer(page, "setUp");
    await pi.shows(card);
    await answer(page, "mirrored");
    await pi.shows(pictureOf(128, 64, (x, y) => card.data[y * 128 + 127 - x]));
    await answer(page, "back");
    await pi.shows(card);
    await answer(page, "upsideDown", "right");
    await pi.shows(DARK);
    const after = await flowsIn(page);
    assert.deepEqual([after["Hello-profile"].module, after["Hello-display"].rotation], ["sh1106-128x64", 180]);

    await page.keyboard.press("Control+z");
    assert.equal(JSON.stringify(await flowsIn(page)), JSON.stringify(before));
    await page.evaluate(() => RED.actions.invoke("core:redo"));
    assert.deepEqual(await flowsIn(page), after);
  });

  it("gives a deployed panel back on Escape, on a deploy, and when the browser closes", async () => {
    const page = await reopen([["ssd1306-128x64", {}]]);
    await setUp(page, "Hello-display");
    await pi.shows(cardOf(64));
    await page.keyboard.press("Escape");
    await pi.shows(squareOf(9));
    assert.equal(await page.evaluate("RED.nodes.dirty()"), false);

    await setUp(page);
    await pi.shows(cardOf(64));
    await pi.deploy(wiredHello());
    await pi.shows(squareOf(9));
    await sees(page, ".oled-setup h3", "taken off");

    await answer(page, "tryAgain");
    await pi.shows(cardOf(64));
    await page.close();
    await pi.shows(squareOf(9));
  });

  it("gives the command for a bus that is off or forbidden, and carries on once it is cured", async () => {
    const page = await importHello({ panels: [["sh1106-128x64", SPI]], devices: [], forbidden: ["/dev/gpiochip0"] });
    await answer(page, "setUp");
    await sees(page, ".oled-trouble code", "sudo raspi-config nonint do_i2c 0");
    await answer(page, "waveshare-13");
    await sees(page, ".oled-trouble code", "sudo raspi-config nonint do_spi 0");
    await sees(page, ".oled-trouble code", "sudo usermod -aG gpio pi");
    await pi.wire({});
    await answer(page, "tryAgain");
    await page.waitForSelector('[data-action="right"]');
  });

  it("draws the wires of an SPI board, and refuses two on one pin", async () => {
    const page = await importHello({ panels: [] });
    await answer(page, "setUp", "spi");
    await sees(page, ".oled-header li", /D\/C\s*GPIO 24\s*outer row, no. 9/);
    await page.fill(".oled-setup [name=dcPin]", "25");
    await sees(page, ".oled-setup .oled-problem", "already dcPin");
    assert.ok(await page.isDisabled('[data-action="showCard"]'));
  });

  it("swaps red and blue on a colour panel, which is picked from the list", async () => {
    const page = await importHello({ panels: [["ssd1351-128x128", SPI]] });
    await answer(page, "setUp", "spi");
    assert.equal(await page.locator('optgroup[label="65,536 colours"] [value^=ssd1351]').count(), 2);
    await page.selectOption(".oled-module", "ssd1351-128x128");
    await answer(page, "showCard");
    const planes = planesOf(drawTestCard({ width: 128, height: 128 }, RGB565).bitmap).map(({ data }) => [...data]);
    await pi.shows({ width: 128, data: planes.flat() });
    await answer(page, "swappedColors");
    await pi.shows({ width: 128, data: planes.toReversed().flat() });
    await answer(page, "right");
    await page.waitForSelector(".oled-saved");
    const { module, swapRedBlue } = (await flowsIn(page))["Hello-profile"];
    assert.deepEqual([module, swapRedBlue], ["ssd1351-128x128", true]);
  });

  it("sets up the virtual display that a node from the palette has made, which is no example", async () => {
    await pi.wire({ panels: [["sh1106-128x64", {}]] });
    const page = await pi.open();
    await page.locator(".red-ui-palette-node[data-palette-type=oled-text]").hover();
    await page.mouse.down();
    await page.mouse.move(500, 300, { steps: 8 });
    await page.mouse.up();
    await page.waitForSelector(".red-ui-flow-node-group");
    await setUp(page);
    await page.waitForSelector('[data-action="right"]');
    assert.equal(await page.locator(".oled-offer").count(), 0);
    await answer(page, "right");
    await page.waitForSelector(".oled-saved");
    const flows = await flowsIn(page);
    const text = Object.values(flows).find(({ type }) => type === "oled-text");
    assert.equal(flows[flows[text.display].profile].module, "sh1106-128x64");
  });

  it("makes a display where there is none, on the panel that is picked of two", async () => {
    await pi.wire({
      panels: [
        ["ssd1306-128x64", {}],
        ["sh1106-128x64", { i2cBus: 3 }],
      ],
    });
    const page = await pi.open();
    await setUp(page);
    await page.locator('[data-action="found"]', { hasText: "I2C 3" }).click();
    await pi.shows(cardOf(64), 1);
    await answer(page, "right");
    await page.waitForSelector(".oled-saved");
    const flows = await flowsIn(page);
    const { profile, bus } = Object.values(flows).find(({ type }) => type === "oled-display");
    assert.deepEqual([flows[profile].module, flows[bus].i2cBus], ["sh1106-128x64", "3"]);
  });

  it("leaves alone a module that another display uses too", async () => {
    const other = { id: "other", type: "oled-display", profile: "Hello-profile" };
    const page = await reopen([["sh1106-128x64", {}]], [...wiredHello(), other]);
    await setUp(page, "Hello-display");
    await answer(page, "right");
    await clickDeploy(page);
    await pi.shows(squareOf(9));
    const flows = await flowsIn(page);
    assert.deepEqual([flows[flows.other.profile].module, flows["Hello-display"].bus], ["ssd1306-128x64", "wires"]);
  });

  it("is not needed to try a module: the test card uses what is not deployed yet", async () => {
    const right = { id: "right", type: "oled-profile", module: "sh1106-128x64" };
    const page = await reopen([["sh1106-128x64", {}]], [...wiredHello(), right]);
    await openDialog(page, "Hello-display");
    await page.selectOption("#node-config-input-profile", "right");
    await page.click(".oled-test-card");
    await pi.shows(cardOf(64));
    await sees(page, ".oled-outcome", "settings in this dialog");
  });

  for (const isNested of [true, false]) {
    it(`is not needed for a board: the wiring's dialog, ${isNested ? "in the display's" : "alone"}, sets the rest`, async () => {
      const page = await reopen([["sh1106-128x64", SPI]]);
      await openDialog(page, isNested ? "Hello-display" : "wires");
      if (isNested) await page.click("#node-config-input-btn-bus-edit");
      await dialogReady(page, "oled-bus");
      await page.selectOption(".oled-preset", "waveshare-13");
      await sees(page, ".oled-hints", "SH1106");
      await closeDialog(page);
      if (isNested) await dialogReady(page, "oled-display");
      if (isNested) await sees(page, ".oled-dialog .oled-control:has(#node-config-input-profile)", "SH1106");
      if (isNested) await closeDialog(page);
      await page.click("#red-ui-header-button-deploy");
      await pi.shows(turnedSquare);
    });
  }
});
