import type { Size } from "../graphics/geometry";
import { MONO } from "../graphics/pixel-format";
import { type Command, type Row, startAndEnd, within } from "./command-table";
import type { Controller, Ram } from "./controller";

// What the 1-bit chips share. A byte of RAM is one column of a page:
//
//            column 0  1  2 ...
//   page 0   bit 0     .  .        row 0
//            ...
//            bit 7     .  .        row 7
//   page 1   bit 0     .  .        row 8

export function pagedRam(size: Size): Ram {
  return { ...size, cell: { width: 1, height: 8 }, cellBytes: 1 };
}

export const pagedRows: readonly Row[] = [
  ["00-0F", 0, "pointer", "Column, low nibble"],
  ["10-1F", 0, "pointer", "Column, high nibble"],
  ["81", 1, "contrast", "Contrast"],
  ["A0-A1", 0, "layout", "Segment remap"],
  ["A4", 0, "mode", "Show RAM"],
  ["A5", 0, "mode", "All pixels on"],
  ["A6", 0, "mode", "Not inverse"],
  ["A7", 0, "mode", "Inverse"],
  ["A8", 1, "rows", "Multiplex ratio", within(0x0f, 0x3f)],
  ["AE", 0, "off", "Display off"],
  ["AF", 0, "on", "Display on"],
  ["B0-B7", 0, "pointer", "Page"],
  ["C0 C8", 0, "rows", "Row scan direction"],
  ["D3", 1, "rows", "Row offset"],
  ["D5", 1, "setting", "Clock divider and oscillator"],
  ["D9", 1, "setting", "Pre-charge period"],
  ["DB", 1, "setting", "VCOMH level"],
  ["E3", 0, "inert", "No operation"],
];

/** For the chips with 64 rows. */
export const rowWiringRows: readonly Row[] = [
  ["40-7F", 0, "rows", "Start line"],
  ["DA", 1, "rows", "COM pin layout"],
];

export const readModifyWriteRows: readonly Row[] = [
  ["E0", 0, "pointer", "Enter read-modify-write"],
  ["EE", 0, "pointer", "Leave read-modify-write"],
];

/** Solomon's chips add windows and a scroll engine, whose set-up differs in length from chip to chip. */
export function solomonRows(columns: number, scrollParameters: { horizontal: number; diagonal: number }): Row[] {
  return [
    ...pagedRows,
    ...rowWiringRows,
    ["20", 1, "addressing", "Addressing mode"],
    ["21", 2, "pointer", "Column window", startAndEnd(columns - 1)],
    ["22", 2, "pointer", "Page window"],
    ["26-27", scrollParameters.horizontal, "scroll", "Set up horizontal scroll"],
    ["29-2A", scrollParameters.diagonal, "scroll", "Set up diagonal scroll"],
    ["2E", 0, "inert", "Stop scrolling"],
    ["2F", 0, "scroll", "Start scrolling"],
    ["A3", 2, "scroll", "Vertical scroll area"],
  ];
}

export const pagedTraits = {
  format: MONO,
  parametersAreData: false,
  nop: 0xe3,
  nopAfterPixels: false,
  contrast: { opcode: 0x81, max: 0xff, atReset: 0x7f },
  // The shortest pre-charge. A lower VCOMH would dim further, but has blanked SH1106s and some SSD1306s.
  night: [[0xd9, 0x11]],
  // A4/A5 and A6/A7 are two independent switches.
  modes: { normal: [0xa4, 0xa6], invert: [0xa4, 0xa7], "all-on": [0xa5, 0xa6] },
  multiplex: 0xa8,
} satisfies Partial<Controller>;

export const solomonAddressing = {
  window: { columns: 0x21, rows: 0x22, enter: [0x20, 0x00] },
  page: { enter: [0x20, 0x02] },
} satisfies Partial<Controller>;

/** For the chips with 64 rows. */
export const pagedResetValues: readonly Command[] = [
  [0x40],
  [0xa0],
  [0xa8, 0x3f],
  [0xc0],
  [0xd3, 0x00],
  [0xd9, 0x22],
  [0xda, 0x12],
];
