const assert = require("node:assert/strict");
const { closeDialog, dialogReady, openDialog } = require("#scripts/editor/browser");
const { litBounds } = require("#src/graphics/bitmap");
const { overlaps } = require("#src/graphics/geometry");
const { placeArea, areaSettings } = require("#src/widgets/box-settings");
const { readSettings } = require("#src/values/settings");
const { flowOf, injecting } = require("#test/admin");
const { useBroker } = require("#test/broker");
const { pixelsOf, savedNode, useEditor } = require("#test/editor");
const { eventually } = require("#test/eventually");
const { Person } = require("#test/person");

const DISPLAY = { id: "display", type: "oled-display" };
const sensor = (payload, to) => injecting(payload, [to]);

/** How many separate bands of rows are lit. */
function linesIn({ width, height, data }) {
  const isLit = (row) => row >= 0 && data.slice(row * width, (row + 1) * width).some((level) => level > 0);
  return Array.from({ length: height }, (_, row) => isLit(row) && !isLit(row - 1)).filter(Boolean).length;
}

describe("a dashboard with no code", () => {
  const editor = useEditor();
  const broker = useBroker();
  const sidebarLines = async (page) => linesIn(await pixelsOf(page.locator(".oled-card canvas")));

  it("shows this machine's status after at most 8 clicks and drags", async () => {
    await editor.nodeRed.deploy([]);
    const page = await editor.open();
    const person = new Person(page);
    await person.wire(await person.drop("oled-system", 350, 200), await person.drop("oled-readings", 650, 200));
    await person.deploy();
    await eventually(async () => assert.ok((await sidebarLines(page)) >= 4));
    assert.ok(person.steps <= 8, `${person.steps} steps`);
  });

  it("shows a sensor on MQTT after at most 8, given its broker", async () => {
    const server = {
      id: "broker",
      type: "mqtt-broker",
      broker: "127.0.0.1",
      port: broker.port,
      protocolVersion: 4,
      keepalive: 60,
      cleansession: true,
      clientid: "",
      birthTopic: "",
      closeTopic: "",
      willTopic: "",
    };
    await editor.nodeRed.deploy(flowOf([server]));
    await broker.publish("zigbee2mqtt/hall", { temperature: 21.4, humidity: 48, battery: 97 });
    const page = await editor.open();
    const person = new Person(page);
    const mqtt = await person.drop("mqtt in", 350, 200);
    await person.wire(mqtt, await person.drop("oled-readings", 650, 200));
    await person.open(mqtt);
    await person.choose("#node-input-broker", "broker");
    await person.tabTo("#node-input-topic");
    await page.keyboard.type("zigbee2mqtt/hall");
    await person.done();
    await person.deploy();
    await eventually(async () => assert.equal(await sidebarLines(page), 3));
    assert.ok(person.steps <= 8, `${person.steps} steps`);
  });

  it("lists the fields that have arrived, to untick, rename and give a unit", async () => {
    const readings = { id: "readings", type: "oled-readings", display: "display" };
    await editor.nodeRed.deploy(
      flowOf([DISPLAY], [sensor({ a: 1, "<b>x</b>": 2, c: { d: 3 } }, "readings"), readings]),
    );
    const page = await editor.open();
    await openDialog(page, "readings");
    const rows = page.locator(".oled-reading");
    await rows.nth(2).waitFor();
    assert.equal(await page.locator(".oled-list b").count(), 0);
    await rows.nth(1).locator("[type=checkbox]").first().uncheck();
    await rows.nth(0).locator(".oled-entry-label").fill("Attic");
    await rows.nth(2).locator(".oled-entry-unit").fill("kW");
    await dialogReady(page, "oled-readings");
    await closeDialog(page);
    assert.deepEqual((await savedNode(page, "readings")).rows, [
      { key: "a", label: "Attic" },
      { key: "c.d", unit: "kW" },
    ]);
  });

  it("edits rules as a list, and previews them", async () => {
    const text = { id: "text", type: "oled-text", display: "display" };
    await editor.nodeRed.deploy(flowOf([DISPLAY], [sensor(35, "text"), text]));
    const page = await editor.open();
    await openDialog(page, "text");
    await page.locator("summary", { hasText: "Rules" }).click();
    await page.click("[data-list=rules] .red-ui-editableList-addButton");
    await page.selectOption(".oled-condition select", "gt");
    await page.fill(".oled-condition input", "30");
    await page.fill(".oled-effects input", "Too hot in here");
    await dialogReady(page, "oled-text");
    assert.ok(litBounds(await pixelsOf(page.locator(".oled-stage canvas"))).width > 50);
    await closeDialog(page);
    assert.deepEqual((await savedNode(page, "text")).rules, [
      { when: "gt", than: "30", set: { value: "Too hot in here" } },
    ]);
  });

  it("gives each dropped node the next free place", async () => {
    await editor.nodeRed.deploy([]);
    const page = await editor.open();
    const person = new Person(page);
    const boxes = [];
    for (const [at, type] of ["oled-text", "oled-text", "oled-text", "oled-bar"].entries()) {
      const node = await savedNode(page, await person.drop(type, 500, 150 + 60 * at));
      const box = placeArea(readSettings(areaSettings, node), { width: 128, height: 64 });
      assert.ok(box.height >= 8 && box.top + box.height <= 64 && !boxes.some((other) => overlaps(other, box)));
      boxes.push(box);
    }
  });

  describe("asks what to do when a dropped node finds its display full", () => {
    async function answer(way) {
      const hello = { id: "hello", type: "oled-text", name: "<b>Hi</b>", display: "display", size: "fit" };
      await editor.nodeRed.deploy(flowOf([DISPLAY], [hello]));
      const page = await editor.open();
      const id = await new Person(page).drop("oled-readings", 500, 400);
      await page.locator(".oled-offer", { hasText: "<b>Hi</b>" }).locator("button", { hasText: way }).click();
      return { page, old: await savedNode(page, "hello"), added: await savedNode(page, id) };
    }

    it("and disables the others, undoably", async () => {
      const { page, old, added } = await answer("Instead");
      assert.deepEqual([old.d, added.top, added.height], [true, "", ""]);
      await page.keyboard.press("Control+z");
      assert.equal((await savedNode(page, "hello")).d, undefined);
    });

    it("or gives each a page, and turns them", async () => {
      const { page, old, added } = await answer("page of its own");
      assert.deepEqual([old.d, old.page !== "", added.page], [undefined, true, "readings"]);
      assert.equal(await page.evaluate(() => RED.nodes.filterNodes({ type: "oled-page" }).length), 1);
    });
  });

  it("lists the fields of an Inject node before the first deploy", async () => {
    const readings = { id: "readings", type: "oled-readings", display: "display" };
    await editor.nodeRed.deploy(flowOf([DISPLAY], [{ ...sensor({ a: 1, b: 2 }, "readings"), once: false }, readings]));
    const page = await editor.open();
    await openDialog(page, "readings");
    await page.locator(".oled-reading").nth(1).waitFor();
  });

  it("previews the new field as soon as Value names it", async () => {
    const text = { id: "text", type: "oled-text", display: "display" };
    await editor.nodeRed.deploy(flowOf([DISPLAY], [sensor({ temperature: 18.25, room: "Attic" }, "text"), text]));
    const page = await editor.open();
    await openDialog(page, "text");
    await page.evaluate(() => $("#node-input-property").typedInput("value", "payload.temperature"));
    await page.locator(".oled-origin", { hasText: "18.25", hasNotText: "Attic" }).waitFor();
  });

  it("offers a button on a pin the next page, on its press only", async () => {
    const pin = { id: "pin", type: "rpi-gpio in" };
    await editor.nodeRed.deploy(flowOf([DISPLAY], [{ id: "page", type: "oled-page", display: "display" }]));
    const page = await editor.open();
    // The Pi's GPIO node is not installed here, so this one only takes its name.
    await page.evaluate(({ id, type }) => {
      RED.nodes.import([{ id, type: "inject", z: "flow", x: 20, y: 120, wires: [] }]);
      RED.nodes.addLink({ source: RED.nodes.node(id), sourcePort: 0, target: RED.nodes.node("page") });
      RED.nodes.node(id).type = type;
    }, pin);
    await openDialog(page, "page");
    await page.locator(".oled-page-choices button", { hasText: "Next" }).click();
    await closeDialog(page);
    const { property, propertyType, button } = await savedNode(page, "page");
    assert.deepEqual({ property, propertyType, button }, { property: "next", propertyType: "str", button: "low" });
  });
});
