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
  "Python that lost its indentation": "def go():\ncmd(0xAE)\nfor b in (0xA8, 0x3F):\ncmd(b)\ncmd(0x81, 0xCF)",
  "a function that only holds a table": "void go() {\nOLED_DC_DATA;\nbyte all[] = {0xAE, 0xA8, 0x3F, 0x81, 0xCF};\n}",
  "a table below the function": "def go():\n  cmd(0xAE, 0xA8, 0x3F)\n[0x81, 0xCF]",
  "a guard": "def go(self):\n  if self.bus.open() < 0:\n    return False\n  self.command(0xAE, 0xA8, 0x3F, 0x81, 0xCF)",
  "a microcontroller's set-up": `void start(void) {
      SPI_InitTypeDef bus; bus.Mode = SPI_MODE_MASTER;
      __HAL_RCC_GPIOB_CLK_ENABLE(); SPI_Cmd(SPI2, ENABLE); Wire.setClock(400000); DDRB |= 1 << 2;
      for (int i = 0; i < 60000; i++) ;
      put(0xAE, PANEL_CMD); put(0xA8, PANEL_CMD); put(0x3F, PANEL_CMD); put(0x81, PANEL_CMD); put(0xCF, PANEL_CMD);
      Panel_Fill(0xFF);
    }`,
  "the usual names": "byte all[] = {SSD1306_DISPLAYOFF, SET_MUX_RATIO, 0x3F, OLED_CMD_SET_CONTRAST, 0xCF};",
  "branches of the preprocessor": `#define TALL 1
    cmd(0xAE); cmd(0xA8);
    #if defined(SHORT) || !TALL
    cmd(0x1F);
    #elif defined PANEL_128X64
    cmd(0x3F);
    #else
    #error no size
    #endif
    #ifndef DIM
    cmd(0x81, 0xCF);
    #endif`,
  "branches on the size and the supply": `void begin(int vcc) {
      cmd(0xAE);
      switch (HEIGHT) { case 32: cmd(0xA8, 31); break; case 48: case 64: cmd(0xA8, HEIGHT - 1); break; default: cmd(0xA5); }
      if (vcc == PANEL_EXTERNALVCC) cmd(0x81, 0x9F); else cmd(0x81, 0xCF);
    }`,
  "a macro that is text": "#define HALF 16 + 16\n#define DIM 0x81, 0xCF\ncmd(0xAE, 0xA8, HALF * 3 - 1, DIM);",
  "a whole file": `#include "panel.h"
    static const uint8_t logo[] = {0x7E, 0x42};
    static void emit(uint8_t byte) { for (int i = 0; i < 8; i++) { SDA = byte >> 7; byte <<= 1; } }
    static void panel_cmd(uint8_t byte) { DC = 0; emit(byte); }
    #define PAIR(a, b) do { panel_cmd(a); panel_cmd(b); } while (0)
    void panel_sleep(void) { panel_cmd(0xAE); panel_cmd(0x8D); panel_cmd(0x10); }
    void Set_Rows(int rows) { PAIR(0xA8, rows - 1); }
    void panel_clear(void) { for (int i = 0; i < 8; i++) { panel_cmd(0xB0 + i); panel_data(0); } }
    void panel_init(void) { panel_cmd(0xAE); Set_Rows(64); panel_clear(); PAIR(0x81, 0xCF); }
    MODULE_AUTHOR("nobody");`,
  "a file of classes": `class Lcd:
    OFF = 0x08
class Names:
    OFF = 0xAE
class SH1106:
    def init(self):
        self.command(0xAD, 0x8B, 0xA1, 0xC8, 0xAF)
class SSD1306:
    def __init__(self, height=32, level=0xCF):
        self.rows = {(128, 32): 31, (128, 64): 63}[(128, height)]
        self.init(level)
    def init(self, level):
        self.command(Names.OFF, 0xA8, self.rows, 0x81, level)`,
  "a loop over a table": `const uint8_t steps[] = {1, 0xAE, 2, 0xA8, 0x3F, 2, 0x81, 0xCF, 0};
    int start(void) {
      const uint8_t *p = steps;
      while (*p) { int n = *p++; while (n--) if (send_cmd(*p++) != 0) return -1; }
    }`,
  "counts behind the commands": "uint8_t table[] = {0xAE, 0, 0xA8, 1, 0x3F, 0x81, 1, 0xCF};",
  "counts before the commands": "uint8_t table[] = {1, 0xAE, 2, 0xA8, 0x3F, 2, 0x81, 0xCF, 0};",
  "counts and a delay in a byte string": 'START = (\n  b"\\xae\\x80\\x64"\n  b"\\xa8\\x01?"\n  b"\\x81\\x01\\xcf"\n)',
  "I2C transfers, one to another device": `Wire.beginTransmission(0x68); Wire.write(0x00); Wire.write(0x47); Wire.endTransmission();
    Wire.beginTransmission(0x3C); Wire.write(0x80); Wire.write(0xAE); Wire.write(0x00); Wire.write(0xA8); Wire.write(0x3F);
    Wire.endTransmission();
    Wire.beginTransmission(0x3C); Wire.write(0x00); Wire.write(0x81); Wire.write(0xCF); Wire.endTransmission();`,
  "a control byte as the register": "for b in [0xAE, 0xA8, 0x3F, 0x81, 0xCF]:\n  bus.write_byte_data(0x3C, 0x00, b)",
  "a flag that is a number": "wr(0xAE, 1); wr(0xA8, 1); wr(0x3F, 1); wr(0x81, 1); wr(0xCF, 1);",
  "a buffer that is filled":
    "buffer[0] = 0xAE;\nbuffer[1] = 0xA8;\ncmd(buffer, 2);\nok = cmd(0x3F) && cmd(0x81, 0xCF);",
  "the first bytes of an array": "byte a[] = {0xAE, 0xA8, 0x3F, 0x81, 0xCF, 0xA7};\ncommandList(a, 5);",
  "a loop that clears the screen": "cmd(0xAE, 0xA8, 0x3F);\nfor (i = 0; i < 8192; i++) data(0);\ncmd(0x81, 0xCF);",
};

module.exports = { STYLES };
