import { GREY } from "../graphics/pixel-format";
import { commandTable, rising, startAndEnd, within } from "./command-table";
import type { Controller } from "./controller";
import { greyRam, greyRows } from "./grey-family";

const ram = greyRam({ width: 480, height: 128 }, 4);

export const ssd1322: Controller = {
  id: "ssd1322",
  label: "SSD1322",
  format: GREY,
  ram,
  interfaces: ["spi", "spi3", "8080", "6800"],
  maxSpiHz: 10_000_000,
  commands: commandTable([
    ...greyRows(ram),
    ["00", 0, "inert", "Enable the grey table"],
    ["5C", 0, "pointer", "Write RAM"],
    ["5D", 0, "pointer", "Read RAM"],
    ["A0", 2, "layout", "Remap and dual COM"],
    ["A4", 0, "mode", "All pixels off"],
    ["A6", 0, "mode", "Show RAM"],
    ["A8", 2, "setting", "Partial display", startAndEnd(0x7f)],
    ["A9", 0, "setting", "Leave partial display", { register: 0xa8 }],
    ["AB", 1, "setting", "VDD regulator"],
    ["B4", 2, "setting", "Display enhancement A"],
    ["B5", 1, "setting", "GPIO"],
    ["B6", 1, "setting", "Second pre-charge period"],
    ["B8", 15, "setting", "Grey table", { ...rising(0xb4), followedBy: 0x00 }],
    ["B9", 0, "setting", "Default grey table", { register: 0xb8 }],
    ["BB", 1, "setting", "Pre-charge voltage"],
    ["C1", 1, "contrast", "Contrast"],
    ["C7", 1, "setting", "Master current"],
    ["CA", 1, "rows", "Multiplex ratio", within(0x0f, 0x7f)],
    ["D1", 2, "setting", "Display enhancement B"],
    ["FD", 1, "lock", "Command lock"],
  ]),
  parametersAreData: true,
  // The chip has no NOP, but Write RAM with no data after it does nothing.
  nop: 0x5c,
  nopAfterPixels: false,
  window: { columns: 0x15, rows: 0x75, write: 0x5c },
  // Without nibble remap (04), the four pixels of a column come in reverse.
  remap: { verticalBit: 0x01, pixelSwap: (remap) => (remap & 0x04 ? 0 : 3) },
  contrast: { opcode: 0xc1, max: 0xff, atReset: 0x7f },
  night: [[0xc7, 0x00]],
  modes: { normal: [0xa6], invert: [0xa7], "all-on": [0xa5], "all-off": [0xa4] },
  multiplex: 0xca,
  release: [[0xfd, 0x12]],
  resetValues: [
    [0xa0, 0x00, 0x01],
    [0xa1, 0x00],
    [0xa2, 0x00],
    [0xa9],
    [0xab, 0x01],
    [0xb1, 0x74],
    [0xb3, 0x50],
    [0xb4, 0xa2, 0xb5],
    [0xb5, 0x0a],
    [0xb6, 0x08],
    [0xb9],
    [0xbb, 0x17],
    [0xbe, 0x04],
    [0xc7, 0x0f],
    [0xca, 0x7f],
    [0xd1, 0xa2, 0x20],
  ],
};
