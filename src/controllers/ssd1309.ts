import { commandTable } from "./command-table";
import type { Controller } from "./controller";
import { pagedRam, pagedResetValues, pagedTraits, solomonAddressing, solomonRows } from "./paged-family";

export const ssd1309: Controller = {
  ...pagedTraits,
  ...solomonAddressing,
  id: "ssd1309",
  label: "SSD1309",
  ram: pagedRam({ width: 128, height: 64 }),
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 10_000_000,
  commands: commandTable([
    ...solomonRows(128, { horizontal: 7, diagonal: 7 }),
    ["2C-2D", 7, "scroll", "Scroll by one column"],
    ["DC", 1, "setting", "GPIO"],
    ["FD", 1, "lock", "Command lock"],
  ]),
  release: [[0xfd, 0x12], [0x2e]],
  resetValues: [...pagedResetValues, [0xd5, 0x70], [0xdb, 0x34]],
};
