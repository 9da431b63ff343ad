const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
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
const { replay, useStandIn } = require("#test/shim/stand-in");
const { emptyFolder, npm, tarball } = require("./packing");

const MEGABYTE = 1e6;
/** By display node: its module, and the properties of its oled-bus. Between them they use I2C, SPI and GPIO. */
const PANELS = {
  first: ["ssd1306-128x64", { interface: "i2c" }],
  second: ["sh1106-128x64", { interface: "spi", dcPin: 24, resetPin: 25, gpioChip: 0 }],
};
const NO_COMPILER = { CC: "false", CXX: "false" };

/** 32x32, white on the right. */
function halfWhiteJpeg() {
  const data = Buffer.from(Array.from({ length: 32 * 32 * 4 }, (_, at) => ((at >> 2) % 32 >= 16 ? 255 : 0)));
  return jpeg.encode({ width: 32, height: 32, data }, 100).data.toString("base64");
}

function flowsFor(display, [module, wiring]) {
  const fixed = (type, property, box) => ({ type, propertyType: "str", property, atStart: true, ...box });
  const nodes = [
    fixed("oled-text", "T", { width: 32 }),
    fixed("oled-image", "mdi:square", { left: 32, width: 24, height: 24 }),
    fixed("oled-image", halfWhiteJpeg(), { left: 64, width: 32, height: 32, dither: "none" }),
  ];
  return [
    { id: `${display}-profile`, type: "oled-profile", module },
    { id: `${display}-bus`, type: "oled-bus", ...wiring },
    { id: display, type: "oled-display", profile: `${display}-profile`, bus: `${display}-bus`, onStop: "keep" },
    ...nodes.map((node, at) => ({ ...node, id: `${display}-${at}`, z: "tab", x: 0, y: 0, display, wires: [] })),
  ];
}

function assertDrawn(picture) {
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

function assertOnGlass(events) {
  for (const panel of replay(events, Object.values(PANELS))) {
    assertDrawn(panel.glass());
    assert.deepEqual(panel.faults, []);
  }
}

function compiledAddons(modules) {
  const paths = fs.readdirSync(modules, { recursive: true });
  return paths.flatMap((path) => /build\/Release\/(\w+\.node)$/.exec(path)?.[1] ?? []).sort();
}

describe("the package, installed as a user would", function () {
  this.timeout(20 * 60_000);
  const standIn = useStandIn(tarball);
  const gitUrl = `git+${pathToFileURL(inPackage())}`;

  it("packs to at most 5 MB, with no source and no tests", () => {
    assert.ok(fs.statSync(tarball()).size <= 5 * MEGABYTE);
    const paths = execFileSync("tar", ["-tzf", tarball()], { encoding: "utf8" }).split("\n");
    assert.deepEqual(
      paths.filter((path) => /\.ts$|\/(test|bench|scripts|editor)\/|editor\.js$/.test(path)),
      [],
    );
  });

  /** Returns a check that installs into a new user folder, runs Node-RED there, and says which addons were compiled. */
  function useRuntime(versions) {
    let command, env;

    before(() => {
      const folder = emptyFolder();
      const nodePackage = `node-${process.platform}-${process.arch}`;
      const packages = [`${nodePackage}@${versions.node}`, `node-red@${versions.nodeRed}`, `npm@${versions.npm}`];
      npm(folder, ["install", "--ignore-scripts", ...packages]);
      const modules = join(folder, "node_modules");
      const nodedir = join(modules, nodePackage);
      command = [join(nodedir, "bin", "node"), join(modules, "node-red", "red.js")];
      const PATH = [dirname(command[0]), join(modules, ".bin"), process.env.PATH].join(delimiter);
      env = { PATH, npm_config_nodedir: nodedir };
      assert.match(npm(folder, ["--version"], env), new RegExp(`^${versions.npm}\\.`));
    });

    return async (installArguments, extraEnv) => {
      const userDir = emptyFolder();
      npm(userDir, ["install", ...installArguments], { ...env, ...extraEnv });
      const displays = Object.entries(PANELS).flatMap(([display, panel]) => flowsFor(display, panel));
      const flows = withSnapshots([{ id: "tab", type: "tab" }, ...displays]);
      const nodeRed = await startNodeRed({ userDir, command, flows, packages: {}, env: standIn.env });
      try {
        const banner = `Node-RED version: v${versions.nodeRed}\\.[^]*Node.js +version: v${versions.node}\\.`;
        assert.match(nodeRed.log(), new RegExp(banner));
        await eventually(async () => assertDrawn(await fetchSnapshot(nodeRed, "first")));
        await eventually(() => assertOnGlass(standIn.events()));
        await assertServed(nodeRed);
        assert.deepEqual(complaintsIn(nodeRed.log()), []);
      } finally {
        await nodeRed.stop();
      }
      assertOnGlass(standIn.takeEvents());
      const modules = join(userDir, "node_modules");
      assert.ok(bytesIn(modules) <= 30 * MEGABYTE, `${bytesIn(modules)} bytes`);
      return compiledAddons(modules);
    };
  }

  describe("on Node-RED 4 with Node 20 and npm 10, it drives I2C, SPI and GPIO", () => {
    const installAndRun = useRuntime({ nodeRed: 4, node: 20, npm: 10 });

    it("with --ignore-scripts and no compiler", async () =>
      assert.deepEqual(await installAndRun([tarball(), "--ignore-scripts"], NO_COMPILER), []));

    it("where the install scripts fail for want of a compiler", async () =>
      assert.deepEqual(await installAndRun([tarball()], NO_COMPILER), []));

    it("with a compiler, which builds only the bus packages", async () =>
      assert.deepEqual(await installAndRun([tarball()]), ["i2c.node", "spi.node"]));

    it("from a git URL", () => installAndRun([gitUrl]));
  });

  describe("on Node-RED 5 with Node 24 and npm 12, it drives I2C, SPI and GPIO", () => {
    const installAndRun = useRuntime({ nodeRed: 5, node: 24, npm: 12 });

    it("although npm runs no install script", async () => assert.deepEqual(await installAndRun([tarball()]), []));

    it("from a git URL, with the flag that the manual gives", () => installAndRun([gitUrl, "--allow-git=root"]));
  });
});
