const assert = require("node:assert/strict");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { execFile } = require("node:child_process");
const { mkdtempSync, rmSync, truncateSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { promisify } = require("node:util");
const fc = require("fast-check");
const { draw, forgedPng, refusal, render, toPng } = require("#test/images");
const { assertPicture, fromArt } = require("#test/picture");

const rgba = (...pixels) => ({ width: pixels.length, height: 1, data: pixels.flat() });

/** Fails if the process is still there when the worker's idle time is nearly over. */
async function runScript(script, ...flags) {
  const options = { cwd: __dirname, timeout: 25_000 };
  return (await promisify(execFile)(process.execPath, [...flags, "-e", script], options)).stdout.trim();
}

describe("renderImage", () => {
  describe("with raw pixels", () => {
    it("answers at once, and shares nothing with the message", () => {
      const pixels = { width: 256, height: 64, data: Buffer.alloc(256 * 64, 0x33) };
      const [{ bitmap, alpha }] = render(pixels, 256, 64, { format: GREY });
      pixels.data.fill(0);
      assert.deepEqual(bitmap.data, new Uint8Array(256 * 64).fill(0x33));
      assert.equal(alpha, undefined);
    });

    it("hands a large picture to the worker", async () => {
      const pixels = { width: 2000, height: 1000, data: Buffer.alloc(2e6).fill(255, 1e6) };
      assert.ok(render(pixels, 4, 2) instanceof Promise);
      assertPicture(await draw(pixels, 4, 2), ".... ####");
    });

    it("takes one bit a pixel, from the highest, with each row on a new byte", async () => {
      const pixels = { width: 10, height: 2, data: [0b11000001, 0b01111111, 0b00100000, 0b10000000] };
      assertPicture(await draw(pixels, 10, 2), "##.....#.# ..#.....#.");
    });

    it("takes a single column as grey, though it has as many bytes as with one bit", async () => {
      assertPicture(await draw({ width: 1, height: 2, data: [0x33, 0x88] }, 1, 2, { format: GREY }), "3 8");
    });

    it("shows colours by their luminance", async () => {
      assertPicture(
        await draw(rgba([255, 0, 0], [0, 255, 0], [0, 0, 255]), 3, 1, { format: GREY, dither: "none" }),
        "492",
      );
    });

    it("lights a dark logo under invert, and leaves its ground transparent", async () => {
      const logo = rgba([0, 0, 0, 255], [0, 0, 0, 0], [255, 255, 255, 255], [255, 255, 255, 0]);
      for (const format of [MONO, GREY]) {
        assertPicture(await draw(logo, 4, 1, { format }), ".1#1");
        assertPicture(await draw(logo, 4, 1, { format, invert: true }), "#1.1");
      }
    });

    it("gives a quarter of the light for a half grey that is half transparent", async () => {
      const { data } = await draw({ width: 64, height: 64, data: Buffer.alloc(64 * 64 * 4, 128) }, 64, 64, {
        ground: 0,
      });
      assert.ok(Math.abs(data.filter(Boolean).length / data.length - 0.25) < 0.02);
    });

    it("crops by the alignment", async () => {
      assertPicture(
        await draw(fromArt("234 567"), 2, 1, { format: GREY, fit: "none", align: "right", valign: "bottom" }),
        "67",
      );
    });

    it("keeps pixel art hard when it grows", async () => {
      assertPicture(await draw(fromArt("#.#"), 7, 2, { fit: "stretch" }), "##...## ##...##");
    });

    it("draws nothing in an empty box", () => assert.equal(render(fromArt("#"), 0, 5)[0].bitmap.data.length, 0));

    it("stays inside the box and the panel's levels, whatever the options", () => {
      const side = fc.integer({ min: 1, max: 12 });
      const pictures = fc.tuple(side, side, fc.constantFrom(1, 3, 4)).chain(([width, height, channels]) => {
        const length = width * height * channels;
        return fc.uint8Array({ minLength: length, maxLength: length }).map((data) => ({ width, height, data }));
      });
      const options = fc.record({
        format: fc.constantFrom(MONO, GREY),
        fit: fc.constantFrom("shrink", "contain", "cover", "stretch", "none"),
        align: fc.constantFrom("left", "center", "right"),
        valign: fc.constantFrom("top", "middle", "bottom"),
        dither: fc.constantFrom("floyd-steinberg", "atkinson", "ordered", "none"),
        threshold: fc.nat(255),
        invert: fc.constantFrom(true, false, "auto"),
      });
      const check = (picture, width, height, options) => {
        const [{ left, top, bitmap, alpha = bitmap }] = render(picture, width, height, options);
        assert.ok(left >= 0 && top >= 0 && left + bitmap.width <= width && top + bitmap.height <= height);
        assert.deepEqual(
          [alpha.width, alpha.height, alpha.data.length],
          [bitmap.width, bitmap.height, bitmap.width * bitmap.height],
        );
        assert.ok([...bitmap.data, ...alpha.data].every((value) => value % (255 / (options.format.levels - 1)) === 0));
      };
      fc.assert(fc.property(pictures, side, side, options, check), { seed: 1, numRuns: 500 });
    });
  });

  it("answers at once for a picture that it has drawn the same way", async () => {
    const png = toPng(fromArt("#..##"));
    const frames = await render(png, 5, 1);
    assert.equal(render(Buffer.from(png), 5, 1), frames);
    assertPicture(await draw(png, 5, 1, { invert: true }), ".##..");
  });

  describe("with a file", () => {
    let folder, path;
    beforeEach(() => (path = join((folder = mkdtempSync(join(tmpdir(), "oled-"))), "picture.jpg")));
    afterEach(() => rmSync(folder, { recursive: true }));

    it("goes by its content, and reads it again only when it has changed", async () => {
      writeFileSync(path, toPng(fromArt("#.")));
      assert.equal(await render(path, 3, 1), await render(path, 3, 1));
      writeFileSync(path, toPng(fromArt(".##")));
      assertPicture(await draw(path, 3, 1), ".##");
    });

    it("names the file and what is wrong with it", async () => {
      const assertRefused = (what, file = path) =>
        assert.rejects(
          render(file, 8, 8),
          (error) =>
            error.name === "InputError" &&
            error.message.startsWith(`payload names the file ${JSON.stringify(file)}, which ${what}`),
        );
      await assertRefused("does not exist");
      await assertRefused("is not a regular file", folder);
      writeFileSync(path, "");
      await assertRefused("is not a picture in a known format");
      writeFileSync(path, toPng(fromArt("#")).subarray(0, 40));
      await assertRefused("is a PNG that is cut short");
      truncateSync(path, 33 * 1024 * 1024);
      await assertRefused("is larger than the limit of 32 MB");
    });
  });

  it("refuses a PNG that is too large, or whose pixels do not match its size", async () => {
    await assert.rejects(
      render(forgedPng(5001, 5000, 1), 8, 8),
      refusal(/5001x5000 pixels, past the limit of 25 megapixels/),
    );
    await assert.rejects(render(forgedPng(1, 1_000_000, 1), 8, 8), refusal(/65,535 a side/));
    await assert.rejects(render(forgedPng(8, 8, 10_000_000), 8, 8), refusal(/more pixels than its size says/));
    await assert.rejects(render(forgedPng(8, 8, 10), 8, 8), refusal(/cut short/));
  });

  it("refuses floods of junk with the heap capped, and then draws", async () => {
    const script = `
      const { forgedPng, render, toGif } = require("#test/images");
      const gif = toGif(500, 500, Array(5000).fill({ width: 1, height: 1, data: [0] }));
      const junk = ["x".repeat(1e7), "data:," + "%41".repeat(3e6), "<svg " + "x".repeat(1e7), Buffer.alloc(1e7, 0xe9)];
      (async () => {
        for (const value of [forgedPng(20000, 20000, 1e6), gif, ...junk, "blocks-rgb.png"]) {
          console.log(await (async () => render(value, 8, 8))().then(() => "drawn", (error) => error.name));
        }
      })();`;
    assert.equal(await runScript(script, "--max-old-space-size=128"), `${"InputError\n".repeat(6)}drawn`);
  });

  it("loads no decoder on the main thread, and lets the process end", async () => {
    const script = `
      const { readImageSource } = require("#src/images/source");
      require("#src/icons/search");
      require("#src/images/encode-png");
      const options = { fit: "shrink", align: "left", valign: "top", dither: "none", threshold: 128 };
      const source = readImageSource("mdi:home", "payload", "");
      require("#src/images/render").renderImage(source, options, { width: 8, height: 8 }, require("#src/graphics/pixel-format").MONO, "payload").then(() => {
        console.log(Object.keys(require.cache).filter((path) => /node_modules(?!.color-name)|formats/.test(path)).length);
      });`;
    assert.equal(await runScript(script), "0");
  });
});
