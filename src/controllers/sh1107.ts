import { commandTable, within } from "./command-table";
import type { Controller } from "./controller";
import { pagedRam, pagedRows, pagedTraits, readModifyWriteRows } from "./paged-family";

export const sh1107: Controller = {
  ...pagedTraits,
  id: "sh1107",
  label: "SH1107",
  ram: pagedRam({ width: 128, height: 128 }),
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 4_000_000,
  commands: commandTable([
    ...pagedRows,
    ...readModifyWriteRows,
    ["20-21", 0, "addressing", "Addressing mode"],
    ["A8", 1, "rows", "Multiplex ratio", within(0x00, 0x7f)],
    ["AD", 1, "setting", "DC-DC converter", { onlyWhileOff: true }],
    ["B0-BF", 0, "pointer", "Page"],
    ["DC", 1, "rows", "Start line"],
  ]),
  page: { enter: [0x20] },
  contrast: { ...pagedTraits.contrast, atReset: 0x80 },
  scansColumns: true,
  release: [[0xee]],
  resetValues: [[0xa0], [0xa8, 0x7f], [0xc0], [0xd3, 0x00], [0xd5, 0x50], [0xd9, 0x22], [0xdb, 0x35], [0xdc, 0x00]],
};
