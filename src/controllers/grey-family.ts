import type { Size } from "../graphics/geometry";
import { GREY } from "../graphics/pixel-format";
import { type Row, startAndEnd, within } from "./command-table";
import type { Controller, Ram } from "./controller";

// What the 4-bit chips share. A byte of RAM is two neighbouring pixels of one row, and the remap
// command says which of them is in the high nibble.

export function greyRam(size: Size, pixelsPerColumn: number): Ram {
  return { ...size, cell: { width: pixelsPerColumn, height: 1 }, cellBytes: pixelsPerColumn / 2 };
}

export function greyRows({ width, height, cell }: Ram): Row[] {
  const lastColumn = width / cell.width - 1;
  const parameterBits = lastColumn > 0x3f ? 0x7f : 0x3f;
  return [
    ["15", 2, "addressing", "Column window", { ...startAndEnd(lastColumn), parameterBits }],
    ["75", 2, "addressing", "Row window", startAndEnd(height - 1)],
    ["A1", 1, "rows", "Start line"],
    ["A2", 1, "rows", "Row offset"],
    ["A5", 0, "mode", "All pixels on"],
    ["A7", 0, "mode", "Inverse"],
    ["AE", 0, "off", "Display off"],
    ["AF", 0, "on", "Display on"],
    ["B1", 1, "setting", "Phase length"],
    ["B3", 1, "setting", "Clock divider and oscillator"],
    ["BE", 1, "setting", "VCOMH level"],
  ];
}

/** For the chips whose column address is one byte: all but the SSD1322. */
export function byteColumnRows(ram: Ram): Row[] {
  return [
    ...greyRows(ram),
    ["81", 1, "contrast", "Contrast"],
    ["A0", 1, "layout", "Remap"],
    ["A4", 0, "mode", "Show RAM"],
    ["A6", 0, "mode", "All pixels off"],
    ["A8", 1, "rows", "Multiplex ratio", within(0x0f, ram.height - 1)],
    ["BC", 1, "setting", "Pre-charge voltage"],
  ];
}

export const byteColumnTraits = {
  format: GREY,
  parametersAreData: false,
  window: { columns: 0x15, rows: 0x75 },
  // Column remap (01) and nibble remap (02) each swap the two pixels of a byte.
  remap: { verticalBit: 0x04, pixelSwap: (remap) => ((remap ^ (remap >> 1)) & 1 ? 0 : 1) },
  modes: { normal: [0xa4], invert: [0xa7], "all-on": [0xa5], "all-off": [0xa6] },
  multiplex: 0xa8,
} satisfies Partial<Controller>;
