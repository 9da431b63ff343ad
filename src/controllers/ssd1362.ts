import { commandTable, rising, within } from "./command-table";
import type { Controller } from "./controller";
import { byteColumnRows, byteColumnTraits, greyRam } from "./grey-family";

const ram = greyRam({ width: 256, height: 64 }, 2);

export const ssd1362: Controller = {
  ...byteColumnTraits,
  id: "ssd1362",
  label: "SSD1362",
  ram,
  // The chip has 3-wire SPI too, but no NOP to fill the last byte with.
  interfaces: ["i2c", "spi", "8080", "6800"],
  maxSpiHz: 10_000_000,
  commands: commandTable([
    ...byteColumnRows(ram),
    ["23", 1, "setting", "Fade out and blink"],
    ["A3", 2, "scroll", "Vertical scroll area"],
    ["A8", 1, "rows", "Multiplex ratio", within(0x03, 0x3f)],
    ["AB", 1, "setting", "VDD regulator"],
    ["AD", 1, "setting", "Current reference"],
    ["B5", 1, "setting", "GPIO"],
    ["B6", 1, "setting", "Second pre-charge period"],
    ["B8", 15, "setting", "Grey table", rising(0xff)],
    ["B9", 0, "setting", "Default grey table", { register: 0xb8 }],
    ["BD", 1, "setting", "Pre-charge capacitor"],
    ["FD", 1, "lock", "Command lock"],
  ]),
  // It serves only as a filler, and the settings that follow one restore any other grey table.
  nop: 0xb9,
  nopAfterPixels: false,
  // Odd and even segments leave on opposite sides, so swapping the sides (80) swaps the pixels of a byte once more.
  remap: { verticalBit: 0x04, pixelSwap: (remap) => byteColumnTraits.remap.pixelSwap(remap) ^ (remap >> 7) },
  contrast: { opcode: 0x81, max: 0xff, atReset: 0x7f },
  release: [[0xfd, 0x12]],
  resetValues: [[0x23, 0x00], [0xa0, 0x40], [0xa1, 0x00], [0xa2, 0x00], [0xa8, 0x3f], [0xab, 0x01], [0xb9]],
};
