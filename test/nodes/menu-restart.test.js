const assert = require("node:assert/strict");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { startNodeRed } = require("#scripts/node-red-process");
const { flowOf, post } = require("#test/admin");
const { eventually } = require("#test/eventually");
const { HOME } = require("#test/menus");

const flows = flowOf(
  [{ id: "panel", type: "oled-display" }],
  [
    { id: "keys", type: "oled-buttons", buttons: [{ key: "select" }, { key: "next" }], wires: [["menu"]] },
    { id: "menu", type: "oled-menu", display: "panel", items: HOME, wires: [["log"], []] },
    { id: "log", type: "debug", console: true, complete: "payload" },
  ],
);

describe("a menu's values, in a real Node-RED that keeps its context in files", () => {
  const settings = { contextStorage: { default: { module: "localfilesystem" } } };
  let userDir, nodeRed;
  before(() => (userDir = mkdtempSync(join(tmpdir(), "oled-menu-"))));
  after(async () => {
    await nodeRed?.stop();
    rmSync(userDir, { recursive: true });
  });

  async function raiseLevelAfterRestart(expected) {
    nodeRed = await startNodeRed({ userDir, flows, settings });
    for (const key of ["select", "next", "select", "next", "select"])
      assert.equal((await post(`${nodeRed.url}/oled/press`, { id: "keys", key })).status, 200);
    await eventually(() => assert.equal(/\[debug:log] (.*)/.exec(nodeRed.log())?.[1], expected));
    await nodeRed.stop();
  }

  it("outlive a restart, and start afresh from a damaged file", async function () {
    this.timeout(120_000);
    await raiseLevelAfterRestart("0.1");
    await raiseLevelAfterRestart("0.2");
    const damaged = { oled: { format: 1, parts: { menu: [null] } } };
    writeFileSync(join(userDir, "context", "flow", "menu.json"), JSON.stringify(damaged));
    await raiseLevelAfterRestart("0.1");
    assert.match(nodeRed.log(), /holds a damaged menu/);
  });
});
