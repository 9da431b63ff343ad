const assert = require("node:assert/strict");
const { PNG } = require("pngjs");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { rigged } = require("#test/flow-rig");
const { assertPicture, toArt } = require("#test/picture");

const shape = (settings) => ({ type: "oled-shape", ...settings });
const FLOW = { nodes: { shape: { fill: true }, line: shape({ shape: "line" }), pixel: shape({ shape: "pixels" }) } };
const shows = (rig, width, height, art) =>
  assertPicture(crop(rig.panel.glass(), { left: 0, top: 0, width, height }), art);

async function sendAll(rig, id, ...payloads) {
  for (const payload of payloads) assert.ifError(await rig.send(id, payload));
}

describe("the payloads of node-red-contrib-oled", () => {
  it(
    "draw that rectangle, that line and those pixels, each in a box of its own",
    rigged(async (rig) => {
      await rig.start(FLOW);
      await sendAll(rig, "shape", { x: 0, y: 0, w: 2, h: 2, color: 1 }, { x: 0, y: 0, w: 3, h: 1, color: 1 });
      await sendAll(rig, "line", { x0: 6, y0: 0, x1: 4, y1: 2, color: 1 });
      await sendAll(
        rig,
        "pixel",
        [0, 3, 1],
        [
          [2, 3, 1],
          [6, 3, 1],
        ],
      );
      shows(rig, 7, 4, "###...# ##...#. ....#.. #.#...#");
      assert.equal(rig.litPixels, 11);
      assert.match(
        (
          await rig.send("pixel", [
            [0, 0, 1],
            [1, 1, 0],
          ])
        ).message,
        /in one colour/,
      );
    }),
  );

  it(
    "erase what is there with colour 0, and nothing that is drawn afterwards",
    rigged(async (rig) => {
      await rig.start(FLOW);
      const [wipe, bar] = [{ x: 1, y: 0, w: 9, h: 1, color: 0 }, (w) => ({ x: 0, y: 0, w, h: 2, color: 1 })];
      await sendAll(rig, "shape", bar(5), wipe, bar(2));
      shows(rig, 6, 2, "##.... #####.");
      await sendAll(rig, "shape", wipe, bar(5));
      await sendAll(rig, "pixel", [2, 1, 0]);
      await sendAll(rig, "line", { x0: 3, y0: 0, x1: 4, y1: 1, color: 0 });
      shows(rig, 6, 2, "###.#. ##.#..");
      await rig.redeploy(FLOW);
      shows(rig, 6, 2, "###.#. ##.#..");
    }),
  );

  it(
    "run a flow that wipes its old text with a black rectangle",
    rigged(async (rig) => {
      await rig.start(FLOW);
      await sendAll(rig, "text", { text: "9", x: 30, y: 8 });
      const expected = toArt(rig.panel.glass());
      await sendAll(rig, "text", { text: "100", x: 10, y: 8 });
      await sendAll(rig, "shape", { x: 0, y: 8, w: 128, h: 16, color: 0 });
      assert.equal(rig.litPixels, 0);
      await sendAll(rig, "text", { text: "9", x: 30, y: 8 });
      assert.equal(toArt(rig.panel.glass()), expected);
    }),
  );

  it(
    "erase from boxes that have been merged",
    rigged(async (rig) => {
      await rig.start(FLOW);
      for (let at = 0; at < 300; at++) rig.post("pixel", [at % 100, Math.floor(at / 100), 1]);
      await sendAll(rig, "shape", { x: 0, y: 0, w: 10, h: 3, color: 0 });
      assert.equal(rig.litPixels, 270);
    }),
  );

  it(
    "place an image by its corner, and invert with true and false",
    rigged(async (rig) => {
      await rig.start();
      const image = PNG.sync.write({ width: 4, height: 2, data: Buffer.alloc(32, 255) });
      await sendAll(rig, "image", { image, x: 7, y: 9 });
      assert.deepEqual(litBounds(rig.panel.glass()), { left: 7, top: 9, width: 4, height: 2 });
      await sendAll(rig, "command", true);
      assert.equal(rig.litPixels, 128 * 64 - 8);
      await sendAll(rig, "command", false);
      assert.equal(rig.litPixels, 8);
    }),
  );
});
