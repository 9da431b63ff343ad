const assert = require("node:assert/strict");
const { catalogue } = require("#src/modules/catalogue");
const { REMARK_KINDS } = require("#src/modules/init-code/remarks");
const { describeInit, remarksOnInit, resolveModule } = require("#src/modules/profile");
const { toHex } = require("#src/values/hex");
const words = require("../../../locales/en-US/nodes/profile.json").oled.profile.remark;

const USUAL = "cmd(0x8D, 0x14, 0xA1, 0xC8);";
const custom = (init, more) => ({ module: "custom", init, ...more });
const hex = (raw) =>
  describeInit(raw)
    .map((command) => command.hex)
    .join(", ");
const remarks = (raw) => remarksOnInit(raw).map(({ kind, line, code }) => [line, kind, code].filter(Boolean).join(" "));

describe("the remarks on init code", () => {
  it("each have their words", () => {
    assert.deepEqual(Object.keys(words).sort(), Object.values(REMARK_KINDS).flat().sort());
  });

  it("are none for code that is plain", () => assert.deepEqual(remarks(custom(USUAL)), []));

  it("name each skipped line", () => {
    const lines = [
      "void init() {",
      "if (!ready) return;",
      "SPI.begin();",
      "RES = 0;",
      "delay(5);",
      USUAL,
      "if (0) cmd(0xA7);",
      'puts("on");',
      "clear();",
      "display_on();",
      "}",
    ];
    assert.deepEqual(remarks(custom(lines.join("\n"))), [
      "2 guard",
      "3 setup",
      "4 pin",
      "5 wait",
      "7 branch",
      "8 quiet",
      "9 drawing",
      "10 power",
    ]);
  });

  it("name a page's heading that was copied with the code", () => {
    assert.deepEqual(remarks(custom(`${USUAL}\nXY-12864/B\ncmd(0xAF);`)), ["2 quiet"]);
  });

  it("name each assumption, and take the size from the profile", () => {
    const lines = [
      USUAL,
      "cmd(SSD1306_SETMULTIPLEX);",
      "cmd(dev->height - 1);",
      "cmd(0xD9, external_vcc ? 0x22 : 0xF1);",
      "cmd(0x81, level);",
      "#ifdef DEMO",
      "cmd(0xA5);",
      "#endif",
    ];
    const raw = custom(lines.join("\n"), { height: 32 });
    assert.equal(hex(raw), "8D 14, A1, C8, A8 1F, D9 F1, 81 7F");
    assert.deepEqual(remarks(raw), [
      "2 usualName SSD1306_SETMULTIPLEX = 0xA8",
      "3 size dev->height = 32",
      "4 option external_vcc",
      "5 contrast level",
      "6 notDefined DEMO",
      "7 branch",
    ]);
  });

  it("give a usual name the value that it has on the chosen chip", () => {
    assert.equal(hex(custom("cmd(SET_MUX_RATIO); data(0x3F);", { controller: "ssd1322" })), "CA 3F");
  });

  it("say which function was read, and warn of a caller that could not be", () => {
    const code = `void panel_init() { cmd(0xAE, 0xA8, 0x3F); ${USUAL} }\nvoid dim() { cmd(0x81, 0); }\nvoid setup() {\npanel_init();\nfrobnicate();\n}`;
    assert.deepEqual(remarks(custom(code)), ["1 start panel_init", "2 unsent dim", "5 unread setup"]);
  });

  it("tell of another chip's commands, which are left out with their parameters", () => {
    const raw = custom("AE\n8D 14\n20 10\nA1 C8", { controller: "sh1106", columnOffset: 2 });
    assert.equal(hex(raw), "AE, A1, C8");
    assert.deepEqual(remarks(raw), ["2 foreign 8D 14", "3 foreign 20 10"]);
  });

  it("warn of a picture that will be dark, turned or of another size", () => {
    assert.deepEqual(remarks(custom("A1 C8")), ["noPump"]);
    assert.deepEqual(remarks(custom("8D 14 A0 C0")), ["turned"]);
    assert.deepEqual(remarks(custom("8D 14 A1 C8 A8 1F", { height: 64 })), ["otherSize"]);
    assert.deepEqual(remarks(custom("8D 14 A1 C8 D6 01")), ["otherSize"]);
    assert.deepEqual(remarks(custom("8D 14 01 A1 01 C8 01")), ["strayColumns"]);
  });
});

describe("a custom module", () => {
  it("is made upright by Mirror if its code reverses one direction only", () => {
    for (const code of ["8D 14 A1 C0", "8D 14 A0 C8", "8D 14 A1"]) {
      assert.deepEqual(remarks(custom(code)), ["mirrored"]);
      const raw = custom(code, { mirror: true });
      assert.deepEqual(remarks(raw), []);
      assert.deepEqual(resolveModule(raw).init.flat().slice(2).sort(), [0xa1, 0xc8]);
    }
  });

  it("counts its offsets from the other end under Mirror", () => {
    assert.deepEqual(resolveModule(custom("A1 C0 D3 0C", { mirror: true })).init.at(-1), [0xd3, 0x34]);
    assert.equal(resolveModule(custom("A0 C8 21 00 5F", { mirror: true })).columnOffset, 32);
  });

  it("has the offset of a listed module of its size, in the direction of its own code", () => {
    const narrow = (code) => custom(`A8 0F 8D 14 ${code}`, { width: 96 });
    assert.equal(resolveModule(narrow("A1 C8")).columnOffset, 0);
    assert.equal(resolveModule(narrow("A0 C0")).columnOffset, 32);
    assert.equal(resolveModule(narrow("A1 C8 21 08 67")).columnOffset, 8);
    assert.equal(resolveModule(custom("A0 42 A8 5F", { controller: "ssd1329" })).columnOffset, 0);
  });

  it("is driven like a listed module whose code and size it has", () => {
    for (const listed of catalogue()) {
      const { id, label, tint, band, controller, size, init } = listed;
      const module = resolveModule(custom(toHex(...init.flat()), { controller: controller.id, ...size }));
      assert.deepEqual({ ...module, id, label, tint, band }, listed);
    }
  });

  it("says so where the offset is a guess", () => {
    assert.deepEqual(remarks(custom("8D 14 A1 C8", { width: 100 })), ["guessedOffset 14"]);
  });
});
