const assert = require("node:assert/strict");
const fc = require("fast-check");
const { describeInit, resolveModule } = require("#src/modules/profile");
const { STYLES } = require("#test/init-code");

const read = (init, controller) =>
  describeInit({ init, controller })
    .map(({ hex }) => hex)
    .join(", ");

const MISTAKES = [
  ["cmd(0xAE);\ncmd(0xFF);", /^init, line 2: FF is no command of the SSD1306/],
  ["AE\nA8", /^init, line 2: A8 \(Multiplex ratio\) takes 1 parameter on the SSD1306, but has 0/],
  ["cmd(0x81);\ndata(0x10);", /^init, line 1: 81 \(Contrast\) takes 1 parameter on the SSD1306, sent as commands/],
  ["cmd(0xAE);\n\ndata(0x00);", /^init, line 3: 00 is data/],
  ["A8 05", /^init, line 1: A8 \(Multiplex ratio\) has 05. Use values from 0F to 3F/],
  ["0xA8, 63", /^init, line 1: 63 could be decimal or hex/],
  ["cmd(0xD3); cmd(010);", /could be octal/],
  ["cmd(0x1AE);", /^init, line 1: 430 is not a byte/],
  ["\ncmd(OxAE);", /^init, line 2: "OxAE" has no known value. It starts with the letter O/],
  ["cmd(0xA8); cmd(DUTY);", /"DUTY" has no known value/],
  ["cmd(0xA8); cmd(CONTRAST);", /CONTRAST can only follow 81/],
  ["cmd(0xAE);\nSet_Display_Clock(0x80);", /^init, line 2: It is not clear what "Set_Display_Clock" sends/],
  ["cmd(0xAE);\nSet_Contrast_Reg(0x40);", /^init, line 2: It is not clear/],
  ["write_byte(0xAE, 0);", /It is not clear/],
  ["cmd(0xAE);\nif (external) cmd(0x10);", /^init, line 2: "external" makes the bytes depend/],
  ["#ifdef BIG\ncmd(0xAE);\n#endif", /^init, line 1: "BIG" makes the bytes depend/],
  ["cmd(0xDA)\ncmd(0x02 if small else 0x12)", /^init, line 2: "small" has no known value/],
  ["void a() { cmd(0xAE); }\nvoid b() { cmd(0xAF); }", /^init, line 2: "a" and "b" could each be/],
  ["cmd(0xAE);\ncmd(0xAF;\ncmd(0xA4);", /^init, line 2: This \( is never closed/],
  ["cmd(0xAE);\n/* cmd(0xAF);", /^init, line 2: This comment never ends/],
  ["cmd(0xAE);\nPage 17 of 30\ncmd(0xAF);", /^init, line 2: "Page 17 of 30" is not understood/],
  ["cmd(0xAE);\n#IF BIG\ncmd(0xAF);", /^init, line 2: This #if is never closed/],
  ["If (big) {\ncmd(0xAE); }", /^init, line 1: "big" makes the bytes depend/],
  ["cmd(0xAE);\nerror = Set_Clock(0x80);", /^init, line 2: It is not clear what "Set_Clock" sends/],
  ["cmd(0xAE);\nCS_LOW cmd(0xAF);", /^init, line 2: "CS_LOW cmd .*" is not understood/],
  ["cmd(0xAE);\nsend_with_delay(0xAF, 100);", /^init, line 2: It is not clear what "send_with_delay" sends/],
  ["cmd(0xAE);\nspi_write_dc(0xAF, 0);", /^init, line 2: It is not clear what "spi_write_dc" sends/],
  ["oled_vcom(0x40);", /^init, line 1: It is not clear what "oled_vcom" sends/],
  ["read_reg(0x40);", /^init, line 1: It is not clear what "read_reg" sends/],
  ["i2c_cmd(0x78, 0xAE);", /^init, line 1: The 78 in "i2c_cmd" could be a command or I2C's address/],
  ["#define CONTRAST_CMD 0x81\nsend(CONTRAST_CMD, 0x7F);", /^init, line 2: It is not clear what "send" sends/],
  ["byte a[] = {0xAE, 0xAF};\ncommandList(a, 3);", /^init, line 2: What follows "a" is not its length, 2/],
  ["byte left[] = {0xA1};\nbyte right[] = {0xA0};", /^init, line 2: "left" and "right" could each be/],
  ["byte init[] = {0xAE, 0x8D, 0x14};\ncmd(0xAF);", /^init, line 1: Nothing sends "init"/],
  ["byte init[] = {0xAE 0x8D};", /^init, line 1: Expected a comma/],
  ["cmd(0xAE);\n#if BOARD > 2\ncmd(0xA1);\n#endif", /^init, line 2: "BOARD" makes the bytes depend/],
  ["for (i = 0; i < count; i++) cmd(0xB0 + i);", /This loop depends on "count"/],
  ["int remap = 0xA0;\nif (jumper) remap = 0xA1;\ncmd(remap);", /"remap" has no known value/],
  ["int height = 64;\nif (jumper) height = 32;\ncmd(0xA8, height - 1);", /"height" has no known value/],
  ["int side() { if (jumper) return 0xA1; return 0xA0; }\nvoid init() { cmd(side()); }", /"jumper" has no known value/],
  ["int side = 0xA0;\nget_side(&side);\ncmd(side);", /"side" has no known value/],
  ["if (get_jumper()) cmd(0xA1);", /"get_jumper\(\)" makes the bytes depend/],
  [
    "void shove(int b) { digitalWrite(4, b & 1); }\nvoid init() { cmd(0xAE); shove(0xA1); }",
    /not clear what "shove" sends/,
  ],
  ["def init():\n  if height != 32:\n    raise ValueError()\n  cmd(0xAE)", /^init, line 3: The code gives up/],
  ["def init():\n  if lambda: 1:\n    cmd(0xA7)\n  cmd(0xAE)", /^init, line 2:/],
  ["AE 30 30 30 30 30 30 30", /30 is no command of the SSD1306/],
  ["def on():\ncmd(0xAF)\ndef off():\ncmd(0xAE)\ncmd(0xA7)", /^init, line 4: Expected an indented line/],
  ["if 0:\ncmd(0xA5)\ncmd(0xA7)", /^init, line 2: Expected an indented line/],
  ["cmd(0xAE);\ncmd[0xA1];", /^init, line 2: "0xA1" is not understood/],
  ["while (1) cmd(0xE3);", /more code than any start-up needs/],
  ["void a() { cmd(0xE3); b(); }\nvoid b() { a(); }\nvoid init() { a(); }", /calls itself/],
  ["AE ".repeat(33_334), /^init is longer than 100,000 characters/],
  ['cmd(0xAE)\n""" cmd(0xAF)', /^init, line 2: This comment never ends. Close it with """/],
  ["0xAE, 0x0081, 0x7F", /^init, line 1: "0x0081" is not a hex byte/],
  ["0xAE, 0xAF, 1000", /^init, line 1: 1000 could be decimal or hex/],
  ["AE D5 80\n40: A1 C8", /^init, line 2: "40:" is not a hex byte/],
  ["AE\nD5 80\nA8 3G", /^init, line 3: "3G" is not a hex byte/],
];

describe("the init reader", () => {
  for (const [style, code] of Object.entries(STYLES)) {
    it(`reads ${style}`, () => assert.equal(read(code), "AE, A8 3F, 81 CF"));
  }

  it("reads every style however it was saved", () => {
    const savings = [
      (code) => `\ufeff${code.replace(/\r?\n/g, "\r\n")}`,
      (code) => code.replace(/^ +/gm, (blank) => "\t".repeat(blank.length / 2)).replace(/$/gm, " "),
      (code) => code.replaceAll(" ", "\u00a0"),
      (code) => code.replace(/0x\w+/g, (number) => number.toUpperCase()),
    ];
    for (const [style, code] of Object.entries(STYLES)) {
      for (const save of savings) assert.equal(read(save(code)), "AE, A8 3F, 81 CF", style);
    }
  });

  it("drops the bits of a column address that the chip ignores", () => {
    assert.equal(read("15 00 7F 75 00 7F", "ssd1327"), "15 00 3F, 75 00 7F");
  });

  it("reads parameters that go as data, and CONTRAST as the display's", () => {
    const code = "WMLCDCOM(0x15);\nWMLCDDATA(0x1C);\nWMLCDDATA (0x5B) ;//end\nWMLCDCOM(0xC1);WMLCDDATA(CONTRAST);";
    assert.equal(read(code, "ssd1322"), "15 1C 5B, C1 7F");
    assert.throws(() => read("cmd(0xC1); cmd(0x7F);", "ssd1322"), /sent as data, but has 0/);
  });

  for (const [code, message] of MISTAKES) {
    it(`refuses with ${message}`, () => assert.throws(() => read(code), { name: "InputError", message }));
  }

  it("is not swamped by nesting or by arrays that double", () => {
    const doubling = Array.from({ length: 60 }, (_, at) => `a${at + 1} = [a${at}, a${at}]`).join("\n");
    for (const code of [
      `a0 = [0xE3]\n${doubling}`,
      `cmd(${"(".repeat(4000)}1${")".repeat(4000)})`,
      "[".repeat(4000) + "1" + "]".repeat(4000),
      Array.from({ length: 60 }, (_, at) => `#define A${at + 1} A${at}, A${at}`).join("\n"),
      `if (x) a${"[0]".repeat(30_000)} = cmd(1);`,
      "a = [1]\na.append(a)\ncmd(a)",
    ]) {
      assert.throws(() => read(code), { name: "InputError" });
    }
  }).timeout(30_000);

  it("ends in a result or its own error, whatever is done to good code", () => {
    const samples = Object.values(STYLES);
    const pieces = fc.constantFrom(
      ...samples.join(" ").match(/\w+|\W/g),
      "__proto__",
      "constructor",
      "1e9",
      "/0",
      "<<9999",
    );
    const edit = fc.tuple(fc.nat(600), fc.nat(12), fc.oneof(pieces, fc.string({ unit: "binary", maxLength: 3 })));
    const controller = fc.constantFrom("ssd1306", "sh1107", "ssd1322", "ssd1329");
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.array(edit, { maxLength: 5 }),
      controller,
      (sample, edits, id) => {
        const splice = (code, [place, removed, added]) => {
          const at = place % (code.length + 1);
          return code.slice(0, at) + added + code.slice(at + removed);
        };
        try {
          const { init } = resolveModule({ module: "custom", controller: id, init: edits.reduce(splice, sample) });
          assert.ok(init.flat().every((byte) => byte === (byte & 255)));
        } catch (error) {
          if (error.name !== "InputError") throw error;
          assert.match(error.message, /^init(?:, line \d+:| starts| is blank)/);
        }
      },
    );
    fc.assert(property, { seed: 1322, numRuns: 3000 });
  }).timeout(30_000);
});
