const assert = require("node:assert/strict");
const fc = require("fast-check");
const { createBitmap, crop } = require("#src/graphics/bitmap");
const { still } = require("#src/graphics/content");
const { GREY, MONO, RGB565 } = require("#src/graphics/pixel-format");
const { repaint, toBoxPixels } = require("#src/scene/box-pixels");
const { Scene } = require("#src/scene/scene");
const { limits } = require("#src/values/limits");
const { colorsOf, fromArt, toArt } = require("#test/picture");

const [BLACK, WHITE, RED, GREEN, NAVY, YELLOW] = [0, 0xffffff, 0xff0000, 0x008000, 0x000080, 0xffff00];
const PANEL = { left: 0, top: 0, width: 8, height: 6 };
const fill = (color, width = 6) => ({ fill: { ...PANEL, width }, color });
const ink = (color, art = ".#.#") => ({ left: 0, top: 0, mask: fromArt(art), color });

function painted(format, layers, area = PANEL) {
  const frame = createBitmap(PANEL, format.planes);
  repaint(frame, toBoxPixels(layers, PANEL, { ...PANEL, format }).layers, area, format);
  return frame;
}

const firstRow = (format, ...layers) => toArt(painted(format, layers)).split("\n")[0];

describe("a scene in colour", () => {
  it("keeps each channel's top bits, and blends soft edges", () => {
    // A third of red over two thirds of navy is 0x55 of each, whose top five bits give 0x52, and 0x58 from the stored navy.
    assert.deepEqual(colorsOf(painted(RGB565, [fill(NAVY), ink(RED, "#5.")])).slice(0, 3), [
      "ff0000",
      "52005a",
      "000084",
    ]);
    assert.equal(colorsOf(painted(RGB565, [fill(0x010101)]))[0], "080408", "only black is dark");
  });

  it("tints a grey image", () => {
    const code = { left: 0, top: 0, bitmap: fromArt("#."), color: YELLOW };
    assert.deepEqual(colorsOf(painted(RGB565, [fill(RED), code])).slice(0, 3), ["ffff00", "000000", "ff0000"]);
  });

  function draw(scene, key, left, color) {
    const placement = { key, owner: "node", page: "", layer: 0, rank: 0, wake: true, rect: { ...PANEL, left } };
    scene.draw({ placement, render: () => still(ink(color, "#")), order: 0, endsAt: Infinity });
    scene.compose(0);
  }

  it("wakes for a change in blue alone", () => {
    const scene = new Scene({ ...PANEL, format: RGB565 });
    const wakes = (color) => (draw(scene, "box", 0, color), scene.takeActivity());
    assert.deepEqual([YELLOW, YELLOW, WHITE].map(wakes), [true, false, true]);
  });

  it("keeps the colours of boxes that it merges", () => {
    const scene = new Scene({ ...PANEL, format: RGB565 });
    draw(scene, "first", 0, YELLOW);
    for (let box = 0; box < limits.boxesPerNode; box++) draw(scene, `box ${box}`, 1, RED);
    assert.deepEqual([scene.find("first"), ...colorsOf(scene.frame).slice(0, 2)], [undefined, "ffff00", "ff0000"]);
  });
});

describe("colours on a panel that cannot tell them apart", () => {
  it("go dark on a lit ground in one bit", () => {
    assert.equal(firstRow(MONO, fill(NAVY), ink(WHITE)), "#.#.##..");
    assert.equal(firstRow(MONO, fill(0x555555), ink(WHITE)), "#.#.##..");
    assert.equal(firstRow(MONO, fill(NAVY, 8), fill(WHITE), ink(BLACK)), ".#.#..##");
  });

  it("go white on a dark grey, and black on a light one", () => {
    assert.equal(firstRow(GREY, fill(GREEN), ink(RED)), "4#4#44..");
    assert.equal(firstRow(GREY, fill(YELLOW), ink(WHITE)), "d.d.dd..");
  });

  it("stay as they are where they show anyway, or are meant alike", () => {
    assert.equal(firstRow(MONO, ink(NAVY)), ".#.#....");
    assert.equal(firstRow(MONO, fill(NAVY), ink(WHITE, "....####")), "########");
    assert.equal(firstRow(MONO, fill(NAVY), ink(NAVY)), "######..");
    assert.equal(firstRow(MONO, fill(NAVY), fill(WHITE)), "######..");
    assert.equal(firstRow(GREY, fill(NAVY), ink(YELLOW)), "1d1d11..");
    assert.equal(firstRow(GREY, fill(0x555555), ink(0x666666)), "565655..");
  });

  it("include an icon's, but not a picture's", () => {
    const image = (art) => ({ left: 0, top: 0, bitmap: fromArt(art), alpha: fromArt(".#.#") });
    assert.equal(firstRow(MONO, fill(NAVY), image(".#.#")), "#.#.##..");
    assert.equal(firstRow(MONO, fill(NAVY), image(".#..")), "###.##..");
  });

  it("come out the same in any part of the picture", () => {
    const rect = fc.record({
      left: fc.nat(2),
      top: fc.nat(1),
      width: fc.integer({ min: 1, max: 6 }),
      height: fc.integer({ min: 1, max: 5 }),
    });
    const color = fc.constantFrom(BLACK, WHITE, RED, GREEN, NAVY);
    const layer = fc.oneof(
      fc.record({ fill: rect, color }),
      color.map((each) => fill(each, 8)),
      color.map((each) => ink(each)),
    );
    const check = (format, layers, area) =>
      assert.deepEqual(crop(painted(format, layers, area), area), crop(painted(format, layers), area));
    fc.assert(fc.property(fc.constantFrom(MONO, GREY), fc.array(layer), rect, check), { seed: 16, numRuns: 300 });
  });
});
