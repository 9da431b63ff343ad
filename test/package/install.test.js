const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { delimiter, dirname, join } = require("node:path");
const { pathToFileURL } = require("node:url");
const jpeg = require("jpeg-js");
const { startNodeRed } = require("#scripts/node-red-process");
const { PACKAGE_NAME, inPackage } = require("#src/files/package-path");
const { fetchSnapshot, withSnapshots } = require("#scripts/snapshots");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { eventually } = require("#test/eventually");
const { complaintsIn, examples } = require("#test/examples");
const { assertPicture } = require("#test/picture");

const MEGABYTE = 1e6;
const RUNTIMES = [
  { node: 20, nodeRed: 4 },
  { node: 24, nodeRed: 5 },
];

/** 32x32, white on the right. */
function halfWhiteJpeg() {
  const data = Buffer.from(Array.from({ length: 32 * 32 * 4 }, (_, at) => ((at >> 2) % 32 >= 16 ? 255 : 0)));
  return jpeg.encode({ width: 32, height: 32, data }, 100).data.toString("base64");
}

function flowsOn(...configNodes) {
  const fixed = (type, property, box) => ({ id: type, type, propertyType: "str", property, atStart: true, ...box });
  const nodes = [
    fixed("oled-text", "T", { width: 32 }),
    fixed("oled-image", "mdi:square", { left: 32, width: 24, height: 24 }),
    fixed("oled-image", halfWhiteJpeg(), { id: "jpeg", left: 64, width: 32, height: 32, dither: "none" }),
  ];
  const placed = nodes.map((node) => ({ ...node, z: "tab", x: 0, y: 0, display: "display", wires: [] }));
  return withSnapshots([{ id: "tab", type: "tab" }, ...configNodes, ...placed]);
}

async function assertSnapshot(nodeRed) {
  const picture = await fetchSnapshot(nodeRed, "display");
  const part = (left) => crop(picture, { left, top: 0, width: 32, height: 64 });
  const letter = crop(part(0), litBounds(part(0)));
  const stem = ".".repeat((letter.width - 1) / 2);
  assertPicture(letter, `${"#".repeat(letter.width)} ${`${stem}#${stem} `.repeat(8)}`);
  // The icon's path is a square from 3 to 21 on a grid of 24.
  assert.deepEqual(litBounds(part(32)), { left: 3, top: 3, width: 18, height: 18 });
  assert.deepEqual(litBounds(part(64)), { left: 16, top: 0, width: 16, height: 32 });
}

async function assertServed({ url }) {
  const get = async (path, accept = "application/json", language = "en-US") => {
    const response = await fetch(`${url}/${path}`, { headers: { accept, "accept-language": language } });
    assert.equal(response.status, 200, path);
    return accept === "text/html" ? response.text() : response.json();
  };
  const helps = new Set();
  for (const language of ["en-US", "de", "ja"]) {
    const html = await get(`nodes/${PACKAGE_NAME}/oled`, "text/html", language);
    helps.add(/data-help-name="oled-text">([^]*?)<\/script>/.exec(html)[1]);
    assert.ok((await get(`locales/${PACKAGE_NAME}/oled?lng=${language}`)).oled.status.ready);
  }
  assert.equal(helps.size, 3);
  const icons = (await get("icons"))[PACKAGE_NAME];
  assert.match(await get(`icons/${PACKAGE_NAME}/${icons[0]}`, "text/html"), /<svg/);
  assert.equal((await get(`library/examples/flows/${PACKAGE_NAME}`)).length, examples.length);
  assert.match(await get("plugins", "text/html"), /oled-sidebar/);
}

function bytesIn(folder) {
  const sizes = fs.readdirSync(folder, { recursive: true }).map((path) => fs.lstatSync(join(folder, path)));
  return sizes.reduce((sum, facts) => sum + (facts.isFile() ? facts.size : 0), 0);
}

describe("the package, installed as a user would", function () {
  this.timeout(20 * 60_000);
  const scratch = fs.mkdtempSync(join(tmpdir(), "oled-package-"));
  // `npm run` describes this checkout in the environment, which a user's shell would not.
  const ownSettings = /^npm_(package|lifecycle|config_(local_prefix|loglevel|allow_scripts))/i;
  const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownSettings.test(name)));
  const npm = (cwd, args, env) =>
    execFileSync("npm", args, { cwd, env: { ...shell, ...env }, encoding: "utf8", stdio: "pipe" });
  let tarball;

  function emptyFolder(name) {
    const folder = join(scratch, name);
    fs.mkdirSync(folder);
    fs.writeFileSync(join(folder, "package.json"), '{ "private": true }');
    return folder;
  }

  before(() => {
    npm(inPackage(), ["pack", "--pack-destination", scratch]);
    tarball = join(scratch, fs.readdirSync(scratch)[0]);
  });
  after(() => fs.rmSync(scratch, { recursive: true, force: true }));

  it("packs to at most 5 MB, with no source and no tests", () => {
    assert.ok(fs.statSync(tarball).size <= 5 * MEGABYTE);
    const paths = execFileSync("tar", ["-tzf", tarball], { encoding: "utf8" }).split("\n");
    assert.deepEqual(
      paths.filter((path) => /\.ts$|\/(test|bench|scripts|editor)\/|editor\.js$/.test(path)),
      [],
    );
  });

  for (const { node, nodeRed: major } of RUNTIMES) {
    describe(`on Node-RED ${major} with Node ${node}`, () => {
      let command, env;

      before(() => {
        const folder = emptyFolder(`runtime-${node}`);
        const nodePackage = `node-${process.platform}-${process.arch}`;
        npm(folder, ["install", "--ignore-scripts", `${nodePackage}@${node}`, `node-red@${major}`]);
        const nodedir = join(folder, "node_modules", nodePackage);
        command = [join(nodedir, "bin", "node"), join(folder, "node_modules", "node-red", "red.js")];
        env = { PATH: `${dirname(command[0])}${delimiter}${process.env.PATH}`, npm_config_nodedir: nodedir };
      });

      async function withInstalled(name, source, extraEnv, check) {
        const userDir = emptyFolder(`${name}-${node}`);
        npm(userDir, ["install", source], { ...env, ...extraEnv });
        const flows = flowsOn({ id: "display", type: "oled-display" });
        const nodeRed = await startNodeRed({ userDir, command, flows, packages: {} });
        try {
          assert.match(nodeRed.log(), new RegExp(`Node-RED version: v${major}\\.[^]*Node.js +version: v${node}\\.`));
          await eventually(() => assertSnapshot(nodeRed));
          assert.deepEqual(complaintsIn(nodeRed.log()), []);
          await check(nodeRed, join(userDir, "node_modules"));
        } finally {
          await nodeRed.stop();
        }
      }

      async function faultOf(nodeRed) {
        const bus = { id: "bus", type: "oled-bus", i2cBus: 250 };
        await nodeRed.deploy(flowsOn(bus, { id: "display", type: "oled-display", bus: "bus" }));
        return eventually(() => complaintsIn(nodeRed.log())[0].toString());
      }

      it("runs from the tarball, in at most 30 MB, with its addons built", () =>
        withInstalled("tarball", tarball, {}, async (nodeRed, modules) => {
          await assertServed(nodeRed);
          assert.ok(bytesIn(modules) <= 30 * MEGABYTE, `${bytesIn(modules)} bytes`);
          assert.ok(
            fs
              .readdirSync(join(modules, PACKAGE_NAME, "native", "build", "Release"))
              .some((file) => file.endsWith(".node")),
          );
          assert.match(await faultOf(nodeRed), /\/dev\/i2c-250/);
        }));

      it("runs from a git URL", () => withInstalled("git", `git+${pathToFileURL(inPackage())}`, {}, assertServed));

      it("runs without a compiler, where a real display says what to install", () =>
        withInstalled("no-compiler", tarball, { CC: "false", CXX: "false" }, async (nodeRed) => {
          assert.match(await faultOf(nodeRed), /build-essential/);
        }));
    });
  }
});
