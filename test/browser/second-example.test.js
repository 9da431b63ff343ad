const assert = require("node:assert/strict");
const { post } = require("#test/admin");
const { sees } = require("#test/editor");
const rig = require("#test/simulated-pi/index");

const { answer, clickDeploy, exampleOf, flowsIn, importFlows, squareOf } = rig;

describe("a second example", () => {
  const pi = rig.useSimulatedPi();

  /** The first is on an SH1106, which no example names. */
  async function importSecond(second = exampleOf("Second", 4), moreOfFirst = []) {
    const wiring = { "oled-display": { bus: "wires" }, "oled-profile": { module: "sh1106-128x64" } };
    const first = exampleOf("First", 9, moreOfFirst).map((node) => ({ ...node, ...wiring[node.type] }));
    await pi.wire({ panels: [["sh1106-128x64", {}]] });
    await pi.deploy([...first, { id: "wires", type: "oled-bus" }]);
    const page = await pi.open();
    assert.equal(await page.locator(".oled-offer").count(), 0);
    await importFlows(page, second);
    await sees(page, ".oled-offer", "on your panel");
    return page;
  }

  it("takes the panel in place of the first, which stays in the sidebar", async () => {
    const page = await importSecond();
    await answer(page, "instead");
    await clickDeploy(page);
    await pi.shows(squareOf(4));
    const { displays, broken } = (await post(`${pi.url}/oled/live`, {})).body;
    assert.deepEqual(displays.map(({ look }) => `${look.names} ${look.state}`).sort(), [
      "First virtual",
      "Second ready",
    ]);
    assert.deepEqual([broken, (await flowsIn(page))["Second-profile"]], [[], undefined]);
  });

  it("takes turns with the first as a page, and one Undo parts them", async () => {
    const more = [
      { id: "wipe", type: "oled-clear" },
      { id: "alert", type: "oled-text", lifetimeSeconds: 5 },
    ];
    const page = await importSecond(exampleOf("Second", 4, more));
    const before = await flowsIn(page);
    await answer(page, "ownPage");
    await clickDeploy(page);
    await pi.shows(squareOf(4));
    const { wipe, alert, ...rest } = await flowsIn(page);
    assert.deepEqual([wipe.scope, wipe.page, alert.page ?? ""], ["page", "Second", ""]);
    assert.deepEqual([rest["First-square"].page, rest["Second-display"]], ["First", undefined]);

    await page.evaluate(() => RED.actions.invoke("core:undo"));
    assert.deepEqual(await flowsIn(page), before);
    assert.equal(await page.evaluate(() => RED.nodes.node("Second-display").users.length), 3);
  });

  it("stays in the sidebar if asked to, and the set-up dialog offers the panel later", async () => {
    const page = await importSecond();
    const before = await flowsIn(page);
    await answer(page, "sidebarOnly");
    await page.waitForSelector(".oled-offer", { state: "detached" });
    assert.deepEqual(await flowsIn(page), before);
    await page.evaluate(() => RED.actions.invoke("oled:set-up-panel"));
    await answer(page, "instead");
    await clickDeploy(page);
    await pi.shows(squareOf(4));
  });

  it("takes the panel from the first when it is set up from scratch, so that they never overprint", async () => {
    const page = await importSecond();
    await answer(page, "otherPanel", "found");
    await sees(page, ".oled-setup .oled-note", "“First” has this panel now");
    await answer(page, "right");
    await clickDeploy(page);
    await pi.shows(squareOf(4));
  });

  it("is offered no page where a box of the first would be drawn over it", async () => {
    const page = await importSecond(undefined, [{ id: "paged", type: "oled-text", page: "details" }]);
    await sees(page, ".oled-offer", "cannot take turns");
    assert.equal(await page.locator('[data-action="ownPage"]').count(), 0);
  });

  it("shows names as text, and withdraws the offer when the import is undone", async () => {
    const name = "<img src=x onerror=alert(1)>";
    const page = await importSecond(exampleOf("Second", 4).map((node) => ({ ...node, name })));
    await sees(page, ".oled-offer", name);
    await page.evaluate(() => RED.actions.invoke("core:undo"));
    await page.waitForSelector(".oled-offer", { state: "detached" });
  });
});
