const assert = require("node:assert/strict");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { registerAdmin } = require("#nodes/admin/index");
const { startNodeRed } = require("#scripts/node-red-process");
const { constant, guardedSettings, logIn, post } = require("#test/admin");

const TOUCH_HARDWARE_OR_FILES = [
  "/oled/preview-with-files",
  "/oled/fields",
  "/oled/find-displays",
  "/oled/find-panels",
  "/oled/start-trial",
  "/oled/hold-trial",
  "/oled/end-trial",
  "/oled/press",
  "/oled/turn-page",
  "/oled/test-card",
];
const WHITE_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" fill="#fff"/></svg>';

function allRoutes() {
  const paths = [];
  registerAdmin({ RED: { auth: { needsPermission() {} }, httpAdmin: { post: (path) => paths.push(path) } } });
  return paths;
}

const isLit = ({ picture }) => Buffer.from(picture.greys, "base64").some(Boolean);

describe("the admin routes under adminAuth and httpAdminRoot", () => {
  let nodeRed, root, reader, writer, folder;
  const previewOf = (type, settings) => ({ type, settings, display: { settings: {} } });

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "oled-access-"));
    writeFileSync(join(folder, "square.svg"), WHITE_SQUARE);
    nodeRed = await startNodeRed({ flows: [], settings: guardedSettings, env: { OLED_PRIVATE: "not for readers" } });
    root = `${nodeRed.url}/admin`;
    [reader, writer] = [await logIn(root, "reader"), await logIn(root, "writer")];
  });
  after(async () => {
    await nodeRed?.stop();
    rmSync(folder, { recursive: true });
  });

  it("all refuse a request without a token, or with a wrong one", async () => {
    for (const path of allRoutes()) {
      assert.equal((await post(root + path, {})).status, 401, path);
      assert.equal((await post(root + path, {}, "wrong")).status, 401, path);
    }
  });

  it("let a read-only user look, and nothing more", async () => {
    const refused = [];
    for (const path of allRoutes()) if ((await post(root + path, {}, reader)).status === 401) refused.push(path);
    assert.deepEqual(refused, TOUCH_HARDWARE_OR_FILES);
  });

  it("preview a file only for a user who may deploy", async () => {
    const image = constant(join(folder, "square.svg"));
    const question = { ...previewOf("oled-image", image), mayReadFiles: true };
    const forReader = (await post(`${root}/oled/preview`, question, reader)).body;
    assert.match(forReader.error, /names a file/);
    assert.equal(isLit(forReader), false);
    assert.equal(isLit((await post(`${root}/oled/preview-with-files`, question, writer)).body), true);
  });

  it("keep files from a read-only user as a font or a neighbour too", async () => {
    const path = join(folder, "square.svg");
    const font = await post(`${root}/oled/preview`, previewOf("oled-text", { font: path }), reader);
    assert.match(font.body.error, /names a file/);
    const neighbours = [{ id: "other", type: "oled-image", settings: constant(path) }];
    const beside = await post(`${root}/oled/preview`, { ...previewOf("oled-text", constant("")), neighbours }, reader);
    assert.equal(isLit(beside.body), false);
  });

  it("keep the environment from a read-only user", async () => {
    const question = previewOf("oled-text", { property: "OLED_PRIVATE", propertyType: "env" });
    assert.notEqual((await post(`${root}/oled/preview`, question, reader)).body.value, "not for readers");
    assert.equal((await post(`${root}/oled/preview-with-files`, question, writer)).body.value, "not for readers");
  });
});
