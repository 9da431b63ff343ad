import { anyWord, lastPart, lastWord, snakeCase } from "./words";

/** Calls that send their arguments. */
export type Sending =
  /** The first is a command, and any others go as that chip sends parameters. */
  | "command"
  | "data"
  /** They go as that chip sends parameters. */
  | "parameter"
  /** They go on the bus, and something else says what they are. */
  | "write";

/** Calls that begin and end an I2C transfer. */
export type Framing = "start" | "stop";

/** Calls that send nothing, or only what the driver sends in its own way. */
export type Skipped = "wait" | "pin" | "setup" | "drawing" | "power" | "quiet";

export type CallKind = Sending | Framing | Skipped;

export const isSending = (kind: CallKind | undefined): kind is Sending =>
  kind === "command" || kind === "data" || kind === "parameter" || kind === "write";

export const isSkipped = (kind: CallKind | undefined): kind is Skipped =>
  kind !== undefined && kind !== "start" && kind !== "stop" && !isSending(kind);

const COMMAND =
  /(?:com|comm|cmd|command|instruction|inst|reg|register)s?(?:_?(?:list|byte|bytes|write|send|out|buf|buffer|seq|sequence|stream|array|arg|args|single|double|i2c|spi|\d+))?$|(?:write|wr)_?[ic]$|tx_param$|(?:cmd|command)_(?:with_|and_)?(?:data|param|value)s?$/;
const DATA = /(?:dat|data|param|parameter)s?(?:_?(?:byte|write|send|out|\d+))?$|(?:write|wr)_?d$/;
const WRITE = /write|send|transmit|transfer|xfer|(?:^|_)(?:wr|tx|put|out)(?:_|$|byte)/;
const BUS = /i2c|i2_c|iic|twi|wire|smbus/;
const HARDWARE =
  anyWord(`i2c\\d? i2cm iic twi\\w* wire\\d? smbus spi\\d? ssp bus rcc uart usart serial dma nvic pins? ports?
  io module board hal hw hardware bcm2835 wiring stdio system sys sysctl periph\\w* interface transaction timer`);
const PREPARES =
  /init|begin|open|setup|set_up|config|enable|start|end$|close|create|delete|install|ready|acquire|release|speed|clock|mode|order|format|frequency|address|probe|scan|wait|ack$|(?:add|new)_(?:device|master|bus)/;
const LOGS =
  anyWord(`print printf println printk puts log\\w* logger debug dbg trace perror fprintf stderr console assert dev_err
  dev_info pr_err pr_info unused strerror`);
const COMPUTES =
  anyWord(`malloc calloc kzalloc free memset memcpy mutex semaphore millis isinstance hasattr super exit memoryview
  frame_buffer framebuf yield sei cli capabilities`);
const DRAWS =
  anyWord(`clear\\w* clr cls fill\\w* show\\w* draw\\w* update\\w* refresh flush render blit paint cursor pos position
  goto\\w* font text home logo bitmap splash image`);
const SWITCHES =
  lastWord(`(?:display|disp|oled|lcd|power|screen|turn)_?(?:on|off|up) (?:set_?)?contrast invert(?:_display)?
  (?:normal|inverse)_display stop_?scroll(?:ing)? (?:de_?activate|disable)_scroll`);

/** RES, OLED_RST_Set, self.cs.value, GPIO.output and their like. */
const isPinName = (name: string): boolean =>
  /(?:^|_)(?:res|rst|reset|cs|dc|gpio|scl|sclk|sda|sdin|select|deselect|vbat|vdd)(?:$|[_\d])/.test(snakeCase(name));

function kindOfSender(own: string, whole: string, hasByte: boolean): CallKind | undefined {
  if (/^u8x8_ca*$/.test(own)) return "command";
  if (/^u8x8_a\d?$/.test(own)) return "parameter";
  // A name such as Set_Display_Clock or oled_vcom hides an opcode that is not in the text, and read_reg sends none.
  if (/(?:^|_)(?:set_|read|get_|vcom$)/.test(own)) return undefined;
  if (/write_(?:byte|i2c_block|block)_data$|write_reg8$/.test(own)) return "write";
  if (COMMAND.test(own)) return "command";
  if (DATA.test(own)) return BUS.test(whole) && /send_?data$/.test(own) ? "write" : "data";
  const isForPin = /pin|gpio|digital|bit$/.test(whole) || (isPinName(whole) && !hasByte);
  return WRITE.test(own) && !isForPin && !LOGS.test(whole) && !/serial|uart|usart|stdout/.test(whole)
    ? "write"
    : undefined;
}

/** What the arguments of a call tell about it. */
export interface CallHints {
  /** One is a number above 1, which no call that only works a pin is given. */
  readonly hasByte: boolean;
  /** One is ENABLE or DISABLE, as in `SPI_Cmd(SPI1, ENABLE)`. */
  readonly isSwitch?: boolean;
}

/** What a call in makers' code does, going by its name. Undefined: it might send anything. */
export function kindOfCall(name: string, { hasByte, isSwitch }: CallHints): CallKind | undefined {
  const [own, whole] = [snakeCase(lastPart(name)), snakeCase(name).replace("i2_c", "i2c")];
  if (/^u8(?:x8_(?:start_transfer|end_transfer|end)|g_esc_(?:cs|adr|rst|end|vcc))$/.test(own)) return "quiet";
  if (
    /^(?!.*(?:cmd|com|dat|reg|write|send)).*(?:delay|dly)|^[um]?sleep(?:_[mu]s)?$|^(?:busy_)?wait(?:_?[mu]s)?$/.test(
      own,
    )
  ) {
    return "wait";
  }
  if (/^rcc_|clk_enable$/.test(whole) || (isSwitch && HARDWARE.test(whole))) return "setup";
  if (/begin_transmission$/.test(own) || (BUS.test(whole) && /start$/.test(own))) return "start";
  if (/end_transmission$/.test(own) || (BUS.test(whole) && /stop$/.test(own))) return "stop";
  if (!hasByte && /(?:^|_)(?:dc|mode)_(?:cmd|command|data)$/.test(own)) return "pin";
  const sender = kindOfSender(own, whole, hasByte);
  if (sender) return sender;
  if (/gpio|digital_(?:write|in_out|read)|pin_mode|(?:^|_)pin(?:_|$)/.test(whole)) return "pin";
  if (isPinName(name) && (!hasByte || /(?:res|rst|reset|cs|dc)_(?:init|switch_to_output)$/.test(whole))) return "pin";
  if (HARDWARE.test(whole) && (PREPARES.test(own) || /^(?:soft_?)?(?:i2c|spi|sm_?bus|spi_dev)$/.test(own)))
    return "setup";
  if (/^(?:open|close|ioctl)$/.test(whole)) return "setup";
  if (LOGS.test(whole) || COMPUTES.test(whole)) return "quiet";
  if (own === "init" && /^(?:super|\w+)\.__init__$/.test(name)) return "setup";
  if (!hasByte && /^(?:get|is|has)_/.test(own)) return "quiet";
  if (isStartName(name)) return undefined;
  if (SWITCHES.test(own)) return "power";
  return DRAWS.test(own) || /^(?!.*set_)(?:\w+_)?display$/.test(own) ? "drawing" : undefined;
}

/** For calls such as `OLED_WR_Byte(0xAE, OLED_CMD)`, where an argument gives the level of D/C#. */
export function kindOfFlag(name: string): "command" | "data" | undefined {
  const words = snakeCase(name);
  if (/(?:^|_)(?:cmd|command)(?:_mode|_reg)?$/.test(words)) return "command";
  return /(?:^|_)data?(?:_mode|_reg)?$/.test(words) ? "data" : undefined;
}

/** Whether a function or a table is named like start-up code. */
export function isStartName(name: string): boolean {
  return /(?<!de_?|un|def)init|begin|set_?up|start(?!_?(?:line|scroll|col|page))|config|boot/.test(
    snakeCase(lastPart(name)),
  );
}

/** An argument that says which display or bus is meant, such as `dev`, `&hi2c1` or `OLED_ADDRESS`. */
export function isHandleName(name: string): boolean {
  const words = snakeCase(name).replace("i2_c", "i2c");
  const handle =
    lastWord(`self this p obj ctx par fd io dev device handle hdl client port num bus inst instance h?i2c\\d? h?spi\\d?
    oled lcd disp display panel screen ssd\\d* sh\\d+ u8g2? u8x8 cfg config`);
  // The names of opcodes are in capitals, and may end in any word.
  if (/[a-z]/.test(name)) return handle.test(words) || (/addr(?:ess)?$/.test(words) && !/col|page|row|mem/.test(words));
  return /^(?:\w+_)?(?:i2c|iic|spi)\w*$|(?:^|(?:oled|slave|device|dev|\d)_)(?:write_)?addr(?:ess)?$/.test(words);
}

/** The displays' two I2C addresses, also as shifted to make room for the write bit. */
export const ADDRESSES = [0x3c, 0x3d, 0x78, 0x7a];

/** A microcontroller's register that sends what is written to it. */
export const isSendingRegister = (name: string): boolean =>
  /^(?:SPDR|TWDR|USIDR|SSP\d?BUF|\w*TXBUF|T?X?DR)$/.test(lastPart(name));

/** Whether a name is that of a bus or a pin, whose methods are not the display's. */
export const isBusOrPinName = (name: string): boolean =>
  HARDWARE.test(snakeCase(name).replace("i2_c", "i2c")) || isPinName(name);

/** What it does to assign to a name such as RES, PORTB or `settings.GPIO_Mode`. Undefined: it is a plain variable. */
export function kindOfVariable(name: string): Skipped | undefined {
  if (isPinName(name) || /^(?:PORT|DDR|TRIS|LAT|P\d)/.test(name)) return "pin";
  return isBusOrPinName(name) ? "setup" : undefined;
}

/** CircuitPython's drivers hand their table to a class that is not in their file. */
export const takesTable = (call: string, table: string): boolean =>
  /(?:__init__|Display)$/.test(call) && isStartName(table);
