const assert = require("node:assert/strict");
const { PNG } = require("pngjs");
const { encodePng } = require("#src/images/encode-png");
const { assertPicture, fromArt } = require("#test/picture");

function decoded(png) {
  const { width, height, data, colorType, depth } = PNG.sync.read(png);
  assert.deepEqual({ colorType, depth }, { colorType: 0, depth: 8 });
  return { width, height, data: data.filter((_, at) => at % 4 === 0) };
}

describe("encodePng", () => {
  it("writes a grey PNG that an independent decoder reads", async () => {
    assertPicture(decoded(await encodePng(fromArt("#.7 3a."), 1)), "#.7 3a.");
  });

  it("enlarges each pixel", async () => {
    assertPicture(decoded(await encodePng(fromArt("#7 3."), 3)), "###777 ###777 ###777 333... 333... 333...");
  });

  it("holds the picture as it was at the call", async () => {
    const bitmap = fromArt("##");
    const png = encodePng(bitmap, 1);
    bitmap.data.fill(0);
    assertPicture(decoded(await png), "##");
  });
});
