import type { Controller } from "../../../controllers/controller";
import { controllers } from "../../../controllers/controllers";
import { CHIP, lastPart, snakeCase } from "./words";

/**
 * What the usual libraries call a command, without underscores and prefixes; its name in the controllers' tables; and
 * which of that row's opcodes is meant, if not the first.
 */
const USUAL_NAMES: readonly (readonly [pattern: string, command: string, which?: number])[] = [
  ["DISP(LAY)?(OFF|SLEEP)?", "Display off"],
  ["DISP(LAY)?(ON|WAKE)", "Display on"],
  ["(DISP(LAY)?)?(CLOCK|CLK)DIV(IDE)?(RATIO)?|DCLK", "Clock divider and oscillator"],
  ["(MULTIPLEX|MUX)(RATIO)?", "Multiplex ratio"],
  ["DISP(LAY)?OFFSET", "Row offset"],
  ["(DISP(LAY)?)?STARTLINE", "Start line"],
  ["CHARGEPUMP(SETTING)?", "Charge pump"],
  ["MEM(ORY)?(MODE|ADDR(ESS(ING)?)?(MODE)?)", "Addressing mode"],
  ["SEG(MENT)?REMAP0?", "Segment remap"],
  ["SEG(MENT)?REMAP(1|127)", "Segment remap", 1],
  ["(SEG)?REMAP", "Remap"],
  ["REMAP", "Remap and dual COM"],
  ["COMSCAN(DIR(ECTION)?)?INC|COMOUTDIR", "Row scan direction"],
  ["COMSCAN(DIR(ECTION)?)?DEC", "Row scan direction", 1],
  ["COMPINS?(CFG|CONFIG|MAP|HWCONF)?", "COM pin layout"],
  ["CONTRAST(CONTROL)?", "Contrast"],
  ["PRECHARGE(PERIOD)?", "Pre-charge period"],
  ["VCOMH?(DETECT|DESEL|DESELECT)?(LEVEL)?", "VCOMH level"],
  ["(DISPLAYALLON|ENTIREDISPLAY)RESUME|ENTIREON|DISPLAYRAM", "Show RAM"],
  ["DISPLAYALLON", "All pixels on"],
  ["DISPLAYALLOFF", "All pixels off"],
  ["NORMALDISPLAY|DISPLAYNORMAL|NORMINV", "Not inverse"],
  ["NORMALDISPLAY|DISPLAYNORMAL", "Show RAM"],
  ["INVERT(ED)?DISPLAY|DISPLAYINVERTED", "Inverse"],
  ["DEACTIV(AT)?ESCROLL", "Stop scrolling"],
  ["LOW(ER)?COLUMN", "Column, low nibble"],
  ["HIGH(ER)?COLUMN", "Column, high nibble"],
  ["STARTPAGE|PAGESTART", "Page"],
  ["COL(UMN)?(ADDR(ESS)?|RANGE)", "Column window"],
  ["PAGE(ADDR(ESS)?|RANGE)", "Page window"],
  ["ROWADDR(ESS)?", "Row window"],
  ["DCDC", "DC-DC converter"],
  ["IREF(SELECT)?", "Current reference"],
  ["MASTERCONFIG", "Master configuration"],
  ["PHASELEN(GTH)?", "Phase length"],
  ["(COMMAND|CMD)LOCK", "Command lock"],
  ["NOP", "No operation"],
];

const PATTERNS = USUAL_NAMES.map(([pattern, ...rest]) => [new RegExp(`^(?:${pattern})$`), ...rest] as const);

/** Code for one chip often keeps these of another, where they have one meaning only. */
const BORROWED = ["Charge pump", "Addressing mode", "Stop scrolling"];

function opcodesOf({ commands }: Controller, command: string): number[] {
  return [...commands].filter(([, { name }]) => name === command).map(([opcode]) => opcode);
}

/** The opcode that a constant such as SSD1306_DISPLAYOFF has in the libraries that use that name. */
export function usualOpcode(name: string, controller: Controller): number | undefined {
  const own = lastPart(name);
  const words = snakeCase(own);
  // A variable in lower case, or a lone word such as CONTRAST, is a parameter.
  if (
    /[a-z]/.test(own) ||
    /^(?:(?:oled|lcd)_)?(?:contrast|multiplex|mux|precharge|vcomh?|remap|disp(?:lay)?)$/.test(words)
  ) {
    return undefined;
  }
  const bare = words.replace(CHIP, "").replace(/^(?:_|oled_|lcd_|cmd_|set)+|_cmd$|_/g, "");
  const chip = controllers.find(({ id }) => words.includes(id)) ?? controller;
  for (const [pattern, command, which = 0] of PATTERNS) {
    if (!pattern.test(bare.toUpperCase())) continue;
    const owners = BORROWED.includes(command) ? [chip, ...controllers] : [chip];
    const opcode = owners.map((owner) => opcodesOf(owner, command).at(which)).find((found) => found !== undefined);
    if (opcode !== undefined) return opcode;
  }
  return undefined;
}

/** I2C's control byte under its usual names. */
export function usualControlByte(name: string): number | undefined {
  const words = snakeCase(name);
  if (/(?:cmd|command)_stream$/.test(words)) return 0x00;
  if (/(?:cmd|command)_single$/.test(words)) return 0x80;
  return /data_stream$/.test(words) ? 0x40 : undefined;
}
