const assert = require("node:assert/strict");
const { readWiring } = require("#src/bus/wiring");
const { Orienter, uprightSize } = require("#src/display/orientation");
const { catalogue } = require("#src/modules/catalogue");
const { resolveModule, sameModule } = require("#src/modules/profile");
const { boards } = require("#src/setup/boards");
const { firstGuess, nextGuess, profileOf } = require("#src/setup/guesses");
const { columnEdges, possibleSymptoms, sketch } = require("#src/setup/symptoms");

const i2c = (...chips) => ({ interface: "i2c", chips });
const SPI = { interface: "spi", chips: [] };
const guessOf = (module, more) => ({ profile: profileOf(module), rotation: 0, mirror: false, ...more });

function after(symptoms, clues, start = firstGuess(clues)) {
  return symptoms.reduce((tried, symptom) => [...tried, nextGuess(symptom, tried, clues)], [start]).at(-1);
}

describe("the guesses at a panel", () => {
  for (const [clues, symptoms, module] of [
    [i2c(), [], "ssd1306-128x64"],
    [i2c("sh1106"), [], "sh1106-128x64"],
    [i2c("sh1107", "ssd1306"), [], "sh1107-128x128"],
    [i2c("sh1107", "ssd1306"), ["dark"], "ssd1306-128x64"],
    [i2c("sh1107"), ["cropped"], "sh1107-64x128"],
    [i2c("ssd1306"), ["striped"], "ssd1306-128x32"],
    [i2c("ssd1306"), ["cropped"], "ssd1306-128x32"],
    [i2c("ssd1306"), ["noise"], "ssd1306-128x32"],
    [i2c("ssd1306"), ["noise", "noise"], "sh1106-128x64"],
    [i2c("sh1106"), ["dark"], "ssd1306-128x64"],
    [SPI, ["noise"], "sh1106-128x64"],
    // Another height is no cure for a dark panel, but another chip may be.
    [SPI, ["noise", "dark"], "ssd1309-128x64"],
    [SPI, ["noLeftEdge"], "sh1106-128x64"],
  ]) {
    it(`lead from ${clues.chips.join(" or ") || clues.interface} by way of [${symptoms}] to ${module}`, () =>
      assert.equal(after(symptoms, clues).profile.module, module));
  }

  for (const symptom of ["noise", "dark", "striped", "cropped"]) {
    it(`reach every module that has the interface, once each, by "${symptom}" alone`, () => {
      const tried = [firstGuess(i2c())];
      for (let next; (next = nextGuess(symptom, tried, i2c()));) assert.ok(tried.push(next) <= catalogue().length);
      for (const module of catalogue()) {
        const times = tried.filter(({ profile }) => sameModule(resolveModule(profile), module)).length;
        assert.equal(times, Number(module.controller.interfaces.includes("i2c")), module.id);
      }
    });
  }

  for (const symptom of ["noise", "dark"]) {
    it(`try the grey and colour panels that shops sell before any rare module, by "${symptom}"`, () => {
      const tried = Array.from({ length: 11 }, (_, count) => after(Array(count).fill(symptom), SPI).profile.module);
      const chips = tried.map((module) => resolveModule({ module }).controller.id);
      for (const chip of ["ssd1322", "ssd1327", "ssd1331", "ssd1351", "ssd1362", "sh1122"]) {
        assert.ok(chips.includes(chip), chip);
      }
    });
  }

  it("count in segments on glass that has two to a pixel", () => {
    // 480 segments less 2 × 128 leave 224 to spare.
    const { profile, ...upright } = guessOf("ssd1322-128x64");
    const atTheEnd = { ...upright, profile: { ...profile, columnOffset: "224" } };
    assert.equal(after(["noLeftEdge"], SPI, atTheEnd).profile.columnOffset, "");
  });

  it("move the picture towards the gap, and by less after going too far", () => {
    const offsetAfter = (symptoms, more) => after(symptoms, i2c(), guessOf("mi12864no", more)).profile.columnOffset;
    assert.equal(offsetAfter(["noLeftEdge"]), "4");
    assert.equal(offsetAfter(["noRightEdge"]), "0");
    assert.equal(offsetAfter(["noLeftEdge", "noRightEdge"]), "3");
    assert.equal(offsetAfter(["noLeftEdge"], { rotation: 180 }), "0");
  });

  it("keep the orientation for another module, but not the offset", () => {
    const { profile, ...orientation } = after(["upsideDown", "mirrored", "noLeftEdge", "dark"], i2c("sh1106"));
    assert.deepEqual([orientation, profile.columnOffset], [{ rotation: 180, mirror: true }, ""]);
    assert.equal(after(["sideways", "upsideDown", "sideways"], SPI).rotation, 0);
  });

  it("ask about red and blue only on a colour panel, and swap them back and forth", () => {
    const asks = (module) => possibleSymptoms(resolveModule({ module }), guessOf(module)).includes("swappedColors");
    assert.deepEqual(["ssd1331-96x64", "ssd1351-128x96", "ssd1362-256x64"].map(asks), [true, true, false]);
    assert.equal(after(["swappedColors"], SPI).profile.swapRedBlue, true);
    assert.equal(after(["swappedColors", "swappedColors"], SPI).profile.swapRedBlue, false);
  });

  it("know at which edge the reader sees the first column, however the picture is turned", () => {
    const panel = { width: 5, height: 3 };
    for (const rotation of [0, 90, 180, 270]) {
      for (const mirror of [false, true]) {
        const size = uprightSize(panel, rotation);
        const isOn = {
          noLeftEdge: (at) => at % size.width === 0,
          noRightEdge: (at) => at % size.width === size.width - 1,
          noTopEdge: (at) => at < size.width,
          noBottomEdge: (at) => at >= 15 - size.width,
        }[columnEdges({ rotation, mirror })[0]];
        const upright = { ...size, data: Uint8Array.from({ length: 15 }, (_, at) => isOn(at)) };
        const { frame } = new Orienter(panel, { rotation, mirror }).apply(upright, [], [0, 0]);
        assert.equal(frame.data.join(""), "100001000010000", `${rotation} ${mirror}`);
      }
    }
  });
});

describe("the sketch of a symptom", () => {
  const card = {
    width: 3,
    height: 2,
    data: Uint8ClampedArray.from([1, 2, 3, 4, 5, 6].flatMap((red) => [red, 0, 9, 255])),
  };
  const reds = (symptom) =>
    sketch(symptom, card)
      .data.filter((_, at) => at % 4 === 0)
      .join("");

  it("bends the card", () =>
    assert.deepEqual(["mirrored", "upsideDown", "sideways", "dark", "swappedColors"].map(reds), [
      "321654",
      "654321",
      "362514",
      "000000",
      "999999",
    ]));
});

describe("the boards", () => {
  it("each name a module that can be wired their way", () => {
    for (const { id, module, bus } of boards) {
      assert.ok(resolveModule({ module }).controller.interfaces.includes(readWiring(bus).interface), id);
    }
  });
});
