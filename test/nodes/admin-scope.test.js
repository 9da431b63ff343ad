const assert = require("node:assert/strict");
const { startNodeRed } = require("#scripts/node-red-process");
const { inPackage } = require("#src/files/package-path");
const { constant, flowOf, guardedSettings, logIn, lookWhen, post } = require("#test/admin");

const previewOf = (type, settings, more) => ({ type, settings, display: { settings: {} }, ...more });

describe("what a preview can see", () => {
  const turned = { rotation: "${ROT}" };
  const props = [
    { p: "payload", v: "Shown", vt: "str" },
    { p: "note", v: "Private", vt: "str" },
  ];
  const flows = flowOf(
    [
      { id: "globals", type: "global-config", env: [{ name: "ROT", value: "90", type: "str" }] },
      { id: "turned", type: "oled-display", ...turned },
      { id: "upright", type: "oled-display" },
    ],
    [
      { id: "sign", type: "oled-text", display: "turned", ...constant("Hi") },
      { id: "text", type: "oled-text", display: "upright" },
      { id: "bar", type: "oled-bar", display: "upright", property: "level" },
      { id: "send", type: "inject", props: [...props, { p: "level", v: "5" }], once: true, wires: [["text", "bar"]] },
    ],
  );
  let nodeRed;
  const ask = async (route, question) => (await post(`${nodeRed.url}/oled/${route}`, question)).body;
  before(async () => {
    nodeRed = await startNodeRed({ flows });
    await lookWhen(nodeRed.url, "upright", ({ boxes }) => boxes.length === 2);
  });
  after(() => nodeRed?.stop());

  for (const id of ["turned", undefined]) {
    it(`is the global environment too, for a display that is ${id ? "deployed" : "new"}`, async () => {
      const deployed = await lookWhen(nodeRed.url, "turned", ({ boxes }) => boxes.length > 0);
      const question = previewOf("oled-text", constant("Hi"), { display: { id, settings: turned } });
      assert.equal(deployed.picture.width, 64);
      assert.deepEqual((await ask("preview-with-files", question)).picture, deployed.picture);
    });
  }

  const reaches = [
    ["a template", "text", { template: "{{note}}" }, {}],
    ["a template with a sample", "text", { template: "{{note}}" }, { sample: "x" }],
    ["another property", "text", { property: "note" }, {}],
    ["a bar's label", "bar", { property: "level", label: "{{note}}" }, {}],
  ];
  for (const [what, id, settings, more] of reaches) {
    it(`of the last message through ${what} is nothing for a reader, and all for a writer`, async () => {
      const question = previewOf(`oled-${id}`, settings, more);
      const withoutMessage = await ask("preview", question);
      assert.deepEqual(await ask("preview", { ...question, id }), withoutMessage);
      assert.notDeepEqual((await ask("preview-with-files", { ...question, id })).picture, withoutMessage.picture);
    });
  }

  it("is, for a reader, what the node shows", async () => {
    const { origin, value } = await ask("preview", previewOf("oled-text", { size: 20 }, { id: "text" }));
    assert.deepEqual([origin, value], ["last", "Shown"]);
  });
});

describe("a preview of a file", () => {
  const [{ password }] = guardedSettings.adminAuth.users;
  const users = [
    { username: "deployer", password, permissions: ["read", "flows.write"] },
    { username: "designer", password, permissions: ["read", "flows.write", "oled.write"] },
  ];
  const question = previewOf("oled-image", constant(inPackage("test/support/pictures/mono-1-bit.png")));
  let nodeRed;
  before(async () => {
    nodeRed = await startNodeRed({ flows: [], settings: { adminAuth: { type: "credentials", users } } });
  });
  after(() => nodeRed?.stop());
  const askAs = async (user, route) => post(`${nodeRed.url}/oled/${route}`, question, await logIn(nodeRed.url, user));

  it("names the permission that a user with flows.write lacks, and that one is enough", async () => {
    assert.equal((await askAs("deployer", "preview-with-files")).status, 401);
    assert.match((await askAs("deployer", "preview")).body.error, /needs the permission "oled\.write"/);
    const { status, body } = await askAs("designer", "preview-with-files");
    assert.deepEqual([status, body.error], [200, undefined]);
  });
});
