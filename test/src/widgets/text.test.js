const assert = require("node:assert/strict");
const fc = require("fast-check");
const { parseBdf } = require("#src/fonts/bdf");
const { bitmapTypeface } = require("#src/fonts/user-typeface");
const { builtInFont } = require("#src/fonts/built-in");
const { builtInFontNames } = require("#src/fonts/names");
const { createBitmap, stamp } = require("#src/graphics/bitmap");
const { drawText } = require("#src/widgets/text/draw");
const { measureLine } = require("#src/widgets/parts/text-line");
const { assertPicture, toArt } = require("#test/picture");
const { tinyBdf, tinyFont } = require("../fonts/samples");

const OVERFLOWS = ["wrap", "clip", "ellipsis", "scroll"];
const sans = builtInFont("sans");

describe("text in a box", () => {
  let font;
  before(async () => (font = await tinyFont()));

  const draw = (text, width, height, options, hasShades = false) =>
    drawText(
      text,
      { font, size: 6, align: "left", valign: "top", overflow: "wrap", ...options },
      { width, height },
      hasShades,
    );

  function picture(text, width, height, options, step = 0) {
    const box = createBitmap({ width, height });
    const { left, top, mask } = draw(text, width, height, options).at(step);
    stamp(box, mask, left, top);
    return box;
  }
  const art = (...parameters) => toArt(picture(...parameters));

  it("wraps, and aligns each line", () => {
    assertPicture(
      picture("HL T", 9, 12, { align: "center" }),
      `.........
       .#.#.#...
       .###.#...
       .#.#.###.
       .........
       .........
       .........
       ...###...
       ....#....
       ....#....
       .........
       .........`,
    );
  });

  it("makes a mask no larger than the letters, wherever they are aligned", () => {
    const place = (options) => {
      const { left, top, mask } = draw("H", 101, 50, options).at(0);
      return [left, top, mask.width, mask.height];
    };
    assert.deepEqual(place({}), [0, 1, 3, 3]);
    assert.deepEqual(place({ align: "center", valign: "middle" }), [49, 23, 3, 3]);
    assert.deepEqual(place({ align: "right", valign: "bottom" }), [98, 45, 3, 3]);
  });

  it("keeps the other digits still when one changes", () => {
    const row = (text) => art(text, 9, 6, { align: "right" }).split("\n")[1];
    assert.deepEqual([row("00"), row("01"), row("10")], ["..###.###", "..###..#.", "...#..###"]);
  });

  it("wraps to whole lines: the first ones, or the last when aligned to the bottom", () => {
    assert.equal(art("H L T", 3, 15), art("H\nL", 3, 15));
    assert.equal(art("H L T", 3, 15, { valign: "bottom" }), art("L\nT", 3, 15, { valign: "bottom" }));
  });

  it("clips through a letter, and shows the start whatever the alignment", () => {
    assertPicture(
      picture("HLT\nT", 6, 8, { overflow: "clip", align: "right" }),
      `
      ......
      #.#.#.
      ###.#.
      #.#.##
      ......
      ......
      ......
      ...###`,
    );
  });

  it("marks with an ellipsis both a long line and lines left out", () => {
    assert.equal(art("HHHH\nL\nT", 11, 12, { overflow: "ellipsis" }), art("HH…\nL…", 11, 12));
  });

  it("keeps the capitals whole in a box lower than the line", () => {
    for (const valign of ["top", "middle", "bottom"]) assertPicture(picture("H", 3, 3, { valign }), "#.# ### #.#");
  });

  describe("scrolling", () => {
    const scroll = { overflow: "scroll" };

    it("does not start while the text fits", () => {
      assert.equal(draw("HLT", 11, 6, scroll).scrolls, false);
      assert.equal(draw("HLT", 10, 6, scroll).scrolls, true);
      assert.equal(draw("HLT", 10, 6, { overflow: "clip" }).scrolls, false);
    });

    it("rests, moves a pixel a step, and comes round to rest again", () => {
      const row = (step) => art("HLT", 8, 6, scroll, step).split("\n")[1];
      assert.deepEqual([29, 30, 31].map(row), ["#.#.#...", ".#.#...#", "#.#...##"]);
      // Eleven pixels of text and a gap of half the box: the last of fifteen moves is back at the start.
      assert.equal(row(43), ".#.#.#..");
      const { at } = draw("HLT", 8, 6, scroll);
      for (const step of [1, 29, 44, 73]) assert.equal(at(step), at(0));
    });

    it("starts at the right and moves right for text that is read from there", async () => {
      const hebrew = bitmapTypeface(
        await parseBdf(Buffer.from(tinyBdf({ א: "### ### ### ...", ב: "# # # .", ג: "## ## ## .." }))),
      );
      const row = (step, overflow) => art("אבג", 6, 6, { font: hebrew, overflow }, step).split("\n")[1];
      assert.deepEqual(
        [row(0, "clip"), row(29, "scroll"), row(30, "scroll"), row(31, "scroll")],
        [".#.###", ".#.###", "#.#.##", "##.#.#"],
      );
    });

    it("leaves a short line standing", () => {
      assert.equal(art("I\nHLT", 8, 12, scroll, 35).split("\n")[1], "#.......");
    });

    it("rolls upward when there are more lines than rows", () => {
      assert.equal(art("H\nL\nT", 3, 12, scroll, 29 + 6), art("L\nT", 3, 12));
      assert.equal(art("H\nL\nT", 3, 12, scroll, 29 + 18), art("\nH", 3, 12));
    });
  });

  describe("size fit", () => {
    const fit = { font: sans, size: "fit" };

    it("is as large as the height allows", () => {
      assert.equal(art("7", 128, 40, fit), art("7", 128, 40, { font: sans, size: 40 }));
      assert.equal(art("7\n8", 128, 40, fit), art("7\n8", 128, 40, { font: sans, size: 20 }));
    });

    it("shrinks a word rather than split it", () => {
      let size = 64;
      while (measureLine("Temperature", sans, size) > 128) size--;
      assert.equal(art("Temperature", 128, 64, fit), art("Temperature", 128, 64, { font: sans, size }));
    });

    it("splits a word that no size would hold", () => {
      assert.ok(draw("W".repeat(40), 64, 64, fit).at(0).mask.height > 32);
    });

    it("scrolls rather than shrink below 12", () => {
      const text = "Much too long for this box";
      assert.equal(
        art(text, 60, 32, { ...fit, overflow: "scroll" }),
        art(text, 60, 32, { font: sans, size: 12, overflow: "clip" }),
      );
    });

    it("gives readings of one length the same size and place", () => {
      for (const name of builtInFontNames) {
        for (const width of [40, 77, 128]) {
          const options = { font: builtInFont(name), size: "fit", align: "center", valign: "middle" };
          const [ones, eights] = ["11.1%", "88.8%"].map((text) => art(text, width, 64, options).split("\n"));
          const end = (rows) => Math.max(...rows.map((row) => row.lastIndexOf("#")));
          const unit = (rows) => rows.map((row) => row.slice(end(rows) - 2));
          assert.deepEqual(unit(ones), unit(eights), `${name} in ${width}`);
        }
      }
    });
  });

  function assertInside({ left, top, mask }, width, height) {
    assert.ok(left >= 0 && top >= 0 && left + mask.width <= width && top + mask.height <= height);
    assert.equal(mask.data.length, mask.width * mask.height);
  }

  it("stays inside its box and in the panel's levels, whatever it is given", () => {
    const unit = fc.oneof(
      fc.constantFrom(..." \n\taW1é温\u0301\u200b\ud800"),
      fc.string({ unit: "binary", maxLength: 1 }),
    );
    const options = fc.record({
      font: fc.constantFrom(font, ...builtInFontNames.map(builtInFont)),
      size: fc.oneof(fc.constant("fit"), fc.integer({ min: 6, max: 70 })),
      align: fc.constantFrom("left", "center", "right"),
      valign: fc.constantFrom("top", "middle", "bottom"),
      overflow: fc.constantFrom(...OVERFLOWS),
    });
    const texts = fc.string({ unit, maxLength: 40, size: "max" });
    const check = (text, width, height, chosen, hasShades, step) => {
      const ink = draw(text, width, height, chosen, hasShades).at(step);
      assertInside(ink, width, height);
      assert.ok(ink.mask.data.every((value) => value % (hasShades ? 17 : 255) === 0));
    };
    const property = fc.property(texts, fc.nat(140), fc.nat(70), options, fc.boolean(), fc.nat(500), check);
    fc.assert(property, { seed: 1305, numRuns: 500 });
  });

  it("draws only what the box shows of 10,000 characters", () => {
    for (const overflow of OVERFLOWS) {
      for (const size of [6, 512, "fit"]) {
        assertInside(draw("Wide 温\n".repeat(1428), 128, 64, { font: sans, size, overflow }).at(999), 128, 64);
        assertInside(draw("W".repeat(10_000), 128, 64, { font: sans, size, overflow }).at(999), 128, 64);
      }
    }
  });
});
