const assert = require("node:assert/strict");
const { GifWriter } = require("omggif");
const { PNG } = require("pngjs");
const { readSnapshot } = require("#scripts/snapshots");
const { crop, litBounds } = require("#src/graphics/bitmap");
const { rigged, strip } = require("#test/flow-rig");
const { assertPicture, fromArt, toArt } = require("#test/picture");
const { scanQr } = require("#test/scan-qr");

const corner = (rig, width, height) => crop(rig.panel.glass(), { left: 0, top: 0, width, height });
const whitePng = (width, height) => PNG.sync.write({ width, height, data: Buffer.alloc(width * height * 4, 255) });

async function glassAfter(rig, ...message) {
  await rig.send("clear");
  assert.ifError(await rig.send(...message));
  assert.ok(rig.litPixels > 0);
  return toArt(rig.panel.glass());
}

describe("drawing nodes", () => {
  it(
    'leaves just "9" after "100" then "9"',
    rigged(async (rig) => {
      await rig.start();
      const nine = await glassAfter(rig, "text", "9");
      await rig.send("text", "100");
      assert.notEqual(toArt(rig.panel.glass()), nine);
      await rig.send("text", 9);
      assert.equal(toArt(rig.panel.glass()), nine);
    }),
  );

  it(
    "passes a message on at once without msg.oled, and is done when it is on the glass",
    rigged(async (rig) => {
      await rig.start();
      const receipt = rig.post("shape", "kept", strip(3));
      await rig.wait(9);
      assert.deepEqual(
        [rig.passed[0].payload, "oled" in rig.passed[0], receipt.doneCount, rig.litPixels],
        ["kept", false, 0, 0],
      );
      await rig.wait(1);
      assert.deepEqual([receipt.doneCount, rig.litPixels], [1, 3]);
    }),
  );

  it(
    "puts 1,000 messages at once on the glass in one flush, with the last value",
    rigged(async (rig) => {
      await rig.start({ nodes: { bar: { border: false, height: 1, max: 128 } } });
      const { frames } = rig.display.counters;
      const receipts = Array.from({ length: 1000 }, (_, at) => rig.post("bar", 1063 - at));
      assert.equal(receipts.filter(({ doneCount }) => doneCount === 0).length, 1);
      await rig.wait(100);
      assert.deepEqual([rig.display.counters.frames - frames, rig.litPixels], [1, 64]);
      assert.ok(receipts.every(({ doneCount }) => doneCount === 1));
    }),
  );

  it(
    "paces a loop through a Complete node by the frame rate",
    rigged(async (rig) => {
      const again = { id: "again", z: "tab", type: "complete", scope: ["chart"], x: 0, y: 0, wires: [["shape"]] };
      await rig.start({ display: { maxFps: 10 }, nodes: { shape: { wires: [["chart"]] } }, extra: [again] });
      rig.post("chart", 1);
      for (let step = 0; step < 100; step++) await rig.wait(10);
      // The first message, and one for each flush at 10, 110, ... 910 ms.
      assert.equal(rig.passed.length, 11);
    }),
  );

  it(
    "sends nothing for a picture that has not changed",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("text", "same");
      const { bytes } = rig.panel;
      await rig.send("text", "same");
      assert.equal(rig.panel.bytes, bytes);
    }),
  );

  it(
    "gives each overridden place a box, and moves a box that has an id",
    rigged(async (rig) => {
      await rig.start({ nodes: { shape: strip(1) } });
      for (const oled of [{ left: 0 }, { left: 1, width: 2 }, { left: "1" }]) await rig.send("shape", "", oled);
      for (const left of [0, 3]) await rig.send("shape", "", { id: "dot", top: 1, left });
      assertPicture(corner(rig, 4, 2), "##.. ...#");
    }),
  );

  it(
    "clips a shape that reaches off the panel",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("shape", "", { left: -2045, top: -2046, width: 2048, height: 2048 });
      await rig.send("shape", "", { left: -3, top: -3, shape: "line", points: "[[0, 6], [4, 6]]" });
      assertPicture(corner(rig, 4, 4), "..#. ###. .... ##..");
    }),
  );

  it(
    "fills templates without escaping, and takes its value from anywhere",
    rigged(async (rig) => {
      const templated = { type: "oled-text", property: "payload.t", decimals: "1", template: "{{topic}} {{value}}°" };
      const computed = { type: "oled-text", propertyType: "jsonata", property: "topic & ' ' & payload.t & '°'" };
      await rig.start({ nodes: { templated, computed } });
      const plain = await glassAfter(rig, "text", "<a&b> 21.5°");
      assert.equal(
        await glassAfter(rig, "templated", { t: "21,46", big: "x".repeat(20_000) }, undefined, { topic: "<a&b>" }),
        plain,
      );
      assert.equal(await glassAfter(rig, "computed", { t: 21.5 }, undefined, { topic: "<a&b>" }), plain);
    }),
  );

  it(
    "takes {text, x, y, size}, with size in lines of 8 pixels",
    rigged(async (rig) => {
      await rig.start();
      const expected = await glassAfter(rig, "text", "Hi", { left: 10, top: 20, size: 16 });
      assert.equal(await glassAfter(rig, "text", { text: "Hi", x: 10, y: 20, size: 2 }), expected);
    }),
  );

  it(
    "empties a text box, background and all",
    rigged(async (rig) => {
      await rig.start({ nodes: { text: { background: "white", template: "{{value}} °C" } } });
      for (const nothing of [null, ""]) {
        await glassAfter(rig, "text", 1);
        await rig.send("text", nothing);
        assert.equal(rig.litPixels, 0);
      }
    }),
  );

  it(
    "scrolls long text, and stops when it fits or the panel is off",
    rigged(async (rig) => {
      await rig.start({ display: { refreshSeconds: 0 }, nodes: { text: { overflow: "scroll", width: 30 } } });
      const framesIn = async (ms) => {
        const { frames } = rig.display.counters;
        await rig.wait(ms);
        return rig.display.counters.frames - frames;
      };
      await rig.send("text", "A line that is a good deal too long for its box");
      await rig.wait(3000);
      assert.equal(await framesIn(1000), 25);
      for (const message of [
        ["power", "off"],
        ["power", "on"],
        ["text", "ok"],
      ]) {
        await rig.send(...message);
        assert.equal((await framesIn(1000)) > 0, message[1] === "on");
      }
    }),
  );

  it(
    "shows sixteen levels, and what lies beneath transparent pixels",
    rigged(async (rig) => {
      await rig.start({
        module: "asi-o-270jawwh70",
        bus: { interface: "spi" },
        nodes: { image: { width: 16, height: 1 } },
      });
      await rig.send("image", fromArt(".123456789abcde#"));
      await rig.send(
        "image",
        { width: 2, height: 1, data: [255, 255, 255, 0, 0, 0, 0, 255] },
        { id: "over", left: 4, width: 2 },
      );
      assertPicture(corner(rig, 16, 1), ".1234.6789abcde#");
    }),
  );

  it(
    "lets a later clear or picture win over one that is being decoded",
    rigged(async (rig) => {
      await rig.start();
      const slow = rig.post("image", whitePng(40, 40));
      rig.post("clear");
      await rig.finished(slow);
      assert.equal(rig.litPixels, 0);
      rig.post("image", whitePng(50, 50));
      await rig.send("image", whitePng(2, 2));
      assert.deepEqual(litBounds(rig.panel.glass()), { left: 63, top: 31, width: 2, height: 2 });
    }),
  );

  it(
    "plays a GIF at its own pace",
    rigged(async (rig) => {
      const bytes = Buffer.alloc(200);
      const gif = new GifWriter(bytes, 2, 1, { loop: 0, palette: [0, 0xffffff] });
      for (const pixels of [
        [1, 0],
        [1, 1],
      ])
        gif.addFrame(0, 0, 2, 1, pixels, { delay: 50 });
      await rig.start();
      await rig.send("image", bytes.subarray(0, gif.end()));
      const lit = [rig.litPixels];
      for (let step = 0; step < 3; step++) lit.push(await rig.wait(500).then(() => rig.litPixels));
      assert.deepEqual(lit, [1, 2, 1, 2]);
    }),
  );

  it(
    "appends to a chart, replaces its series with a list, and empties it on clear",
    rigged(async (rig) => {
      await rig.start({ nodes: { chart: { width: 3, height: 3, min: 0, max: 2 } } });
      for (const value of [9, 0, "1", Buffer.from("2,0")]) await rig.send("chart", value);
      assertPicture(corner(rig, 3, 3), "..# .#. #..");
      await rig.send("chart", [2, 1]);
      assertPicture(corner(rig, 3, 3), ".#. ..# ...");
      await rig.send("clear");
      await rig.send("chart", 0);
      assertPicture(corner(rig, 3, 3), "... ... ..#");
    }),
  );

  it(
    "draws a QR code that can be read from the glass, over a lit panel too",
    rigged(async (rig) => {
      await rig.start();
      await rig.send("qr", "WIFI:T:WPA;S:Guests;P:welcome123;;");
      assert.equal(scanQr(rig.panel.glass()), "WIFI:T:WPA;S:Guests;P:welcome123;;");
      await rig.send("qr", 42, { color: "black", background: "white" });
      assert.equal(scanQr(rig.panel.glass()), "42");
    }),
  );

  it(
    "draws at start, and ends a box after its lifetime",
    rigged(async (rig) => {
      await rig.start({ nodes: { shape: { ...strip(5), atStart: "true" } } });
      await rig.send("shape", "", { ...strip(2, 1), lifetimeSeconds: "2" });
      await rig.wait(1900);
      assert.equal(rig.litPixels, 7);
      await rig.wait(200);
      assert.equal(rig.litPixels, 5);
    }),
  );

  it(
    "sends snapshots on request, and of each change",
    rigged(async (rig) => {
      await rig.start({ bus: null, nodes: { shape: { wires: [] }, snapshot: { onChange: true, format: "dataUrl" } } });
      const sent = async (count) => {
        while (rig.passed.length < count) await rig.wait(1);
        return rig.passed[count - 1].payload;
      };
      await sent(1);
      await rig.send("shape", "", strip(3));
      const [prefix, base64] = (await sent(2)).split(",");
      assert.equal(prefix, "data:image/png;base64");
      assert.deepEqual(litBounds(readSnapshot(Buffer.from(base64, "base64"))), {
        left: 0,
        top: 0,
        width: 3,
        height: 1,
      });
      await rig.send("shape", "", strip(3));
      await rig.send("snapshot", "", { format: "png", scale: 2 });
      assert.deepEqual(litBounds(readSnapshot(await sent(3))), { left: 0, top: 0, width: 6, height: 2 });
      assert.equal(rig.statuses.snapshot, "oled.status.virtual");
    }),
  );
});
