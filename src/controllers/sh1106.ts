import { commandTable, within } from "./command-table";
import type { Controller } from "./controller";
import { pagedRam, pagedResetValues, pagedRows, pagedTraits, readModifyWriteRows, rowWiringRows } from "./paged-family";

export const sh1106: Controller = {
  ...pagedTraits,
  id: "sh1106",
  label: "SH1106",
  ram: pagedRam({ width: 132, height: 64 }),
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 4_000_000,
  commands: commandTable([
    ...pagedRows,
    ...rowWiringRows,
    ...readModifyWriteRows,
    ["30-33", 0, "setting", "Pump voltage"],
    ["A8", 1, "rows", "Multiplex ratio", within(0x00, 0x3f)],
    ["AD", 1, "setting", "DC-DC converter", { onlyWhileOff: true }],
  ]),
  page: {},
  contrast: { ...pagedTraits.contrast, atReset: 0x80 },
  release: [[0xee]],
  // The pump voltage after a reset differs between revisions.
  resetValues: [...pagedResetValues, [0xad, 0x8b], [0xd5, 0x50], [0xdb, 0x35]],
};
