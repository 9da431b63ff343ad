import { commandTable, within } from "./command-table";
import type { Controller } from "./controller";
import { byteColumnRows, byteColumnTraits, greyRam } from "./grey-family";

const ram = greyRam({ width: 128, height: 80 }, 2);

export const ssd1325: Controller = {
  ...byteColumnTraits,
  id: "ssd1325",
  label: "SSD1325",
  ram,
  interfaces: ["spi", "8080", "6800"],
  maxSpiHz: 4_000_000,
  commands: commandTable([
    ...byteColumnRows(ram),
    ["23", 1, "setting", "Graphic acceleration options", { dependent: true }],
    ["24", 5, "pointer", "Draw a rectangle"],
    ["25", 6, "pointer", "Copy"],
    ["26", 3, "scroll", "Set up horizontal scroll"],
    ["2E", 0, "inert", "Stop scrolling"],
    ["2F", 0, "scroll", "Start scrolling"],
    ["81", 1, "contrast", "Contrast", within(0x00, 0x7f)],
    ["84-86", 0, "setting", "Current range"],
    ["AD", 1, "setting", "Master configuration"],
    ["B0", 1, "setting", "Pre-charge compensation"],
    ["B2", 1, "setting", "Row period"],
    ["B4", 1, "setting", "Pre-charge compensation level"],
    ["B8", 8, "setting", "Grey table"],
    ["BF", 1, "setting", "Segment low voltage"],
    ["E3", 0, "inert", "No operation"],
  ]),
  nop: 0xe3,
  // Its datasheet does not ask for this, but panels have been seen to lose the last byte without it.
  nopAfterPixels: true,
  contrast: { opcode: 0x81, max: 0x7f, atReset: 0x40 },
  night: [[0x84]],
  release: [[0x2e]],
  resetValues: [
    [0xa0, 0x00],
    [0xa1, 0x00],
    [0xa2, 0x00],
    [0xa8, 0x4f],
  ],
};
