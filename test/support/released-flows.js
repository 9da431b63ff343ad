// Plays the flows that version 0.1.0 saved, on a fake clock and simulated panels, with this checkout or with that one.
const { readFileSync, readdirSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const zlib = require("node:zlib");
const helper = require("node-red-node-test-helper");
const { PNG } = require("pngjs");
const sinon = require("sinon");

const RELEASED = join(__dirname, "..", "released");
const CORE_NODES = ["common/20-inject", "function/15-change", "function/89-trigger"];
const RUNNABLE = /^(oled-.*|tab|inject|function|trigger)$/;
const PI_STATUS = { host: "garden", address: "192.168.2.34", temperature: "47°C", use: { Load: 25, RAM: 62 } };
const SET_PI_STATUS = { t: "set", p: "payload", pt: "msg", to: JSON.stringify(PI_STATUS), tot: "json" };
const STARTS_AT = Date.UTC(2025, 2, 14, 9, 26, 53);
/** After the last button: for what scrolls, expires, fades, dims and sleeps. None ends on a whole second. */
const PAUSES_MS = [2100, 6000, 24_000, 100_000];

const readJson = (...path) => JSON.parse(readFileSync(join(RELEASED, ...path), "utf8"));
const releasedFlows = readdirSync(join(RELEASED, "flows")).map((file) => ({
  name: file.replace(".json", ""),
  flows: readJson("flows", file),
}));
const ofType = (flows, type) => flows.filter((node) => node.type === type);

/** With no broker, dashboard, chance or facts of this machine. Our own nodes stay as they were saved. */
function repeatable(flows) {
  const fixed = (node) => {
    if (node.type === "function") return { ...node, type: "change", rules: [SET_PI_STATUS] };
    return node.type === "inject" ? { ...node, payload: node.payload.replace("$random()", "0.8") } : node;
  };
  return flows.filter(({ type }) => RUNNABLE.test(type)).map(fixed);
}

function withCameras(flows) {
  const place = { z: flows[0].id, x: 0, y: 0 };
  const cameras = ofType(flows, "oled-display").flatMap(({ id }) => [
    { id: `camera ${id}`, type: "oled-snapshot", display: id, wires: [[`film ${id}`]], ...place },
    { id: `film ${id}`, type: "helper", wires: [], ...place },
  ]);
  return [...flows, ...cameras];
}

function attachPanels({ hardware }, flows) {
  const node = (id) => flows.find((other) => other.id === id);
  const wired = ofType(flows, "oled-display").filter(({ bus }) => bus);
  hardware.devices.push("spidev1.1");
  return new Map(
    wired.map(({ id, profile, bus }) => {
      const { module, controller } = node(profile);
      return [id, hardware.attach(module === "custom" ? `${controller}-128x64` : module, node(bus))];
    }),
  );
}

function readGreyPng(png) {
  const { width, height, data } = PNG.sync.read(png);
  return { width, height, data: Uint8Array.from({ length: width * height }, (_, at) => data[4 * at]) };
}

function snapshotOf(id) {
  return new Promise((resolve) => {
    helper.getNode(`film ${id}`).once("input", ({ payload }) => resolve(readGreyPng(payload)));
    helper.getNode(`camera ${id}`).receive({});
  });
}

/** Collects a promise for each picture that another thread is given to decode or to compress. */
function watchThreads(ImageWorker) {
  const [jobs, sandbox] = [[], sinon.createSandbox()];
  const [{ run }, { deflate }] = [ImageWorker.prototype, zlib];
  sandbox.stub(ImageWorker.prototype, "run").callsFake(function (...job) {
    jobs.push(run.apply(this, job));
    return jobs.at(-1);
  });
  sandbox.stub(zlib, "deflate").callsFake((bytes, done) => {
    jobs.push(new Promise((resolve) => deflate(bytes, (...result) => resolve(done(...result)))));
  });
  return { jobs, restore: () => sandbox.restore() };
}

/** The clock stands still while other threads work, so that their speed changes no picture. */
async function advance(rig, threads, ms, stepMs) {
  for (let passed = 0; passed < ms; passed += stepMs) {
    for (let seen = -1; seen < threads.jobs.length; await rig.wait(0)) {
      seen = threads.jobs.length;
      await Promise.allSettled(threads.jobs);
    }
    await rig.wait(stepMs);
  }
}

/**
 * Starts the flows, presses each Inject node, waits, and stops. `onMoment` gets the name of each such moment, and by
 * each display's id its picture and, if it has a panel, its contrast. Returns what the nodes warned of.
 */
async function play({ checkout, rig, register }, saved, onMoment) {
  const flows = withCameras(repeatable(saved));
  const { ImageWorker } = createRequire(join(checkout, "package.json"))("#src/images/worker/client");
  const [threads, timeZone] = [watchThreads(ImageWorker), process.env.TZ];
  const panels = attachPanels(rig, flows);
  async function look(moment) {
    const looks = {};
    for (const { id } of ofType(flows, "oled-display")) {
      const panel = panels.get(id);
      looks[id] = panel ? { picture: panel.glass(), contrast: panel.contrast } : { picture: await snapshotOf(id) };
    }
    onMoment(moment, looks);
  }
  try {
    process.env.TZ = "UTC";
    rig.clock.setSystemTime(STARTS_AT);
    await helper.load([...CORE_NODES.map((path) => require(`@node-red/nodes/core/${path}.js`)), register], flows);
    await advance(rig, threads, 800, 10);
    await look("at start");
    for (const { id, name } of ofType(flows, "inject")) {
      helper.getNode(id).receive();
      await advance(rig, threads, 250, 10);
      await look(`after "${name || id}"`);
    }
    for (const ms of PAUSES_MS) {
      await advance(rig, threads, ms, 100);
      await look(`${ms} ms later`);
    }
    const warnings = helper.log().args.filter(([{ id, level }]) => id && level <= helper.log().WARN);
    return warnings.map(([{ id, msg }]) => `${id}: ${msg}`);
  } finally {
    threads.restore();
    if (timeZone === undefined) delete process.env.TZ;
    else process.env.TZ = timeZone;
  }
}

/** All the moments of one display, one beneath the other. */
const filmPath = (name, displayId) => join(RELEASED, "pictures", `${name}.${displayId}.png`);

module.exports = { RELEASED, filmPath, ofType, play, readGreyPng, readJson, releasedFlows };
