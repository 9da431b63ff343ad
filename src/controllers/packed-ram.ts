import type { Bitmap } from "../graphics/bitmap";
import { type Rect, intersection, whole } from "../graphics/geometry";
import { Changes } from "./changes";
import type { Controller } from "./controller";
import type { Window } from "./pointer";

/** Where a module's pixels lie in its chip's RAM. */
export interface Placement {
  readonly controller: Controller;
  /** The RAM column, in pixels, of the first visible one. */
  readonly columnOffset: number;
  /** The same for rows; a whole number of pages on a 1-bit chip. */
  readonly rowOffset: number;
  /** What to XOR a pixel's RAM column with to find its nibble. */
  readonly pixelSwap: number;
}

/** What the chip's RAM should hold, and which cells of that it has yet to be sent. */
export class PackedRam {
  readonly bytes: Uint8Array;
  readonly bytesPerRow: number;
  readonly changes: Changes;
  readonly everything: Window;
  private readonly placement: Placement;

  constructor(placement: Placement) {
    const { width, height, cell, cellBytes } = placement.controller.ram;
    const [columns, rows] = [width / cell.width, height / cell.height];
    this.placement = placement;
    this.bytesPerRow = columns * cellBytes;
    this.bytes = new Uint8Array(rows * this.bytesPerRow);
    this.changes = new Changes(columns, rows);
    this.everything = { left: 0, right: columns - 1, top: 0, bottom: rows - 1 };
  }

  /** The cells under a part of the glass. */
  cellsOf({ left, top, width, height }: Rect): Window {
    const { controller, columnOffset, rowOffset } = this.placement;
    const { cell } = controller.ram;
    return {
      left: Math.floor((columnOffset + left) / cell.width),
      right: Math.floor((columnOffset + left + width - 1) / cell.width),
      top: Math.floor((rowOffset + top) / cell.height),
      bottom: Math.floor((rowOffset + top + height - 1) / cell.height),
    };
  }

  pack(frame: Bitmap, area: Rect): void {
    const visible = intersection(area, whole(frame));
    if (this.placement.controller.levels === 2) this.packPages(frame, visible);
    else this.packNibbles(frame, visible);
  }

  private packPages({ data, width, height }: Bitmap, area: Rect): void {
    const { bytes, changes } = this;
    const { columnOffset, rowOffset } = this.placement;
    const [first, end] = [area.left + columnOffset, area.left + area.width + columnOffset];
    for (let y = area.top & ~7; y < area.top + area.height; y += 8) {
      const page = (y + rowOffset) >> 3;
      const to = page * this.bytesPerRow;
      const rows = Math.min(8, height - y);
      for (let column = first, from = y * width + area.left; column < end; column++, from++) {
        // A lit pixel is 255, so each row has its own bit ready.
        let byte = 0;
        if (rows === 8) {
          byte =
            (data[from] & 1) | (data[from + width] & 2) | (data[from + 2 * width] & 4) | (data[from + 3 * width] & 8);
          byte |= (data[from + 4 * width] & 16) | (data[from + 5 * width] & 32);
          byte |= (data[from + 6 * width] & 64) | (data[from + 7 * width] & 128);
        } else {
          for (let bit = 0; bit < rows; bit++) byte |= data[from + bit * width] & (1 << bit);
        }
        if (bytes[to + column] === byte) continue;
        bytes[to + column] = byte;
        changes.mark(column, page);
      }
    }
  }

  private packNibbles({ data, width }: Bitmap, area: Rect): void {
    const { bytes, changes } = this;
    const { controller, columnOffset, rowOffset, pixelSwap } = this.placement;
    const cellShift = Math.log2(controller.ram.cell.width);
    const [first, end] = [area.left + columnOffset, area.left + area.width + columnOffset];
    for (let y = area.top; y < area.top + area.height; y++) {
      const row = y + rowOffset;
      const to = row * this.bytesPerRow;
      for (let x = first, from = y * width + area.left; x < end; x++, from++) {
        // A level is a multiple of 17, so it stands in both nibbles of its pixel.
        const nibble = x ^ pixelSwap;
        const at = to + (nibble >> 1);
        const difference = (bytes[at] ^ data[from]) & (0xf0 >> ((nibble & 1) << 2));
        if (difference === 0) continue;
        bytes[at] ^= difference;
        changes.mark(x >> cellShift, row);
      }
    }
  }
}
