import { type Row, commandTable } from "./command-table";
import type { Controller } from "./controller";
import { pagedRam, pagedResetValues, pagedTraits, solomonAddressing, solomonRows } from "./paged-family";

export const chargePumpRows: readonly Row[] = [
  ["8D", 1, "pump", "Charge pump"],
  ["AD", 1, "setting", "Current reference"],
];

export const ssd1306: Controller = {
  ...pagedTraits,
  ...solomonAddressing,
  id: "ssd1306",
  label: "SSD1306",
  ram: pagedRam({ width: 128, height: 64 }),
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 10_000_000,
  commands: commandTable([...solomonRows(128, { horizontal: 6, diagonal: 5 }), ...chargePumpRows]),
  // Stop Scrolling. After a lone 8D it leaves the pump running, which E3 would not.
  filler: 0x2e,
  pumpOff: [0x8d, 0x10],
  release: [[0x2e]],
  resetValues: [...pagedResetValues, [0xd5, 0x80], [0xdb, 0x20]],
};
