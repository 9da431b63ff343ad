const assert = require("node:assert/strict");
const fc = require("fast-check");
const { MONO } = require("#src/graphics/pixel-format");
const { drawSvg } = require("#src/images/draw-svg");
const { READERS } = require("#src/images/formats/readers");
const { formatOf } = require("#src/images/signature");
const { readBulk } = require("#src/images/source");
const { DEFAULTS, sample, sampleNames, toIco, withOrientation } = require("#test/images");

const byteEdits = fc.array(
  fc.tuple(fc.oneof(fc.nat(70), fc.nat(1000)), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))),
  { minLength: 1 },
);

/** One of the files with some bytes changed, and perhaps cut short. */
const damaged = (files) =>
  fc.tuple(fc.constantFrom(...files), byteEdits, fc.option(fc.nat(300), { freq: 2 })).map(([file, edits, cut]) => {
    const bytes = Buffer.from(file.subarray(0, cut ?? undefined));
    for (const [at, value] of edits) bytes[at % bytes.length] = value;
    return bytes;
  });

/** One of the texts with some stretches replaced by words that its parser cares about. */
function reworded(texts, words) {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.nat(6), fc.constantFrom("", ...words)), { maxLength: 4 });
  const edit = (text, [place, length, word]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + word + text.slice(at + length);
  };
  return fc.tuple(fc.constantFrom(...texts), edits).map(([text, edits]) => Buffer.from(edits.reduce(edit, text)));
}

/** Both ends must be met, or the inputs would not be reaching the parser. */
async function assertEndsWell(inputs, parse, ownError, numRuns = 1500) {
  const ends = new Set();
  const check = async (bytes) => {
    try {
      await parse(bytes);
      ends.add("result");
    } catch (error) {
      if (error.name !== ownError) throw error;
      ends.add("error");
    }
  };
  await fc.assert(fc.asyncProperty(inputs, check), { seed: 1, numRuns });
  assert.equal(ends.size, 2);
}

/** Libraries decode the pixels of the others, and the worker words their errors. */
const hasOwnDecoder = (format, bytes) =>
  !["PNG", "JPEG", "WebP"].includes(format) && !bytes.includes("\x89PNG", "latin1");

const reading = (format) => async (bytes) => {
  const { size, patches } = READERS[format](bytes);
  assert.ok(size.width > 0 && size.height > 0 && size.width * size.height <= 25e6);
  if (!hasOwnDecoder(format, bytes)) return;
  for (const { rect, decode } of patches.filter(({ rect }) => rect.width * rect.height < 1e5)) {
    const { bitmap, alpha = bitmap } = await decode(1);
    assert.deepEqual([bitmap.data.length, alpha.data.length], Array(2).fill(rect.width * rect.height));
  }
};

describe("whatever is done to a picture, its parser ends in a result or its own error", () => {
  const files = [
    ...sampleNames.map(sample),
    withOrientation(sample("blocks-baseline.jpg"), 6, "big"),
    toIco([{ side: 31, body: sample("holed-rgba.png") }]),
  ];
  for (const format of Object.keys(READERS)) {
    const ofFormat = files.filter((file) => formatOf(file) === format);
    it(format, () => assertEndsWell(damaged(ofFormat), reading(format), "FileProblem"));
  }

  it("plain PBM, PGM and PPM, word by word", () => {
    const texts = ["P1 2 2 0 1 1 0", "P2\n# a\n2 1\n15\n3 15\n", "P3 1 1 255 1 2 3"];
    const words = ["#", "\r\n", " ", "0", "-1", "65536", "99999999999", "1.5", "\ufeff"];
    return assertEndsWell(reworded(texts, words), reading("PBM"), "FileProblem");
  });

  it("C source, word by word", () => {
    const texts = [
      "// 'a', 8x2px\nconst char a [] = { 0x01, 0x80 };",
      "// 'a', 2x1px\n0xf800, 0x001f",
      "#define a_width 8\n#define a_height 1\nchar a_bits[] = { B00000001 };",
    ];
    const words = [..."{}[]=;,\"'\n0", "/*", "//", "0x", "9".repeat(400), "0x0px", "// layout: pages\n", "_width 0"];
    return assertEndsWell(reworded(texts, words), reading("C array"), "FileProblem", 5000);
  });

  it("SVG, word by word", () => {
    const picture = `<image width="2" href="data:image/png;base64,${sample("mono-1-bit.png").toString("base64")}"/>`;
    const texts = [
      '<?xml version="1.0" encoding="latin1"?><svg width="3mm" viewBox="0 0 2 1"><rect width="1" height="1"/></svg>',
      `<!-- a --><svg viewBox="0 0 2 1">${picture}</svg>`,
    ];
    const words = [..."<>\"'0-.%é", "<!--", "<svg>", "1e99", ' height="0"', "AAAA"];
    const target = { options: { ...DEFAULTS, invert: "auto" }, box: { width: 8, height: 8 }, format: MONO };
    return assertEndsWell(reworded(texts, words), (bytes) => drawSvg(bytes, target), "FileProblem", 500);
  });

  it("text that holds a picture, word by word", () => {
    const base64 = sample("mono-1-bit.png").toString("base64");
    const texts = [base64, `data:;base64,${base64}`, "data:,%3Csvg%3E", '{"width":8,"height":1,"data":[1]}'];
    const words = [...'%,="{[\0 ', "null", "-1", "1e9", "mdi:"];
    return assertEndsWell(reworded(texts, words), (bytes) => readBulk(bytes, "payload"), "InputError");
  });
});
