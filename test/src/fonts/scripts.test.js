const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fc = require("fast-check");
const { builtInFont } = require("#src/fonts/built-in");
const { toParagraphs } = require("#src/fonts/characters");
const { faceOf } = require("#src/fonts/face");
const { setLine, setShortened, toCodes } = require("#src/fonts/line");
const { paint } = require("#src/fonts/paint");
const { openSfnt } = require("#src/fonts/sfnt");
const { scalableTypeface } = require("#src/fonts/user-typeface");
const { wrap } = require("#src/fonts/wrap");
const { assertPicture, toArt } = require("#test/picture");
const { inkOf, packageFile } = require("./samples");
const { EIGHT_ROWS, tinyTtf } = require("./tiny-ttf");

const sans = builtInFont("sans");
const codesOf = (text) => toCodes(toParagraphs(text)[0]);
const fontIn = async (ttf) => scalableTypeface(await openSfnt(ttf));

/** Each glyph is one column wide, and knows its code point. */
const typewriter = faceOf(
  {
    design: () => ({
      baseline: 1,
      descent: 0,
      capHeight: 1,
      glyphs: (code) => ({ code, advance: 1, span: () => [0, 1] }),
    }),
  },
  1,
  false,
);

/** What a line shows, from left to right. Digits, which the face makes anew, show as #. */
const shown = ({ glyphs }) =>
  glyphs.filter(({ advance }) => advance).map(({ code }) => (code ? String.fromCodePoint(code) : "#"));

/** How many parts a picture has that do not touch. */
function pieces({ width, height, data }) {
  const lit = new Set([...data.keys()].filter((at) => data[at] > 100));
  const erase = (x, y) => {
    if (x < 0 || x >= width || y >= height || !lit.delete(y * width + x)) return;
    for (const right of [-1, 0, 1]) for (const down of [-1, 0, 1]) erase(x + right, y + down);
  };
  let count = 0;
  for (const at of lit) {
    erase(at % width, Math.floor(at / width));
    count++;
  }
  return count;
}

// Escapes keep an editor from showing the expected order reversed.
const [ALEF, BET, GIMEL, ICON] = ["\u05d0", "\u05d1", "\u05d2", "\u{f0001}"];
const hebrew = (text) => text.replace(/[ABC*]/g, (letter) => ({ A: ALEF, B: BET, C: GIMEL, "*": ICON })[letter]);

describe("text from right to left, with A, B and C for Hebrew letters and * for an icon", () => {
  for (const [text, screen] of [
    ["ABC", "CBA"],
    ["AB 21.5% C", "C ##.#% BA"],
    ["AB xyz C!", "!C xyz BA"],
    ["xy AB C z!", "xy C BA z!"],
    ["A (BC)", "(CB) A"],
    ["* AB", "BA *"],
    ["* xy *AB", "* xy *BA"],
    ["A 🌡💧 B", "B 💧🌡 A"],
    ["A 🇩🇪", "🇩🇪 A"],
    ["\u200fxy A", "A xy"],
  ]) {
    it(`shows ${text} as ${screen}`, () => {
      assert.equal(shown(setLine(codesOf(hebrew(text)), typewriter)).join(""), hebrew(screen));
    });
  }

  it("wraps in the order of reading, and keeps the paragraph's direction on every line", () => {
    const lines = [...wrap(codesOf(hebrew("AB CA xy C! z!")), typewriter, 5)];
    assert.deepEqual(
      lines.map(({ codes }) => shown(setLine(codes, typewriter)).join("")),
      ["AC BA", "!C xy", "!z"].map(hebrew),
    );
  });

  it("sets the part of a line that has room as it is in the whole line", () => {
    const part = shown(setLine(codesOf(hebrew("AB tuvwxyz CCCCCC")), typewriter, 4)).join("");
    assert.equal(part, hebrew(" tuvwxyz BA"));
  });

  it("keeps the start, and puts the ellipsis on the left", () => {
    assert.equal(shown(setShortened(codesOf(hebrew("ABCABC")), typewriter, 4)).join(""), hebrew("…CBA"));
  });

  it("loads its library only for such text", () => {
    const script = `
      const { setLine } = require("#src/fonts/line");
      const face = require("#src/fonts/face").faceOf(require("#src/fonts/built-in").builtInFont("sans"), 24, false);
      for (const code of [0x41, 0x1f321, 0x5d0]) {
        setLine([code], face);
        console.log(Object.keys(require.cache).join().includes("bidi-js"));
      }`;
    assert.equal(execFileSync(process.execPath, ["-e", script], { cwd: __dirname }).toString(), "false\nfalse\ntrue\n");
  });
});

describe("Arabic", () => {
  // The shapes as Unicode's charts number them, in the order of reading.
  for (const [what, text, shapes] of [
    ["first, middle and last letters", "ببب", [0xfe91, 0xfe92, 0xfe90]],
    ["a letter alone", "ب", [0xfe8f]],
    ["a letter that does not join onward", "باب", [0xfe91, 0xfe8e, 0xfe8f]],
    ["lam with alef", "سلام", [0xfeb3, 0xfefc, 0xfee1]],
    ["a hamza, which joins nothing", "بءب", [0xfe8f, 0xfe80, 0xfe8f]],
    ["letters across a vowel mark", "بَب", [0xfe91, 0x64e, 0xfe90]],
    ["Persian letters, and a non-joiner", "پی\u200cگ", [0xfb58, 0xfbfd, 0xfb92]],
  ]) {
    it(`shapes ${what}`, () =>
      assert.deepEqual(
        shown(setLine(codesOf(text), typewriter))
          .reverse()
          .map((each) => each.codePointAt(0)),
        shapes,
      ));
  }

  it("is joined without a gap in every built-in font", () => {
    for (const name of ["sans", "bold", "mono"]) {
      for (const size of [9, 10, 12, 14, 16, 18, 20, 24, 27, 32, 33, 50]) {
        for (const hasShades of [false, true]) {
          assert.equal(pieces(inkOf("سلم", builtInFont(name), size, hasShades)), 1, `${name} at ${size}`);
        }
      }
    }
  });

  it("is joined by the rules of a font file", async () => {
    const font = await fontIn(packageFile("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
    assert.equal(setLine(codesOf("سلم"), faceOf(font, 30, false)).glyphs.length, 1);
    for (let size = 20; size <= 48; size++) {
      assert.equal(pieces(inkOf("سلمكعصطمه", font, size)), 1, `size ${size}`);
    }
  });
});

describe("the built-in scripts", () => {
  const art = (text, size) => toArt(inkOf(text, sans, size));

  for (const [script, letters, sizes] of [
    ["Hebrew", [..."אבגדהוזחטיךכלםמןנסעףפץצקרשת"], [9, 12, 16, 18, 24, 40]],
    ["Arabic", [..."ابتثجحخدذرزسشصضطظعغفقكلمنهويةأإآپچژگ"], [11, 12, 16, 18, 24, 40]],
    ["joined Arabic", [..."بتثجحخسشصضطظعغفقكلمنهي"].map((letter) => `ـ${letter}ـ`), [11, 12, 16, 18, 24, 40]],
    ["emoji", [..."🌡💧🔋✅❌🏠🔥💡🔒🚪🌧👍🔔⏰🧺"], [8, 12, 16, 24, 40]],
  ]) {
    it(`have a picture of its own for each character of ${script}`, () => {
      for (const size of sizes) {
        const pictures = ["\u0378", ...letters].map((letter) => art(letter, size));
        assert.deepEqual(
          letters.filter((_, at) => pictures.indexOf(pictures[at + 1]) <= at),
          [],
          `size ${size}`,
        );
      }
    });
  }
});

describe("scripts that a font file shapes", () => {
  const [KA, SIGN_I] = ["### .#. ##. .#. .#. ... ... ...", "# # # # # # # ."];
  const hindi = () => fontIn(tinyTtf({ ...EIGHT_ROWS, क: KA, "ि": SIGN_I }, { ascent: 7, script: "dev2" }));

  it("puts the Hindi vowel i before the consonant that it follows", async () => {
    assertPicture(inkOf("कि", await hindi(), 8), "#.### #..#. #.##. #..#. #..#. #.... #....");
  });

  it("splits a word that is too wide between its syllables", async () => {
    const lines = [...wrap(codesOf("किकिकि"), faceOf(await hindi(), 8, false), 14)];
    assert.deepEqual(
      lines.map(({ codes }) => String.fromCodePoint(...codes)),
      ["किकि", "कि"],
    );
  });

  it("breaks Thai between its words", () => {
    const lines = [...wrap(codesOf("ภาษาไทยง่าย"), typewriter, 6)];
    assert.deepEqual(
      lines.map(({ codes }) => String.fromCodePoint(...codes)),
      ["ภาษา", "ไทย", "ง่าย"],
    );
  });
});

describe("any mixture of scripts", () => {
  it("wraps into lines that fit and lose nothing", async () => {
    const fonts = [sans, builtInFont("mono"), await fontIn(packageFile("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"))];
    const unit = fc.constantFrom(..."سلامبءَשלוםָक्िน้ำเກີ້AVl1.() \t🌡", ICON, "\u200c", "\u200d", "\u202e", "\u2067");
    const texts = fc.array(unit, { minLength: 1, maxLength: 50 }).map((all) => codesOf(`ש${all.join("")}`));
    const property = fc.property(
      texts,
      fc.constantFrom(...fonts),
      fc.constantFrom(8, 12, 20),
      fc.integer({ min: 90, max: 130 }),
      (codes, font, size, room) => {
        const face = faceOf(font, size, false);
        const lines = [...wrap(codes, face, room)];
        assert.deepEqual(
          lines.flatMap((line) => line.codes.slice(1)),
          codes,
        );
        for (const line of [...lines.map((each) => setLine(each.codes, face)), setShortened(codes, face, room)]) {
          assert.ok(line.width <= room);
          assert.ok(paint([{ line, left: 0, top: size }], face, { width: room, height: 3 * size }).mask.height <= size);
        }
      },
    );
    fc.assert(property, { seed: 1305, numRuns: 200 });
  });
});
