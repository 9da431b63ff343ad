import { type Row, commandTable } from "./command-table";
import type { Controller } from "./controller";
import { pagedRam, pagedResetValues, pagedTraits, solomonAddressing, solomonRows } from "./paged-family";

/** Early datasheets of the SSD1306 lack all but the pump, so it is sent no reset values for the others. */
export const ssd1306Rows: readonly Row[] = [
  ["23", 1, "setting", "Fade out and blink"],
  ["8D", 1, "pump", "Charge pump"],
  ["AD", 1, "setting", "Current reference"],
  ["D6", 1, "setting", "Zoom in"],
];

export const ssd1306: Controller = {
  ...pagedTraits,
  ...solomonAddressing,
  id: "ssd1306",
  label: "SSD1306",
  ram: pagedRam({ width: 128, height: 64 }),
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 10_000_000,
  commands: commandTable([...solomonRows(128, { horizontal: 6, diagonal: 5 }), ...ssd1306Rows]),
  // Stop Scrolling. After a lone 8D it leaves the pump running, which E3 would not.
  filler: 0x2e,
  pumpOff: [0x8d, 0x10],
  release: [[0x2e]],
  resetValues: [...pagedResetValues, [0xd5, 0x80], [0xdb, 0x20]],
};
