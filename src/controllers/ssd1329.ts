import { commandTable, rising, within } from "./command-table";
import type { Controller } from "./controller";
import { byteColumnRows, byteColumnTraits, greyRam } from "./grey-family";

const ram = greyRam({ width: 128, height: 128 }, 2);

export const ssd1329: Controller = {
  ...byteColumnTraits,
  id: "ssd1329",
  label: "SSD1329",
  ram,
  interfaces: ["spi", "8080", "6800"],
  maxSpiHz: 4_000_000,
  commands: commandTable([
    ...byteColumnRows(ram),
    ["82", 1, "setting", "Second pre-charge speed"],
    ["90", 1, "setting", "Master icon control"],
    ["91", 1, "setting", "Icon current range"],
    ["92", 64, "setting", "Current of each icon", { dependent: true }],
    ["93", 1, "setting", "One icon on or off", { indexBits: 0x3f, dependent: true }],
    ["94", 1, "setting", "All icons on or off"],
    ["95", 1, "setting", "Icon blinking cycle"],
    ["96", 1, "setting", "Icon duty", { dependent: true }],
    ["B2", 1, "setting", "Frame frequency", within(0x14, 0x4e)],
    ["B7", 0, "setting", "Default grey table", { register: 0xb8 }],
    ["B8", 15, "setting", "Grey table", rising(0x3f)],
    ["BB", 1, "setting", "Second pre-charge period"],
    ["E3", 0, "inert", "No operation"],
    ["FD", 1, "lock", "Command lock"],
  ]),
  nop: 0xe3,
  nopAfterPixels: true,
  contrast: { opcode: 0x81, max: 0xff, atReset: 0x80 },
  release: [[0xfd, 0x12]],
  resetValues: [
    [0x90, 0x00],
    [0x91, 0xff],
    [0x94, 0x00],
    [0x95, 0x13],
    [0xa0, 0x00],
    [0xa1, 0x00],
    [0xa2, 0x00],
    [0xa8, 0x7f],
    [0xb1, 0x53],
    [0xb2, 0x23],
    [0xb3, 0x00],
    [0xb7],
    [0xbb, 0x07],
    [0xbc, 0x0f],
    [0xbe, 0x1f],
  ],
};
