import { commandTable, rising } from "./command-table";
import type { Controller } from "./controller";
import { byteColumnRows, byteColumnTraits, greyRam } from "./grey-family";

const ram = greyRam({ width: 128, height: 128 }, 2);

export const ssd1327: Controller = {
  ...byteColumnTraits,
  id: "ssd1327",
  label: "SSD1327",
  ram,
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 6_250_000,
  commands: commandTable([
    ...byteColumnRows(ram),
    ["26-27", 7, "scroll", "Set up horizontal scroll"],
    ["2E", 0, "inert", "Stop scrolling"],
    ["2F", 0, "scroll", "Start scrolling"],
    ["AB", 1, "setting", "VDD regulator"],
    ["B2 BB", 0, "inert", "No operation"],
    ["B5", 1, "setting", "GPIO"],
    ["B6", 1, "setting", "Second pre-charge period"],
    ["B8", 15, "setting", "Grey table", rising(0x3f)],
    ["B9", 0, "setting", "Default grey table", { register: 0xb8 }],
    ["D5", 1, "setting", "Second pre-charge and VSL"],
    ["FD", 1, "lock", "Command lock"],
  ]),
  // After a lone AB it leaves the VDD regulator on, which the other NOP, B2, would not.
  nop: 0xbb,
  nopAfterPixels: false,
  contrast: { opcode: 0x81, max: 0xff, atReset: 0x7f },
  release: [[0xfd, 0x12], [0x2e]],
  resetValues: [[0xa0, 0x00], [0xa1, 0x00], [0xa2, 0x00], [0xa8, 0x7f], [0xab, 0x01], [0xb9]],
};
