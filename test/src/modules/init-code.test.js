const assert = require("node:assert/strict");
const fc = require("fast-check");
const { describeInit, resolveModule } = require("#src/modules/profile");

const read = (init, controller) =>
  describeInit({ init, controller })
    .map(({ hex }) => hex)
    .join(", ");

// Each says "AE, A8 3F, 81 CF" to an SSD1306.
const STYLES = {
  "bare hex": "ae a8 3f 81 cf",
  "marked hex": "0xAE, A8h 3FH\r\n$81 \\xCF",
  "one run of hex": "AEA83F81CF",
  "a datasheet's function": `Void Init_Panel()
    {
      Write_Command(0xae);  //sleep
      //Write_Command(0xa7);
      W_COMMAND (0XA8) ; W_COMMAND(63); /* rows,
        write_i(0xA5); */
      write_i(0x81);write_i(0xCF);
    }`,
  "a heading in plain words": "External setting\n{\nRES=0;\nwrite_i(0xAE); write_i(0xA8, 0x3F, 0x81, 0xCF);\n}",
  "a return type on its own line": "void\nstart(void)\n{\n  oled_Command_12864(0xAE, 0xA8, 0x3F, 0x81, 0xCF);\n}",
  "pins and delays": `static void start(void) {
      unsigned char i;
      RES=1; delay(1000); OLED_RST_Clr(); HAL_Delay(10);
      digitalWrite(RESET, HIGH); _delay_ms(1); OLED_CS_LOW;
      HAL_GPIO_WritePin(GPIOA, GPIO_PIN_1, GPIO_PIN_SET);
      OLED_WR_Byte(0xAE, OLED_CMD); OLED_WR_Byte(0xA8, OLED_CMD); OLED_WR_Byte(0x3F, OLED_CMD);
      oled->sendCommand(0x81); oled.writeCmd((uint8_t) 0xCF);
      OLED_Clear();
      return;
    }`,
  definitions: `#include <oled.h>
    #define OFF 0xAE // sleep
    # define HEIGHT (32 << 1)
    #define RES_HIGH() (PORTB |= 1)
    #define CONTRAST 0b11001111
    const uint8_t MUX = 0xA0 | 8;
    void Panel::begin() { ssd1306_command1(OFF); command(MUX); command(HEIGHT - 1); command(0x81); command(CONTRAST); }`,
  "a C array": "static const uint8_t PROGMEM init[] = {\n 0xAE, // off\n 0xA8, 63u,\n 0x81, 0xCF,\n};",
  "braces alone": "{ 0xAE, 168, 63, 0x81, 0xCF }",
  "a JSON list": "[174, 168, 63, 129, 207]",
  "an array that a call sends":
    "uint8_t rest[4] = {0xA8, 0x3F, 0x81, 0xCF};\ncommand(0xAE);\ncommandList(rest, sizeof(rest));",
  "u8g2's macros": `static const uint8_t seq[] = { U8X8_START_TRANSFER(), U8X8_C(0x0ae), U8X8_CA(0x0a8, 0x03f),
    U8X8_C(0x081), U8X8_A(0x0cf), U8X8_DLY(10), U8X8_END_TRANSFER(), U8X8_END() };`,
  Python: `import time
    def init(self) -> None:
        """Start the panel; don't call command(0xA7)."""
        self.reset()
        time.sleep(0.1)  # if it's slow
        # self.command(0xA5)
        self.command(0xAE)
        self.command(0xA8, 0x3F)
        self.command(0x81, [0xCF])`,
  MicroPython: `SET_DISP = const(0xAE)
    SET_MUX = (0xA0 | 8)
    for cmd in (
        SET_DISP | 0x00,  # off
        SET_MUX, 63,
        0x81, 0xCF,
    ):
        self.write_cmd(cmd)`,
  "results that are kept or returned": `esp_err_t send_cmd(uint8_t byte);
    int start(struct panel *self) {
      int status = send_cmd(0xAE);
      await send_cmd(0xA8, 0x3F, 0x81);
      return send_cmd(0xCF);
    }`,
  "an array with its length": "byte all[] = {0xAE, 0xA8, 0x3F, 0x81, 0xCF};\ncommandList(all, 5);",
  "Python's division": "ROWS = 128 // 2\ncmd(0xAE)\n#if it is tall\ncmd(0xA8, ROWS - 1, 0x81, 0xCF)",
  "Python with semicolons": "def start():\n  rows = 128 // 2;\n  cmd(0xAE, 0xA8, rows - 1);#rows\n  cmd(0x81, 0xCF);",
  "Python's pins and tuples": `self.rst = Pin(12, Pin.OUT)
    GPIO.output(25, 1)
    start = ((0xAE,), (0xA8, 0x3F), bytes([0x81, 0xCF]))`,
  "text from a PDF or a chat":
    "\ufeff```c\r\nwrite_i（0xAE）；\u00a0write_i(0xA8);\rwrite_i(0x3F);\u200b\nwrite_i(0x81);write_i(0xCF);\n```",
};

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
  ["cmd(0xA8); cmd(ROWS);", /"ROWS" has no known value/],
  ["cmd(0xA8); cmd(CONTRAST);", /CONTRAST can only follow 81/],
  ["cmd(0xAE);\nSet_Display_Clock(0x80);", /^init, line 2: It is not clear what "Set_Display_Clock" sends/],
  ["cmd(0xAE);\nSet_Contrast_Reg(0x40);", /^init, line 2: It is not clear/],
  ["write_reg(0x00, 0xAE);", /could be a command or I2C's control byte/],
  ["buffer[0] = 0xAE;\ncmd(buffer);", /^init, line 1: "buffer" is not understood/],
  ["write_byte(0xAE, 0);", /It is not clear/],
  ["cmd(0xAE);\nif (external) cmd(0x10);", /^init, line 2: "if" makes the bytes depend/],
  ["#ifdef BIG\ncmd(0xAE);\n#endif", /^init, line 1: "#ifdef" makes the bytes depend/],
  [
    "cmd(0xDA)\ncmd(0x02 if small else 0x12)",
    /^init, line 2: Expected a comma or the end of the value, but found "if"/,
  ],
  ["for (i = 0; i < 8; i++) cmd(0xB0 + i);", /This loop is not understood/],
  ["void a() { cmd(0xAE); }\nvoid b() { cmd(0xAF); }", /^init, line 2: "b" is a second function/],
  ["cmd(0xAE);\ncmd(0xAF;\ncmd(0xA4);", /^init, line 2: This \( is never closed/],
  ["cmd(0xAE);\n/* cmd(0xAF);", /^init, line 2: This comment never ends/],
  ["cmd(0xAE);\nPage 17 of 30\ncmd(0xAF);", /^init, line 2: "Page 17 of 30" is not understood/],
  ["#  ifdef BIG\ncmd(0xAE);\n#  else\ncmd(0xAF);\n#  endif", /^init, line 1: "# {2}ifdef" makes the bytes depend/],
  ["cmd(0xAE);\n#IF BIG\ncmd(0xAF);", /^init, line 2: "#IF" makes the bytes depend/],
  ["If (big) {\ncmd(0xAE); }", /^init, line 1: "If" makes the bytes depend/],
  ["cmd(0xAE);\nerror = Set_Clock(0x80);", /^init, line 2: It is not clear what "Set_Clock" sends/],
  ["ok = cmd(0xAE) && cmd(0xAF);", /^init, line 1: "cmd \( 0xAE .*" is not understood/],
  ["cmd(0xAE);\nCS_LOW cmd(0xAF);", /^init, line 2: "CS_LOW cmd" is not understood/],
  ["cmd(0xAE);\nint a, b = cmd(0xAF);", /^init, line 2: "int a" is not understood/],
  ["cmd(0xAE);\nsend_with_delay(0xAF, 100);", /^init, line 2: It is not clear what "send_with_delay" sends/],
  ["cmd(0xAE);\nspi_write_dc(0xAF, 0);", /^init, line 2: It is not clear what "spi_write_dc" sends/],
  ["oled_vcom(0x40);", /^init, line 1: It is not clear what "oled_vcom" sends/],
  ["read_reg(0x40);", /^init, line 1: It is not clear what "read_reg" sends/],
  ["i2c_cmd(0x78, 0xAE);", /^init, line 1: The 78 in "i2c_cmd" could be a command or I2C's address/],
  ["#define CONTRAST_CMD 0x81\nsend(CONTRAST_CMD, 0x7F);", /^init, line 2: It is not clear what "send" sends/],
  ["byte cmd[] = {0x81, 0x7F};\nsend(cmd, 2);", /^init, line 2: It is not clear what "send" sends/],
  ["byte a[] = {0xAE, 0xAF};\ncommandList(a, 1);", /^init, line 2: What follows "a" is not its length, 2/],
  ["byte start[] = {0xA1};\nbyte flip[] = {0xA0};", /^init, line 2: Nothing sends "flip"/],
  ["cmd(0xAE);\nbyte logo[] = {0x7E, 0x42};", /^init, line 2: Nothing sends "logo"/],
  ["buffer = bytearray(64)", /^init, line 1: "bytearray" makes an empty buffer/],
  ['START = (\n  b"\\xAE\\x00"\n)', /^init, line 2: A byte string may hold counts/],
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
      (code) => code.replace(/^ +/gm, "\t").replace(/$/gm, " "),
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
    ]) {
      assert.throws(() => read(code), { name: "InputError" });
    }
  });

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
    fc.assert(property, { seed: 1322, numRuns: 5000 });
  });
});
