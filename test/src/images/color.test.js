const assert = require("node:assert/strict");
const { GifWriter } = require("omggif");
const { planeOf, planesOf } = require("#src/graphics/bitmap");
const { GREY, RGB565 } = require("#src/graphics/pixel-format");
const { refusal, render, sample, sampleNames, toGif, withOrientation } = require("#test/images");
const { colorsOf, mean } = require("#test/picture");

const METHODS = ["floyd-steinberg", "atkinson", "ordered", "none"];
// What pictures/make.sh paints. 0x77 keeps its top five bits as 0x73, and its top six as 0x75.
const BLOCKS = "ff0000 00ff00 0000ff ffffff 000000 ffff00 00ffff 737573".split(" ");

const inColor = (value, width, height, options) => render(value, width, height, { format: RGB565, ...options });
const svg = (body) => `<svg viewBox="0 0 2 1">${body}</svg>`;

describe("pictures on a colour panel", () => {
  for (const name of sampleNames.filter((name) => /^(?:blocks|holed)/.test(name) && !/grey|pgm/.test(name))) {
    it(`keep the colours of ${name}`, async () => {
      const [{ bitmap, alpha }] = await inColor(name, 31, 15, { dither: "none" });
      const colors = colorsOf(bitmap);
      const middles = BLOCKS.map((_, block) => (4 + 8 * (block >> 2)) * 31 + 4 + 8 * (block & 3));
      assert.deepEqual(
        middles.map((at) => (alpha?.data[at] === 0 ? "000000" : colors[at])),
        BLOCKS,
      );
    });
  }

  it("have three planes even from a grey file, and one on a panel without colour", async () => {
    const [[fromGrey], [onGrey]] = [
      await inColor("blocks-raw.pgm", 31, 15),
      await render("blocks-rgb.png", 31, 15, { format: GREY }),
    ];
    assert.deepEqual([colorsOf(fromGrey.bitmap)[30], onGrey.bitmap.data.length], ["ffffff", 31 * 15]);
  });

  it("are scaled, cropped and turned in every plane", async () => {
    const small = async (value, width, height, options) =>
      colorsOf((await inColor(value, width, height, { dither: "none", ...options }))[0].bitmap);
    const pair = { width: 2, height: 1, data: [255, 0, 0, 255, 0, 0, 255, 0] };
    assert.deepEqual(await small(pair, 1, 1), ["ff0000"], "the blue is transparent");
    assert.deepEqual(await small("blocks-rgb.png", 1, 1, { fit: "none", align: "right", valign: "top" }), ["ffffff"]);
    const turned = await small(withOrientation(sample("blocks-baseline.jpg"), 3, "big"), 31, 15);
    assert.equal(turned[31 * 11 + 27], "ff0000");
  });

  for (const [way, widen] of Object.entries({
    zeros: (level, bits) => level << (8 - bits),
    scaling: (level, bits) => Math.round((level * 255) / (2 ** bits - 1)),
    repeating: (level, bits) => (level << (8 - bits)) | (level >> (2 * bits - 8)),
  })) {
    it(`come out unchanged from RGB565 that was widened by ${way}`, () => {
      const levels = Array.from({ length: 64 }, (_, at) => [at >> 1, at, 31 - (at >> 1)]);
      const data = levels.flatMap((pixel) => pixel.map((level, plane) => widen(level, plane === 1 ? 6 : 5)));
      for (const dither of METHODS) {
        const [red, green, blue] = planesOf(inColor({ width: 8, height: 8, data }, 8, 8, { dither })[0].bitmap);
        assert.deepEqual(
          levels.map((_, at) => [red.data[at] >> 3, green.data[at] >> 2, blue.data[at] >> 3]),
          levels,
        );
      }
    });
  }

  for (const dither of ["floyd-steinberg", "ordered"]) {
    it(`keep a colour between the levels under ${dither}`, () => {
      const wanted = [20, 131, 203];
      const data = Array(64 * 64)
        .fill(wanted)
        .flat();
      planesOf(inColor({ width: 64, height: 64, data }, 64, 64, { dither })[0].bitmap).forEach((plane, at) => {
        assert.ok(Math.abs(mean(plane) - wanted[at]) < 1, `${mean(plane)} for ${wanted[at]}`);
        assert.equal(new Set(plane.data).size, 2);
      });
    });
  }

  it("keep an SVG's colours where it is partly transparent", async () => {
    const [{ bitmap, alpha }] = await inColor(svg('<rect width="1" height="1" fill="#0ff" fill-opacity="0.4"/>'), 2, 1);
    assert.deepEqual([colorsOf(bitmap)[0], ...alpha.data], ["00ffff", 102, 0]);
  });

  it("take a black shape for an icon, and leave a blue one blue", async () => {
    async function ink(fill) {
      const [{ bitmap }] = await inColor(svg(`<rect width="1" height="1" fill="${fill}"/>`), 2, 1, { invert: "auto" });
      return [0, 1, 2].map((plane) => planeOf(bitmap, plane).data[0]);
    }
    assert.deepEqual(
      [await ink("black"), await ink("blue")],
      [
        [255, 255, 255],
        [0, 0, 255],
      ],
    );
  });

  it("read image2cpp's RGB565", async () => {
    const source = "// 'dot', 2x1px\nconst uint16_t dot[] = { 0xf800, 0x001f };";
    assert.deepEqual(colorsOf((await inColor(source, 2, 1))[0].bitmap), ["ff0000", "0000ff"]);
  });

  it("lay each frame of an animation over the one before", async () => {
    const bytes = [];
    const writer = new GifWriter(bytes, 2, 1, { palette: [0xff0000, 0x0000ff], loop: 0 });
    writer.addFrame(0, 0, 2, 1, [0, 0]);
    writer.addFrame(0, 0, 2, 1, [0, 1], { transparent: 0 });
    const frames = await inColor(Buffer.from(bytes.slice(0, writer.end())), 2, 1);
    assert.deepEqual(
      frames.map(({ bitmap }) => colorsOf(bitmap).join(" ")),
      ["ff0000 ff0000", "ff0000 0000ff"],
    );
  });

  it("are refused when an animation would take more memory than a grey one may", async () => {
    const gif = toGif(1, 1, Array(513).fill({ width: 1, height: 1, data: [9] }));
    await assert.rejects(inColor(gif, 128, 128, { fit: "contain" }), refusal(/too many frames \(513\)/));
  });
});
