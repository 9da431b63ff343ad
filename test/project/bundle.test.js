const assert = require("node:assert/strict");
const { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const helper = require("node-red-node-test-helper");
const { nodeKinds } = require("#scripts/node-kinds");
const { inPackage } = require("#src/files/package-path");

const flowWith = (kind) => [
  { id: "display", type: "oled-display" },
  { id: "tab", type: "tab" },
  { id: "node", z: "tab", type: `oled-${kind}`, display: "display", wires: [] },
];

describe("the bundle", () => {
  let root, parts, start;
  const loadedParts = () => Object.keys(require.cache).filter((path) => path.startsWith(parts));

  // A copy for each test, so that each starts with nothing loaded.
  beforeEach(() => {
    root = realpathSync(mkdtempSync(join(tmpdir(), "oled-bundle-")));
    parts = join(root, "dist/bundle/parts");
    for (const path of ["package.json", "dist/bundle"]) cpSync(inPackage(path), join(root, path), { recursive: true });
    for (const path of ["node_modules", "dist/assets"]) symlinkSync(inPackage(path), join(root, path));
    start = require(join(root, "dist/bundle/index.js"));
  });

  afterEach(async () => {
    await helper.unload();
    rmSync(root, { recursive: true });
  });

  it("loads one file for a line of text", async () => {
    await helper.load(start, flowWith("text"));
    assert.ok(helper.getNode("node"));
    assert.equal(loadedParts().length, 1);
  });

  it("has every node under the name that its source gives it", async () => {
    const names = nodeKinds().map((kind) => require(`#nodes/${kind}/node`).nodeType.name);
    await helper.load(start, [
      { id: "tab", type: "tab" },
      ...names.map((type) => ({ id: `an ${type}`, z: "tab", type, wires: [] })),
    ]);
    assert.deepEqual(
      names.filter((name) => !helper.getNode(`an ${name}`)),
      [],
    );
  });

  it("has only parts that load", () => {
    for (const name of readdirSync(parts)) assert.notDeepEqual(require(join(parts, name)), {}, name);
  });

  it("asks for a restart when an update has taken a part away", async () => {
    rmSync(parts, { recursive: true });
    await helper.load(start, flowWith("bar"));
    const logged = helper.log().args.map(([{ msg }]) => String(msg));
    assert.match(logged.join("\n"), /updated while Node-RED was running\. Restart Node-RED\./);
    assert.ok(helper.getNode("display"));
  });
});
