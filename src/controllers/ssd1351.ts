import { colorContrast, colorRam, colorRows, colorTraits } from "./color-family";
import { commandTable, rising, within } from "./command-table";
import type { Controller } from "./controller";

const ram = colorRam({ width: 128, height: 128 });

export const ssd1351: Controller = {
  ...colorTraits,
  id: "ssd1351",
  label: "SSD1351",
  ram,
  interfaces: ["spi", "spi3", "8080", "6800"],
  maxSpiHz: 20_000_000,
  usualSpiHz: 8_000_000,
  commands: commandTable([
    ...colorRows(ram),
    ["5C", 0, "pointer", "Write RAM"],
    ["5D", 0, "pointer", "Read RAM"],
    ["96", 5, "scroll", "Set up horizontal scroll"],
    ["9E", 0, "inert", "Stop scrolling"],
    ["9F", 0, "scroll", "Start scrolling"],
    ["A4", 0, "mode", "All pixels off"],
    ["A6", 0, "mode", "Show RAM"],
    // Its top bits would widen the parallel bus beyond our eight lines.
    ["AB", 1, "setting", "VDD regulator", { parameterBits: 0x01 }],
    ["AD B0 D1 E3", 0, "inert", "No operation"],
    ["B2", 3, "setting", "Display enhancement"],
    ["B4", 3, "setting", "Segment low voltage"],
    ["B5", 1, "setting", "GPIO"],
    ["B6", 1, "setting", "Second pre-charge period"],
    ["B8", 63, "setting", "Grey table", rising(0xb4)],
    ["C1", 3, "contrast", "Contrast of colours A, B and C"],
    ["C7", 1, "setting", "Master current"],
    ["CA", 1, "rows", "Multiplex ratio", within(0x0f, 0x7f)],
  ]),
  parametersAreData: true,
  window: { columns: 0x15, rows: 0x75, write: 0x5c },
  contrast: { ...colorContrast, opcode: 0xc1, atReset: 0x8a, balance: [[0xc1, 0x8a, 0x51, 0x8a]] },
  night: [[0xc7, 0x00]],
  modes: { normal: [0xa6], invert: [0xa7], "all-on": [0xa5], "all-off": [0xa4] },
  multiplex: 0xca,
  // Until FD B1, the chip ignores the contrast and five other settings.
  release: [[0xfd, 0x12], [0xfd, 0xb1], [0x9e]],
  resetValues: [
    [0xa0, 0x20],
    [0xa1, 0x00],
    [0xa2, 0x60],
    [0xab, 0x01],
    [0xb1, 0x82],
    [0xb2, 0x00, 0x00, 0x00],
    [0xb3, 0xd1],
    [0xb4, 0xa0, 0xb5, 0x55],
    [0xb5, 0x0a],
    [0xb6, 0x08],
    [0xb9],
    [0xbb, 0x17],
    [0xbe, 0x05],
    [0xc7, 0x0f],
    [0xca, 0x7f],
  ],
};
