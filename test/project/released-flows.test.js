// What version 0.1.0 saved must draw and answer as it did. test/released/record.js made the recordings.
const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { startNodeRed } = require("#scripts/node-red-process");
const { inPackage } = require("#src/files/package-path");
const { crop, fillRect, litBounds } = require("#src/graphics/bitmap");
const { rigged } = require("#test/flow-rig");
const { mean, toArt } = require("#test/picture");
const { filmPath, play, readGreyPng, readJson, releasedFlows } = require("#test/released-flows");
const routes = require("#test/released-routes");

const changedPixels = (then, now) => [...then.data.keys()].filter((at) => then.data[at] !== now.data[at]);
const edgesOf = ({ left, top, width, height }) => [left, top, left + width, top + height];

/** The corrections made on purpose since, each as a test of a box's picture then and now. */
const redrawnGlyph = (then, now) => changedPixels(then, now).length <= 6;
const kerned = (then, now) => mean(then) === mean(now) && isInSamePlace(then, now);
const redrawnIcon = (then, now) => mean(now) > mean(then) && mean(now) < 2 * mean(then) && isInSamePlace(then, now);
const levelOfOneValue = (then, now) =>
  changedPixels(then, now).every((at) => now.data[at] > 0) && litBounds(now).height <= 3;
const noLongerASlab = (then, now) => mean(then) === 255 && mean(now) > 255 / 2;

function isInSamePlace(then, now) {
  const [before, after] = [then, now].map((picture) => edgesOf(litBounds(picture)));
  return before.every((edge, at) => Math.abs(edge - after[at]) <= 2);
}

/** By flow and node. Every other pixel must be the same. */
const CORRECTIONS = {
  "03-mqtt-sensor": { af6dcd53130fb8ce: levelOfOneValue },
  "04-weather": { "789ef9d38ea4e6e8": redrawnGlyph },
  "06-notifications-over-a-clock": { bac077cb70155b1c: kerned },
  "09-pictures-and-animation": { d3747aff8b0fd8e4: redrawnGlyph },
  "11-custom-module": { "5dcda21ced225add": redrawnGlyph },
  "12-ut-0206-p05-thermostat": { "9f436cbc297f075d": redrawnIcon, "4462104a4e092115": redrawnGlyph },
  "14-asi-o-270-weather": { ef9c262e875ba073: redrawnGlyph },
  "15-mi240128ao-g-energy": { "1c0814be8288a334": redrawnGlyph },
  "16-toe9m0052-air-quality": { "6a4dd73085ec05a4": kerned },
  "every-setting": {
    "grey-number": redrawnGlyph,
    "mono-number": redrawnGlyph,
    "mono-wrap": noLongerASlab,
    "mono-icon": noLongerASlab,
  },
};

/** Blanks, in both pictures, each box that differs just as its correction says. Returns the nodes of those boxes. */
function excuse(then, now, boxes, corrections) {
  return Object.entries(corrections).flatMap(([id, isCorrection]) =>
    boxes.flatMap(({ placement: { owner, rect } }) => {
      const parts = [then, now].map((picture) => crop(picture, rect));
      if (owner !== id || changedPixels(...parts).length === 0 || !isCorrection(...parts)) return [];
      for (const picture of [then, now]) fillRect(picture, rect, 0);
      return [id];
    }),
  );
}

describe("the flows that version 0.1.0 saved", () => {
  const contrasts = readJson("contrasts.json");

  for (const { name, flows } of releasedFlows) {
    it(
      `${name} draws what it drew then`,
      rigged(async (rig) => {
        const [corrections, excused, films] = [CORRECTIONS[name] ?? {}, new Set(), {}];
        let index = 0;
        const compare = (moment, looks) => {
          for (const [id, { picture, contrast }] of Object.entries(looks)) {
            const film = (films[id] ??= readGreyPng(readFileSync(filmPath(name, id))));
            const then = crop(film, {
              left: 0,
              top: index * picture.height,
              width: film.width,
              height: picture.height,
            });
            const { boxes } = rig.runtime.deployment.displayNodes.get(id).display.view();
            const now = { ...picture, data: Uint8Array.from(picture.data) };
            for (const nodeId of excuse(then, now, boxes, corrections)) excused.add(nodeId);
            assert.equal(`${id} ${moment}\n${toArt(now)}`, `${id} ${moment}\n${toArt(then)}`);
            assert.deepEqual(changedPixels(then, now), [], `${id} ${moment}`);
            assert.equal(contrast, contrasts[`${name}.${id}`]?.[index], `the contrast of ${id} ${moment}`);
          }
          index++;
        };
        assert.deepEqual(await play({ checkout: inPackage(), rig, register: rig.register }, flows, compare), []);
        assert.deepEqual([...excused].sort(), Object.keys(corrections).sort(), "a correction that is not needed");
      }),
    );
  }
});

/** An answer without the fields that were added since. */
function asThen(now, then) {
  if (typeof now !== "object" || typeof then !== "object" || !now || !then) return now;
  if (Array.isArray(now)) return now.map((item, at) => asThen(item, then[at]));
  const keys = [...Object.keys(then), ...("error" in now ? ["error"] : [])];
  return Object.fromEntries(keys.map((key) => [key, asThen(now[key], then[key])]));
}

describe("the routes of version 0.1.0", () => {
  let nodeRed, answers;
  before(async () => {
    nodeRed = await startNodeRed({ flows: routes.flows });
    answers = await routes.askRoutes(nodeRed);
  });
  after(() => nodeRed?.stop());

  for (const [question, then] of Object.entries(readJson("routes.json")))
    it(`answer as they did to ${question}`, () => assert.deepEqual(asThen(answers[question], then), then));
});
