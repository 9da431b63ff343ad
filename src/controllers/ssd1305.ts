import { commandTable, within } from "./command-table";
import type { Controller } from "./controller";
import {
  pagedRam,
  pagedResetValues,
  pagedTraits,
  readModifyWriteRows,
  solomonAddressing,
  solomonRows,
} from "./paged-family";

export const ssd1305: Controller = {
  ...pagedTraits,
  ...solomonAddressing,
  id: "ssd1305",
  label: "SSD1305",
  ram: pagedRam({ width: 132, height: 64 }),
  interfaces: ["i2c", "spi", "8080", "6800"],
  maxSpiHz: 4_000_000,
  commands: commandTable([
    ...solomonRows(132, { horizontal: 4, diagonal: 5 }),
    ...readModifyWriteRows,
    ["82", 1, "setting", "Brightness of the colour banks", { dependent: true }],
    ["91", 4, "setting", "Pulse widths", within(0x1f, 0x3f)],
    ["92", 4, "setting", "Colours of banks 1 to 16", { dependent: true }],
    ["93", 4, "setting", "Colours of banks 17 to 32", { dependent: true }],
    ["AB", 3, "setting", "Dim mode settings", { dependent: true }],
    ["AC", 0, "dim", "Display on, dimmed"],
    ["AD", 1, "setting", "Master configuration"],
    ["D8", 1, "setting", "Area colour and low power"],
  ]),
  contrast: { ...pagedTraits.contrast, atReset: 0x80 },
  // Stop Scrolling. As a parameter it lies inside RAM and selects the external VCC, and E3 does neither.
  filler: 0x2e,
  release: [[0x2e], [0xee]],
  resetValues: [...pagedResetValues, [0xad, 0x8e], [0xd5, 0x70], [0xd8, 0x00], [0xdb, 0x34]],
};
