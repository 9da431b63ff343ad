// Questions that the editor of version 0.1.0 asks, whose answers are the same on every machine.
const { createHash } = require("node:crypto");
const { constant, flowOf, lookWhen, post } = require("./admin");

const panel = { settings: {} };
const turned = { settings: { rotation: 90, pages: "b, a" }, profile: { module: "ssd1327-96x96" } };
const ring = { type: "oled-shape", settings: { shape: "ellipse", left: "50%", width: 30, height: 20 } };
const preview = (type, settings, more) => ({ type, settings, display: panel, neighbours: [], ...more });

const flows = flowOf(
  [
    { id: "hall", type: "oled-display", name: "Hall", pages: "one, two" },
    { id: "askew", type: "oled-display", name: "Askew", rotation: 45 },
  ],
  [
    { id: "word", type: "oled-text", display: "hall", ...constant("Open"), left: 4, top: 6, height: 20, page: "one" },
    { id: "level", type: "oled-bar", display: "hall", top: 40 },
    { id: "send", type: "inject", props: [{ p: "payload", v: "35", vt: "num" }], once: true, wires: [["level"]] },
  ],
);

const questions = {
  "a constant": ["preview", preview("oled-text", { ...constant("Rain"), align: "right", top: "25%" })],
  "a sample": ["preview", preview("oled-bar", { height: 12 }, { sample: 75, display: turned })],
  "the last value": ["preview", preview("oled-bar", { style: "segments" }, { id: "level" })],
  "no value": ["preview", preview("oled-qr", {})],
  neighbours: ["preview", preview("oled-shape", { width: 70, height: 9 }, { neighbours: [{ id: "ring", ...ring }] })],
  "a bad value": ["preview", preview("oled-bar", {}, { sample: "full" })],
  "a bad setting": ["preview", preview("oled-text", { size: "huge" })],
  "a bad display": ["preview", preview("oled-text", {}, { display: { settings: { rotation: 45 } } })],
  "no display": ["preview", { type: "oled-text", settings: {} }],
  "an icon": ["preview-with-files", preview("oled-image", constant("mdi:cat"))],
  "an icon's name": ["icons", { query: "zodiac-leo" }],
  "no icon's name": ["icons", { query: "qqq" }],
  "no query": ["icons", {}],
  "a bad bus": ["find-displays", { i2cBus: "left" }],
  "a bad list of tags": ["live", { known: "all" }],
  "the displays": ["live", { known: [] }],
  "a display that is not there": ["test-card", { id: "attic" }],
  "a display": ["test-card", { id: "hall" }],
  "the buses": ["buses", {}],
};

/** Of these, only the type is the same in every run. */
const CHANGING = ["at", "tag", "frames", "bytes", "i2c", "spi"];

function steady(key, value) {
  if (key === "greys") return createHash("sha256").update(value).digest("hex");
  if (key === "model") return undefined;
  return CHANGING.includes(key) ? typeof value : value;
}

/** Takes a Node-RED that runs `flows`. */
async function askRoutes({ url }) {
  await lookWhen(url, "hall", ({ boxes }) => boxes.length === 2);
  const answers = {};
  for (const [about, [route, body]] of Object.entries(questions))
    answers[`${route}: ${about}`] = JSON.parse(JSON.stringify(await post(`${url}/oled/${route}`, body), steady));
  return answers;
}

module.exports = { askRoutes, flows };
