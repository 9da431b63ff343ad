const assert = require("node:assert/strict");
const { dither } = require("#src/graphics/dither");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { readCArray } = require("#src/images/formats/c-array");
const { draw, refusal, render } = require("#test/images");
const { assertPicture, fromArt, toArt } = require("#test/picture");

const decode = (text) => readCArray(Buffer.from(text)).patches[0].decode(1).bitmap;
const assertRefused = (text, message) => assert.rejects(async () => render(text, 8, 8), refusal(message));

/** The byte and the bit that hold a pixel. */
const PLACES = {
  rows: (x, y, width) => [y * Math.ceil(width / 8) + (x >> 3), 7 - (x % 8)],
  xbm: (x, y, width) => [y * Math.ceil(width / 8) + (x >> 3), x % 8],
  pages: (x, y, width) => [(y >> 3) * width + x, y % 8],
};

function packed({ width, data }, layout) {
  const bytes = [];
  data.forEach((grey, at) => {
    const [index, bit] = PLACES[layout](at % width, Math.floor(at / width), width);
    bytes[index] |= (grey & 1) << bit;
  });
  return bytes.map((byte) => `0x${byte.toString(16).padStart(2, "0")}`).join(", ");
}

const painted = (width, height, greyAt) => ({
  width,
  height,
  data: new Uint8Array(width * height).map((_, at) => greyAt(at % width, Math.floor(at / width))),
});

describe("C arrays", () => {
  const FLAG = "######.. #....#.. ######.. #....... #....... #....... #....... ##......";
  const bytes = "0xfc, 0x84, 0xfc, 0x80, 0x80, 0x80, 0x80, 0xc0";
  const image2cpp = `// 'flag', 8x8px\nconst unsigned char epd_flag [] PROGMEM = {\n\t${bytes}\n};\n`;
  const binary = (prefix) => FLAG.replace(/\S+/g, (row) => `${prefix}${row.replace(/./g, (dot) => +(dot === "#"))},`);
  const forms = {
    "image2cpp's array, with its list of all": `${image2cpp}const int all_LEN = 1;\nconst char* all[1] = { epd_flag };`,
    "image2cpp's comment inside the braces": `const unsigned char flag [] = {\n// 'flag', 8x8px\n${bytes}, \n};`,
    "image2cpp's plain bytes": `// 'flag', 8x8px\n${bytes}`,
    "a file from Notepad": Buffer.from(`\ufeff${image2cpp.replaceAll("\n", "\r\n")}`, "utf16le"),
    "Arduino's binary, sized by defines": `#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64
      #define FLAG_HEIGHT 8\n#define FLAG_WIDTH 8\nstatic const uint8_t PROGMEM flag_bmp[] = { ${binary("B")} };`,
    "binary, sized by its name": `uint8_t flag_8x8[8] = { ${binary("0b")} };`,
    "decimal and octal, sized by constants": `const int flagWidth = 8, flagHeight = 8;
      /* Layout: Rows */ byte flag[] = { 252, 132u, 0374, /* pole */ 128, 128, 128, 128, 192 };`,
    "an XBM": `#define f_width 8\n#define f_height 8\nstatic char f_bits[] = { 0x3f, 0x21, 0x3f, 1, 1, 1, 1, 3 };`,
    "an XBM that is named after a file": `#define my-flag.xbm_width 8\n#define my-flag.xbm_height 8
      static char my.bm_bits[] = { 0x3f, 0x21, 0x3f, 1, 1, 1, 1, 3 };`,
  };
  for (const [form, text] of Object.entries(forms)) {
    it(`reads ${form}`, async () => assertPicture(await draw(text, 8, 8), FLAG));
  }

  const ring = painted(32, 24, (x, y) => (Math.abs(Math.hypot(x - 13, y - 11) - 8) < 2 ? 255 : 0));
  const glow = painted(128, 64, (x, y) => Math.max(0, 255 - 4 * Math.hypot(x - 50, y - 30)));
  const pictures = {
    "a drawing": ring,
    "a dark drawing on white": { ...ring, data: ring.data.map((grey) => 255 - grey) },
    "a dithered photo": dither(glow, MONO, "floyd-steinberg", 128),
  };
  for (const [name, picture] of Object.entries(pictures)) {
    it(`tells the order of the bits from ${name}`, () => {
      for (const layout of Object.keys(PLACES)) {
        const text = `// 'a', ${picture.width}x${picture.height}px\n${packed(picture, layout)}`;
        assert.equal(toArt(decode(text)), toArt(picture), layout);
      }
    });
  }

  it("believes an XBM or a layout line, even if another order gives a smoother picture", () => {
    const torn = "####........#### ####........####";
    const smooth = "....########.... ....########....";
    const [sides, body] = ["#define a_width 16\n#define a_height 2\n", "[] = { 0x0f, 0xf0, 0x0f, 0xf0 };"];
    assertPicture(decode(`${sides}char a_bits${body}`), torn);
    assertPicture(decode(`${sides}// layout: rows\nchar a_bits${body}`), smooth);
    assertPicture(decode(`// 2x3, layout: pages\nchar a[] = { 1, 6 };`), "#. .# .#");
    const asXbm = decode(`#define a_width 32\n#define a_height 24\nchar a_bits[] = { ${packed(ring, "rows")} };`);
    assert.equal(packed(asXbm, "xbm"), packed(ring, "rows"));
  });

  it("takes rows for a small image2cpp icon that would look as well inside out", () => {
    const bar = fromArt("................ ....########.... ....########.... ................");
    assert.equal(toArt(decode(`// 'bar', 16x4px\n${packed(bar, "rows")}`)), toArt(bar));
  });

  it("prefers the order that keeps an icon off its rim", () => {
    const block = painted(16, 16, (x, y) => (x >= 6 && x < 10 && y >= 4 && y < 12 ? 255 : 0));
    assert.equal(toArt(decode(`// 'block', 16x16px\n${packed(block, "xbm")}`)), toArt(block));
  });

  it("reads image2cpp's colours", async () => {
    for (const colors of ["0xf800, 0x07e0, 0x001f", "0x00ff0000, 0x0000ff00, 0x000000ff"]) {
      const text = `// 'rgb', 3x1px\nconst uint16_t rgb [] = { ${colors} };`;
      assertPicture(await draw(text, 3, 1, { format: GREY, dither: "none" }), "492");
    }
  });

  it("says what it cannot know", async () => {
    await assertRefused(`char flag[] = { ${bytes} };`, /does not say its size/);
    await assertRefused(`// 8x8\nchar flag[] = { ${bytes} };`, /does not show the order of its bits/);
    await assertRefused(`// 8x8 or 16x4\nchar flag[] = { ${bytes} };`, /names more than one size/);
    await assertRefused(image2cpp + image2cpp.replace("epd_", "other_"), /2 pictures, first "epd_flag" and "other_/);
  });

  it("says what is wrong", async () => {
    await assertRefused(image2cpp.replace("8x8", "16x8"), /has 8 numbers, but 16x8 pixels of one bit take 16/);
    await assertRefused(image2cpp.replace("0x84", "0x184"), /has 388 where a byte belongs/);
    await assertRefused(image2cpp.replace("0x84", "~0x84"), /has "~" where a byte belongs/);
    await assertRefused(image2cpp.replace("};", ""), /is cut short/);
    await assertRefused("char none[] = {};", /holds no numbers/);
    await assertRefused("char a[] = {1};".repeat(1001), /too many arrays/);
    await assertRefused(image2cpp + "/* filler */".repeat(400_000), /limit of 4 MB/);
  });
});
