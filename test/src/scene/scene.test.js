const assert = require("node:assert/strict");
const fc = require("fast-check");
const { GREY, MONO } = require("#src/graphics/pixel-format");
const { still } = require("#src/graphics/content");
const { Scene } = require("#src/scene/scene");
const { greyColor } = require("#src/values/color");
const { assertPicture, fromArt, toArt } = require("#test/picture");

const RANKS = { image: 10, bar: 40, text: 60 };

function update(scene, key, art, options = {}) {
  const { left = 0, top = 0, kind = "text", color = 255, background = "transparent", endsAt = Infinity } = options;
  const { owner = "node", page = "", layer = 0, wake = true } = options;
  const mask = fromArt(art);
  const size = { width: mask.width, height: mask.height };
  const ground =
    background === "transparent" ? [] : [{ fill: { left: 0, top: 0, ...size }, color: greyColor(background) }];
  scene.drawn = (scene.drawn ?? 0) + 1;
  return {
    placement: { key, rect: { left, top, ...size }, rank: RANKS[kind], owner, page, layer, wake },
    render: () => still(...ground, { left: 0, top: 0, mask, color: greyColor(color) }),
    order: scene.find(key)?.order ?? scene.drawn,
    endsAt,
  };
}

describe("a scene", () => {
  let scene;
  const draw = (...box) => scene.draw(update(scene, ...box));
  const shows = (art) => {
    scene.compose(0);
    assertPicture(scene.frame, art);
  };
  beforeEach(() => (scene = new Scene({ width: 4, height: 1, format: GREY })));

  it("replaces what a box held, and clips to the panel", () => {
    draw("a", "###");
    shows("###.");
    draw("a", "#.#", { left: 3 });
    shows("...#");
  });

  it("stacks by layer, then kind, then first appearance", () => {
    draw("top", "#", { kind: "image", layer: 1, color: 17 });
    draw("text", "##", { color: 34 });
    draw("early", "####", { kind: "bar", color: 68 });
    draw("late", "###", { kind: "bar", color: 51 });
    draw("early", "####", { kind: "bar", color: 85 });
    shows("1235");
  });

  it("shows only black as dark, at one bit too", () => {
    scene = new Scene({ width: 3, height: 1, format: MONO });
    draw("a", "#.", { color: 0, background: 1 });
    shows(".#.");
  });

  it("shows a colour as its luminance, and the darkest blue above black", () => {
    // Rec. 601: red is 76 of 255 and green 150, which are levels 4 and 9 of 15.
    const layers = [0xff0000, 0x00ff00, 0x000001].map((color, left) => ({
      fill: { left, top: 0, width: 1, height: 1 },
      color,
    }));
    scene.draw({ ...update(scene, "a", "####"), render: () => still(...layers) });
    shows("491.");
  });

  it("orders pages as listed, then by name, and shows common boxes on all", () => {
    scene.pages.list(["Zoo"]);
    draw("common", "#");
    draw("ten", "..#", { page: "room 10" });
    draw("two", ".#", { page: "Room 2" });
    assert.deepEqual(scene.pages.names, ["Zoo", "Room 2", "room 10"]);
    shows("#...");
    scene.pages.turn(-1);
    shows("#.#.");
    scene.pages.pick("ROOM 2");
    shows("##..");
  });

  for (const scope of ["page", "area"]) {
    it(`clears by ${scope} only the page that shows, though the next then takes its place`, () => {
      draw("first", "#", { page: "a" });
      draw("second", "#", { page: "b", left: 1 });
      draw("common", "#", { left: 3 });
      scene.clear({ scope, page: "", area: { left: 0, top: 0, width: 3, height: 1 } });
      shows(".#.#");
    });
  }

  it("leaves a box empty if rendering it throws, and says so once", () => {
    const heard = [];
    const render = () => assert.fail("no glyph");
    draw("good", "#");
    const listener = { rendered() {}, broke: ({ message }) => heard.push(message) };
    scene.draw({ ...update(scene, "bad", "####"), render, listener });
    shows("#...");
    shows("#...");
    assert.deepEqual(heard, ["no glyph"]);
  });

  it("is not changed by a look at it", () => {
    draw("a", "#");
    assertPicture(scene.view(0).picture, "#...");
    assertPicture(scene.frame, "....");
    assert.ok(scene.compose(0).length > 0);
    assert.equal(scene.takeActivity(), true);
  });

  it("refuses a 65th page and changes nothing", () => {
    for (let page = 0; page < 64; page++) draw(`box ${page}`, "#", { page: `p${page}` });
    assert.throws(() => draw("box 0", ".#", { page: "more" }), /limit of 64 pages/);
    shows("#...");
  });

  it("wakes the panel only for a change that shows", () => {
    const wakes = (...box) => (draw(...box), scene.compose(0), scene.takeActivity());
    assert.equal(wakes("a", "#"), true);
    assert.equal(wakes("a", "#"), false);
    scene.clear({ scope: "all" });
    scene.compose(0);
    assert.equal(wakes("a", "#"), false);
    assert.equal(wakes("a", ".#", { wake: false }), false);
    scene.pages.pick("shown");
    assert.equal(wakes("b", "#", { page: "hidden" }), false);
  });

  it("merges a node's oldest boxes past 256, and loses no pixel", () => {
    scene = new Scene({ width: 600, height: 1, format: GREY });
    for (let left = 0; left < 600; left++) draw(`at ${left}`, "#", { left, color: left % 2 ? 255 : 85 });
    shows("5#".repeat(300));
    assert.equal(scene.view(0).boxes.length, 257);
    scene.clear({ scope: "area", page: "", area: { left: 0, top: 0, width: 100, height: 1 } });
    shows(".".repeat(100) + "5#".repeat(250));
    scene.keepOwners(() => false);
    shows(".".repeat(600));
  });

  it("merges backgrounds and half-covered pixels as they showed", () => {
    draw("ground", "####", { owner: "other", kind: "image", color: 170 });
    draw("half", "3", { color: 0 });
    draw("boxed", "#.", { left: 1, background: 17 });
    // A fifth of black over level 10 leaves level 8.
    shows("8#1a");
    for (let count = 0; count < 256; count++) draw(`filler ${count}`, ".");
    assert.equal(scene.find("boxed"), undefined);
    shows("8#1a");
  });

  it("ends merged boxes when their lifetime is over", () => {
    scene = new Scene({ width: 300, height: 1, format: MONO });
    for (let left = 0; left < 300; left++) draw(`at ${left}`, "#", { left, endsAt: 1000 + left });
    scene.expire(1009);
    shows(".".repeat(10) + "#".repeat(290));
    assert.equal(scene.expire(2000), Infinity);
    shows(".".repeat(300));
  });

  it("composes step by step what it would compose at once", () => {
    const box = fc.record({
      left: fc.integer({ min: -2, max: 8 }),
      layer: fc.nat(1),
      kind: fc.constantFrom("image", "text"),
      page: fc.constantFrom("", "a", "b"),
      color: fc.nat(255),
      background: fc.constantFrom("transparent", 0, 99),
    });
    const key = fc.constantFrom("k", "l", "m", "n");
    const step = fc.oneof(
      {
        weight: 4,
        arbitrary: fc
          .tuple(key, fc.constantFrom("#", "#.#", "48c#"), box)
          .map((args) => (on) => on.draw(update(on, ...args))),
      },
      key.map((name) => (on) => on.clear({ scope: "box", key: name })),
      fc.constant((on) => on.pages.turn(1)),
    );
    const check = (steps) => {
      const [stepwise, atOnce] = [0, 1].map(() => new Scene({ width: 8, height: 1, format: GREY }));
      for (const [apply, composes] of steps) {
        [stepwise, atOnce].forEach((on) => apply(on));
        if (composes) stepwise.compose(0);
      }
      [stepwise, atOnce].forEach((on) => on.compose(0));
      assert.equal(toArt(stepwise.frame), toArt(atOnce.frame));
      assert.equal(toArt(stepwise.view(0).picture), toArt(atOnce.frame));
    };
    fc.assert(fc.property(fc.array(fc.tuple(step, fc.boolean()), { maxLength: 30, size: "max" }), check), {
      seed: 6,
      numRuns: 500,
    });
  });
});
