// A worker that draws the benchmark's cases, and counts the calls and the rounds of loops that each takes.
// V8 counts loops only in code that is compiled after counting began, so this needs a thread of its own.
const { Session } = require("node:inspector/promises");
const { parentPort, workerData } = require("node:worker_threads");

const isOurs = ({ url }) => /\/dist\/src\/|\/uqr\/|\/mustache\//.test(url);

async function countWork(session) {
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const ranges = result.filter(isOurs).flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return ranges.reduce((steps, { count }) => steps + count, 0);
}

function draw(name, raw, { payload, oled }) {
  const { displaySettings } = require("#nodes/display/settings");
  const { canvasOf } = require("#src/display/configuration");
  const { resolveModule } = require("#src/modules/profile");
  const { readSettings } = require("#src/values/settings");
  const { drawBox } = require("#src/widgets/draw-box");
  const widget = require(`#src/widgets/${name}/widget`)[`${name}Widget`];
  const canvas = canvasOf({ module: resolveModule({}), behaviour: readSettings(displaySettings, {}) });
  const settings = readSettings(widget.settings, { ...raw, ...oled });
  const request = { homeKey: "", canvas, field: "payload", value: payload, msg: { payload }, settings, overrides: {} };
  try {
    const { layers } = drawBox(widget, request).prepare()().at(0);
    return Math.max(0, ...layers.map(({ mask, bitmap }) => (mask ?? bitmap)?.data.length ?? 0));
  } catch (error) {
    if (error.name === "InputError") return undefined;
    throw error;
  }
}

async function run() {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  const { stallCases } = require("../../dist/bench/stall-cases");
  const { usual, atLimits } = stallCases[workerData];
  draw(workerData, usual.settings, usual.messages(0)[0]);
  const results = [];
  for (const { name, settings, messages, isRefused = false } of atLimits) {
    await countWork(session);
    const pixels = messages(1).map((msg) => draw(workerData, settings, msg));
    results.push({ name, isRefused, pixels, steps: await countWork(session) });
  }
  parentPort.postMessage(results);
}

void run();
