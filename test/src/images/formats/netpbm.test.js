const assert = require("node:assert/strict");
const { GREY } = require("#src/graphics/pixel-format");
const { draw, refusal, render } = require("#test/images");
const { assertPicture } = require("#test/picture");

const raw = (header, ...bytes) => Buffer.concat([Buffer.from(header), Buffer.from(bytes)]);

describe("PBM, PGM and PPM", () => {
  const forms = {
    "plain bits with no blanks": "P1 3 2 010\n110",
    "comments anywhere in the header": "P1# made by hand\n3 # wide\n2\n0 1 0\n1 1 0\n",
    "a byte order mark and Windows line ends": Buffer.from("\ufeffP1\r\n3 2\r\n0 1 0\r\n1 1 0\r\n"),
    "raw bits, whose padding is no pixel": raw("P4\n3 2\n", 0b01011111, 0b11000000),
    "a raw header with a Windows line end": raw("P4\r\n3 2\r\n", 0b01000000, 0b11000000),
    "a white of 1": "P2 3 2 1 1 0 1 0 0 1",
  };
  for (const [form, value] of Object.entries(forms)) {
    it(`reads ${form}`, async () => assertPicture(await draw(value, 3, 2), "#.# ..#"));
  }

  it("takes first pixels that look like blanks as pixels", async () => {
    assertPicture(await draw(raw("P5 2 1 15\r", 10, 9), 2, 1, { format: GREY }), "a9");
  });

  it("reads two bytes a sample from the higher", async () => {
    assertPicture(await draw(raw("P5 2 1 1500\n", 0x01, 0x2c, 0x05, 0xdc), 2, 1, { format: GREY }), "3#");
  });

  const faults = {
    "P2 2 1 15 3 16": /brighter than its header allows/,
    "P1 2 1 0 2": /brighter than its header allows/,
    "P2 2 1 0 0 0": /its white is 0/,
    "P1 2 1 0 1 1": /more pixels than its size says/,
    "P1 2 1 0 x": /something else where a number belongs/,
    "P1 9000 9000 0": /25 megapixels/,
  };
  for (const [text, message] of Object.entries(faults)) {
    it(`refuses ${text}`, () => assert.rejects(render(text, 8, 8), refusal(message)));
  }
});
