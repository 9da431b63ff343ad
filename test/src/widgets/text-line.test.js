const assert = require("node:assert/strict");
const { drawLine, measureLine } = require("#src/widgets/parts/text-line");
const { assertPicture, toArt } = require("#test/picture");
const { tinyFont } = require("../fonts/samples");

describe("a line of text", () => {
  let font;
  before(async () => (font = await tinyFont()));

  it("is as high as its size and as wide as its letters", () => {
    const { mask, baseline, capHeight } = drawLine("Hj ", font, 6, false);
    assert.deepEqual([baseline, capHeight, measureLine("Hj ", font, 6)], [4, 3, 6]);
    assertPicture(
      mask,
      `......
       #.#..#
       ###...
       #.#..#
       ....##
       ......`,
    );
  });

  it("ends in an ellipsis only past its greatest width", () => {
    const art = (text, maxWidth) => toArt(drawLine(text, font, 6, false, maxWidth).mask);
    assert.equal(art("HLT", 11), art("HLT"));
    assert.equal(art("HLT", 10), art("H…"));
    assert.equal(art("H LTT", 10), art("H…"));
    assert.equal(drawLine("HLT", font, 6, false, 2).mask.width, 0);
  });

  it("sets a tab stop every four digits", () => {
    for (const text of ["\tI", "I\tI", "HHH\tI"]) assert.equal(measureLine(text, font, 6), 17);
    assert.equal(measureLine("HHHH\tI", font, 6), 33);
  });

  it("joins several lines with spaces", () => {
    assert.equal(measureLine("H\nH", font, 6), measureLine("H H", font, 6));
  });
});
