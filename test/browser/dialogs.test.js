const assert = require("node:assert/strict");
const { closeDialog, openDialog } = require("#scripts/editor/browser");
const { flowOf } = require("#test/admin");
const { useEditor } = require("#test/editor");

const CONFIG_KINDS = ["profile", "bus", "display"];
const FLOW_KINDS = "text image bar chart shape qr clear contrast power page command snapshot readings menu".split(" ");
const KINDS = [...CONFIG_KINDS, ...FLOW_KINDS];
const SENDING_KINDS = ["system", "buttons"];
const LAPTOP = { width: 1366, height: 768 };

const settingsOf = (kind) => require(`#nodes/${kind}/editor`).editor.schema;
const bare = (kind) => ({ id: kind, type: `oled-${kind}`, ...(FLOW_KINDS.includes(kind) && { display: "display" }) });

function fromEnvironment(kind) {
  const names = [...Object.keys(settingsOf(kind)), ...(FLOW_KINDS.includes(kind) ? ["property", "propertyType"] : [])];
  return { ...bare(kind), id: `env-${kind}`, ...Object.fromEntries(names.map((name) => [name, `\${OLED_${name}}`])) };
}

const byHand = [
  { ...bare("text"), id: "odd-text", align: "Centre", wake: "false", left: 5, property: "a\nb", propertyType: "str" },
  {
    ...bare("shape"),
    id: "odd-shape",
    shape: "line",
    points: [
      [0, 0],
      [9, 9],
    ],
  },
];
const wrong = [
  { ...bare("text"), id: "wrong-size", size: "huge" },
  { ...bare("bar"), id: "wrong-range", min: 50, max: 10 },
  { ...bare("shape"), id: "wrong-unused", shape: "ellipse", radius: "round" },
];
const flows = flowOf(
  [...CONFIG_KINDS.map(bare), ...CONFIG_KINDS.map(fromEnvironment)],
  [...[...FLOW_KINDS, ...SENDING_KINDS].map(bare), ...FLOW_KINDS.map(fromEnvironment), ...byHand, ...wrong],
);

const exported = (page) => page.evaluate(() => JSON.stringify(RED.nodes.createCompleteNodeSet()));

/** All the words of the open dialog and of every node's label, hidden ones included. */
function wordsShown() {
  const tray = document.querySelector(".red-ui-tray");
  const attributes = [...tray.querySelectorAll("*")].flatMap((part) => [part.title, part.placeholder, part.label]);
  return [tray.textContent, ...attributes, $("#red-ui-workspace-chart, #red-ui-palette").text()].join(" ");
}

/** What can be seen only by scrolling, and what sticks out of its place, in a fold too. */
function layoutFaults() {
  const dialog = document.querySelector(".oled-dialog");
  const bottom = dialog.closest(".red-ui-tray-content").getBoundingClientRect().bottom;
  const parts = () =>
    [...dialog.querySelectorAll(".oled-field, .oled-field > label, summary")].filter((part) => part.checkVisibility());
  const tooLow = parts().filter((part) => part.getBoundingClientRect().bottom > bottom + 1);
  for (const fold of dialog.querySelectorAll("details")) fold.open = true;
  const tooWide = parts().filter((part) => part.scrollWidth > part.clientWidth + 1);
  return [...tooLow, ...tooWide].map((part) => part.textContent.trim());
}

describe("the dialogs", () => {
  const editor = useEditor({ flows });

  for (const language of ["en-US", "de", "ja"]) {
    it(`all open in ${language} with every word translated, fit a laptop, and save without a change`, async () => {
      const page = await editor.open({ language, viewport: LAPTOP });
      const before = await exported(page);
      for (const kind of [...KINDS, ...SENDING_KINDS]) {
        await openDialog(page, kind);
        assert.doesNotMatch(await page.evaluate(wordsShown), /(?<!msg\.)oled\.\w|__\w+__|undefined/, kind);
        assert.deepEqual(await page.evaluate(layoutFaults), [], kind);
        await closeDialog(page);
        assert.match(await page.evaluate((type) => RED.nodes.getNodeHelp(type), `oled-${kind}`), /<h3>/, kind);
      }
      assert.equal(await exported(page), before);
      assert.equal(await page.evaluate(() => RED.nodes.dirty()), false);
    });
  }

  it("show the defaults of absent properties", async () => {
    const page = await editor.open();
    await openDialog(page, "image");
    assert.equal(await page.inputValue("#node-input-property"), "payload");
    assert.equal(await page.inputValue("#node-input-align"), "center");
    assert.equal(await page.getAttribute("#node-input-threshold", "placeholder"), "128");
    assert.equal(await page.isChecked("#node-input-animate"), true);
  });

  it("show and keep ${ENV} in every property", async () => {
    const page = await editor.open();
    const before = await exported(page);
    for (const kind of KINDS) {
      await openDialog(page, `env-${kind}`);
      for (const name of Object.keys(settingsOf(kind))) {
        assert.equal(await page.inputValue(`#node-input-${name}, #node-config-input-${name}`), `\${OLED_${name}}`);
      }
      assert.equal(await page.locator(".oled-dialog .input-error").count(), 0, kind);
      await closeDialog(page);
    }
    assert.equal(await exported(page), before);
  });

  it("understand a flow written by hand, and save only what was edited", async () => {
    const page = await editor.open();
    const before = JSON.parse(await exported(page));
    await openDialog(page, "odd-shape");
    assert.equal(await page.inputValue("#node-input-points"), "[[0,0],[9,9]]");
    await closeDialog(page);
    await openDialog(page, "odd-text");
    assert.equal(await page.inputValue("#node-input-align"), "center");
    assert.equal(await page.isChecked("#node-input-wake"), false);
    await page.fill("#node-input-top", "7");
    await closeDialog(page);
    const expected = before.map((node) => (node.id === "odd-text" ? { ...node, top: "7" } : node));
    assert.deepEqual(JSON.parse(await exported(page)), expected);
  });

  it("save a default that was shown when its type is changed", async () => {
    const page = await editor.open();
    await openDialog(page, "power");
    await page.evaluate(() => void $("#node-input-property").typedInput("type", "str"));
    const shown = await page.inputValue("#node-input-property");
    await closeDialog(page);
    assert.equal(await page.evaluate(() => RED.nodes.node("power").property), shown);
  });

  it("mark what the runtime would refuse, and nothing else", async () => {
    const page = await editor.open();
    const marked = () =>
      Object.fromEntries(
        RED.nodes
          .filterNodes({})
          .filter((node) => !node.valid)
          .map((node) => [node.id, node.validationErrors.join()]),
      );
    const errors = await page.evaluate(marked);
    assert.deepEqual(
      Object.keys(errors),
      wrong.map(({ id }) => id),
    );
    assert.match(errors["wrong-size"], /^size is "huge"/);
    assert.match(errors["wrong-range"], /^max is 10/);

    await openDialog(page, "wrong-unused");
    assert.equal(await page.isVisible("#node-input-radius.input-error"), true);
    await closeDialog(page);
    await openDialog(page, "wrong-range");
    await page.locator("#node-input-min").press("End");
    await page.keyboard.press("Backspace");
    await page.waitForSelector("#node-input-max:not(.input-error)");
    await closeDialog(page);
    assert.equal(await page.evaluate(() => RED.nodes.node("wrong-range").valid), true);
  });
});
