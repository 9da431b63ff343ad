const assert = require("node:assert/strict");
const fc = require("fast-check");
const { READERS } = require("#src/images/formats/readers");
const { formatOf } = require("#src/images/signature");
const { draw, refusal, render, sample, sampleNames, toGif, withOrientation } = require("#test/images");
const { assertPicture } = require("#test/picture");

// The Rec. 601 luma of the colours that pictures/make.sh paints. Null is transparent.
const BLOCKS = {
  blocks: [76, 150, 29, 255, 0, 226, 179, 119],
  holed: [76, 150, 29, 255, null, 226, 179, 119],
  mono: [0, 255, 0, 255, 0, 255, 255, 0],
};

const decode = (bytes, planes = 1) => READERS[formatOf(bytes)](bytes).patches[0].decode(planes);

function assertBlocks({ bitmap, alpha }, blocks, tolerance) {
  assert.deepEqual([bitmap.width, bitmap.height], [31, 15]);
  bitmap.data.forEach((value, at) => {
    const expected = blocks[((at % 31) >> 3) + 4 * (Math.floor(at / 31) >> 3)];
    assert.equal(alpha?.data[at] ?? 255, expected === null ? 0 : 255);
    if (expected !== null)
      assert.ok(Math.abs(value - expected) <= tolerance, `pixel ${at} is ${value}, not ${expected}`);
  });
}

/** A BMP with a Windows 3 header, and up to 8 bits a pixel, a palette of the sixteen levels. */
function bmp(width, height, depth, coding, pixels) {
  const palette = Buffer.from(Array.from({ length: depth > 8 ? 0 : 64 }, (_, at) => (at >> 2) * 17));
  const header = Buffer.alloc(54);
  header.write("BM");
  [54 + palette.length, 40, width, height, 1 | (depth << 16), coding].forEach((value, at) =>
    header.writeInt32LE(value, 10 + at * 4),
  );
  return Buffer.concat([header, palette, Buffer.from(pixels.replaceAll(" ", ""), "hex")]);
}

describe("picture formats", () => {
  for (const name of sampleNames.filter((name) => !name.startsWith("walk"))) {
    it(`reads ${name}`, async () => {
      const isLossy = /jpg|lossy|565/.test(name);
      assertBlocks(await decode(sample(name)), BLOCKS[name.split("-")[0]], isLossy ? 5 : 1);
    });
  }

  it("shows one picture alike in every format", async () => {
    for (const name of sampleNames.filter((name) => name.startsWith("blocks"))) {
      assertPicture(await draw(name, 4, 2, { dither: "none", threshold: 135 }), ".#.# .##.");
    }
  });

  it("ignores what follows the end of a file", async () => {
    for (const name of [
      "blocks-rgb.png",
      "blocks-baseline.jpg",
      "blocks-plain.gif",
      "blocks-lossless.webp",
      "blocks-rle.bmp",
    ]) {
      assertBlocks(await decode(Buffer.concat([sample(name), Buffer.from("\r\n--boundary")])), BLOCKS.blocks, 5);
    }
  });

  it("refuses every file that is cut short", async () => {
    for (const name of sampleNames) {
      const bytes = sample(name);
      // The last bytes of a BMP or of a text are padding or an end mark, and hold no pixel.
      const needed = bytes.length - (/bmp$|plain\.(p.m|xbm)$/.test(name) ? 6 : 0);
      for (const length of [name.endsWith("xbm") ? 100 : 20, bytes.length >> 1, needed - 1]) {
        await assert.rejects(
          render(bytes.subarray(0, length), 8, 8),
          refusal(/^payload is an? [\w ]+ that is cut short/),
          name,
        );
      }
    }
  });

  it("refuses a JPEG whose pixels end early, though it has its end mark", async () => {
    const jpeg = sample("blocks-baseline.jpg");
    await assert.rejects(render(Buffer.concat([jpeg.subarray(0, -12), jpeg.subarray(-2)]), 8, 8), refusal(/cut short/));
  });

  it("refuses damaged pixels, and reads the next picture", async () => {
    const damaged = { "blocks-rgb.png": -30, "blocks-lossless.webp": 26, "blocks-baseline.jpg": 24 };
    for (const [name, at] of Object.entries(damaged)) {
      const bytes = sample(name);
      const start = at < 0 ? bytes.length + at : at;
      await assert.rejects(
        render(bytes.fill(0xfe, start, start + 8), 8, 8),
        refusal(/^payload is a \w+ that is damaged/),
        name,
      );
      assert.equal((await render(sample(name), 9, 9)).length, 1);
    }
  });

  it("turns a JPEG as its EXIF data says", async () => {
    const upright = [
      ".#.# .##.",
      "#.#. .##.",
      ".##. #.#.",
      ".##. .#.#",
      ".. ## .# #.",
      ".. ## #. .#",
      ".# #. ## ..",
      "#. .# ## ..",
    ];
    for (const [index, art] of upright.entries()) {
      for (const byteOrder of ["big", "little"]) {
        const jpeg = withOrientation(sample("mono-subsampled.jpg"), index + 1, byteOrder);
        assertPicture(await draw(jpeg, ...(index < 4 ? [4, 2] : [2, 4]), { dither: "none" }), art);
      }
    }
  });

  it("reads a BMP from the bottom up, or with a negative height, from the top down", () => {
    assertPicture(decode(bmp(2, 2, 8, 0, "01020000 03040000")).bitmap, "34 12");
    assertPicture(decode(bmp(2, -2, 8, 0, "01020000 03040000")).bitmap, "12 34");
  });

  it("reads the runs, literals and jumps of an RLE4 BMP", () => {
    assertPicture(decode(bmp(5, 3, 4, 2, "0512 0000 0003 3450 0002 0001 02ff 0001")).bitmap, "...## 345.. 12121");
  });

  it("takes a 32-bit BMP with no alpha as opaque", () => {
    const { bitmap, alpha } = decode(bmp(2, 1, 32, 0, "ffffff00 00000000"));
    assertPicture(bitmap, "#.");
    assert.equal(alpha, undefined);
  });

  it("reads back what an independent GIF encoder wrote, past a full code table", () => {
    const check = (seed, greys) => {
      const data = Uint8Array.from(fc.sample(fc.noBias(fc.nat(greys - 1)), { seed, numRuns: 200 * 100 }));
      assert.deepEqual(decode(toGif(200, 100, [{ width: 200, height: 100, data }])).bitmap.data, data);
    };
    [1, 2, 16, 256].forEach((greys, seed) => check(seed, greys));
  });
});
