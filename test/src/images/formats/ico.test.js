const { GREY } = require("#src/graphics/pixel-format");
const { draw, toIco, toPng } = require("#test/images");
const { assertPicture } = require("#test/picture");

const square = (side, grey) => ({
  side,
  body: toPng({ width: side, height: side, data: Buffer.alloc(side * side, grey) }),
});

describe("ICO", () => {
  it("takes the smallest size that fills the box, or else the largest", async () => {
    const ico = toIco([square(4, 0x44), square(256, 0x66), square(2, 0x22)]);
    for (const [side, level] of [
      [1, "2"],
      [2, "2"],
      [3, "4"],
      [5, "6"],
      [300, "6"],
    ]) {
      assertPicture(
        await draw(ico, side, side, { format: GREY, fit: "stretch" }),
        `${level.repeat(side)} `.repeat(side),
      );
    }
  });

  it("takes the deepest of one size", async () => {
    const ico = toIco([
      { ...square(1, 0x22), depth: 4 },
      { ...square(1, 0x88), depth: 32 },
    ]);
    assertPicture(await draw(ico, 1, 1, { format: GREY }), "8");
  });

  it("leaves out what the mask hides", async () => {
    // 2x2 at one bit, with the height doubled. The bottom row comes first, in the pixels and in the mask.
    const header = `28000000 02000000 04000000 0100 0100 ${"00".repeat(24)}`;
    const [palette, pixels, mask] = ["00000000 ffffff00", "40000000 c0000000", "00000000 40000000"];
    const body = Buffer.from((header + palette + pixels + mask).replaceAll(" ", ""), "hex");
    assertPicture(await draw(toIco([{ side: 2, depth: 1, body }]), 2, 2), "#1 .#");
  });
});
