// Records what version 0.1.0 draws and answers: `node test/released/record.js <a built checkout of 1336ea3>`.
// Never record with a later version. The recordings are what users have seen.
const assert = require("node:assert/strict");
const { readdirSync, writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join, resolve } = require("node:path");
const { PNG } = require("pngjs");
const { RELEASED, filmPath, ofType, play, readJson, releasedFlows } = require("#test/released-flows");
const routes = require("#test/released-routes");

const checkout = resolve(process.argv[2]);
const fromRelease = createRequire(join(checkout, "package.json"));

function writeJson(file, entries) {
  const lines = Object.entries(entries).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(join(RELEASED, file), `{\n${lines.join(",\n")}\n}\n`);
}

function writeFilm(path, pictures) {
  const [{ width, height }] = pictures;
  const film = { width, height: height * pictures.length, data: Buffer.concat(pictures.map(({ data }) => data)) };
  writeFileSync(path, PNG.sync.write(film, { colorType: 0, inputColorType: 0, inputHasAlpha: false }));
}

/** What all drawing nodes share needs to be set on only one of them. */
function checkEverySetting() {
  const flows = readJson("flows", "every-setting.json");
  const { boxSettings } = fromRelease("#nodes/runtime/box-settings");
  const isKind = (kind) => kind !== "editor" && readdirSync(join(checkout, "nodes", kind)).includes("node.ts");
  for (const kind of readdirSync(join(checkout, "nodes")).filter((name) => !name.includes(".") && isKind(name))) {
    const { schema = {} } = fromRelease(`#nodes/${kind}/editor`).editor;
    assert.notEqual(ofType(flows, `oled-${kind}`).length, 0, kind);
    for (const [name, setting] of Object.entries(schema)) {
      const nodes = "layer" in schema && name in boxSettings ? flows : ofType(flows, `oled-${kind}`);
      const isSet = (node) => (node[name] ?? "") !== "" && String(node[name]) !== String(setting.fallback);
      assert.ok(nodes.some(isSet), `${kind} ${name}`);
    }
  }
}

async function recordPictures() {
  const contrasts = {};
  for (const { name, flows } of releasedFlows) {
    const moments = [];
    await fromRelease("./test/support/flow-rig").withRig(async (rig) => {
      const version = { checkout, rig, register: fromRelease("#nodes/index") };
      assert.deepEqual(await play(version, flows, (_, looks) => moments.push(looks)), []);
    });
    for (const { id, bus } of ofType(flows, "oled-display")) {
      writeFilm(
        filmPath(name, id),
        moments.map((looks) => looks[id].picture),
      );
      if (bus) contrasts[`${name}.${id}`] = moments.map((looks) => looks[id].contrast);
    }
  }
  writeJson("contrasts.json", contrasts);
}

async function recordRoutes() {
  const nodeRed = await fromRelease("#scripts/node-red-process").startNodeRed({ flows: routes.flows });
  try {
    writeJson("routes.json", await routes.askRoutes(nodeRed));
  } finally {
    await nodeRed.stop();
  }
}

checkEverySetting();
void recordPictures().then(recordRoutes);
