import { GREY } from "../graphics/pixel-format";
import { commandTable, within } from "./command-table";
import type { Controller } from "./controller";
import { greyRam } from "./grey-family";
import { pagedRows, pagedTraits, readModifyWriteRows } from "./paged-family";

/** It has the commands of the 1-bit chips and the RAM of the grey ones, so each of its pages is one row. */
export const sh1122: Controller = {
  ...pagedTraits,
  id: "sh1122",
  label: "SH1122",
  format: GREY,
  ram: greyRam({ width: 256, height: 64 }, 2),
  interfaces: ["i2c", "spi", "spi3", "8080", "6800"],
  maxSpiHz: 4_000_000,
  commands: commandTable([
    ...pagedRows.filter(([, , role]) => role !== "pointer"),
    ...readModifyWriteRows,
    ["00-0F", 0, "pointer", "Column, low nibble"],
    ["10-17", 0, "pointer", "Column, high bits"],
    ["30-3F", 0, "setting", "Discharge level"],
    ["40-7F", 0, "rows", "Start line"],
    ["A8", 1, "rows", "Multiplex ratio", within(0x00, 0x3f)],
    ["AD", 1, "setting", "DC-DC converter", { onlyWhileOff: true }],
    ["B0", 1, "pointer", "Row"],
    ["DC", 1, "setting", "Pre-charge voltage"],
  ]),
  page: { isNumberedApart: true },
  contrast: { ...pagedTraits.contrast, atReset: 0x80 },
  release: [[0xee]],
  resetValues: [
    [0x30],
    [0x40],
    [0xa0],
    [0xa8, 0x3f],
    [0xc0],
    [0xd3, 0x00],
    [0xd5, 0x50],
    [0xd9, 0x22],
    [0xdb, 0x35],
    [0xdc, 0x35],
  ],
};
