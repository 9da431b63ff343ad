const assert = require("node:assert/strict");
const { mkdtempSync, rmSync } = require("node:fs");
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

  it("outlive a restart", async function () {
    this.timeout(120_000);
    for (const level of [/\[debug:log] 0\.1$/m, /\[debug:log] 0\.2$/m]) {
      nodeRed = await startNodeRed({ userDir, flows, settings });
      for (const key of ["select", "next", "select", "next", "select"])
        assert.equal((await post(`${nodeRed.url}/oled/press`, { id: "keys", key })).status, 200);
      await eventually(() => assert.match(nodeRed.log(), level));
      await nodeRed.stop();
    }
  });
});
