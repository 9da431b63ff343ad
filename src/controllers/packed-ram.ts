import type { Bitmap } from "../graphics/bitmap";
import { type Rect, intersection, whole } from "../graphics/geometry";
import { Changes } from "./changes";
import type { Controller } from "./controller";
import type { Window } from "./pointer";

/** Where a module's pixels lie in its chip's RAM. */
export interface RamPlacement {
  readonly controller: Controller;
  /** The RAM column, in pixels, of the first visible one. */
  readonly columnOffset: number;
  /** The same for rows; a whole number of pages on a 1-bit chip. */
  readonly rowOffset: number;
  /** What to XOR a pixel's RAM column with to find its nibble. */
  readonly pixelSwap: number;
  /** How many columns of RAM each pixel of the glass is wired to. */
  readonly segmentsPerPixel: 1 | 2;
}

function packFourColumns(pixels: DataView, at: number, width: number): number {
  return (
    (pixels.getInt32(at, true) & 0x01010101) |
    (pixels.getInt32(at + width, true) & 0x02020202) |
    (pixels.getInt32(at + 2 * width, true) & 0x04040404) |
    (pixels.getInt32(at + 3 * width, true) & 0x08080808) |
    (pixels.getInt32(at + 4 * width, true) & 0x10101010) |
    (pixels.getInt32(at + 5 * width, true) & 0x20202020) |
    (pixels.getInt32(at + 6 * width, true) & 0x40404040) |
    (pixels.getInt32(at + 7 * width, true) & 0x80808080)
  );
}

/** A bit for each byte of the word that is not 0, the lowest first. */
function nonZeroBytes(word: number): number {
  // The sum carries into a byte's top bit if any lower one is set, and the product gathers the four top bits.
  const tops = (((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  return Math.imul(tops, 0x00204081) >>> 28;
}

/** What the chip's RAM should hold, and which cells of that it has yet to be sent. */
export class PackedRam {
  readonly bytes: Uint8Array;
  readonly bytesPerRow: number;
  readonly changes: Changes;
  readonly everything: Window;
  private readonly placement: RamPlacement;
  private readonly words: DataView;
  private frame: { data: Uint8Array; words: DataView } | undefined;

  constructor(placement: RamPlacement) {
    const { width, height, cell, cellBytes } = placement.controller.ram;
    const [columns, rows] = [width / cell.width, height / cell.height];
    this.placement = placement;
    this.bytesPerRow = columns * cellBytes;
    this.bytes = new Uint8Array(rows * this.bytesPerRow);
    this.words = new DataView(this.bytes.buffer);
    this.changes = new Changes(columns, rows);
    this.everything = { left: 0, right: columns - 1, top: 0, bottom: rows - 1 };
  }

  /** The cells under a part of the glass. */
  cellsOf({ left, top, width, height }: Rect): Window {
    const { controller, columnOffset, rowOffset, segmentsPerPixel } = this.placement;
    const { cell } = controller.ram;
    return {
      left: Math.floor((columnOffset + left * segmentsPerPixel) / cell.width),
      right: Math.floor((columnOffset + (left + width) * segmentsPerPixel - 1) / cell.width),
      top: Math.floor((rowOffset + top) / cell.height),
      bottom: Math.floor((rowOffset + top + height - 1) / cell.height),
    };
  }

  pack(frame: Bitmap, area: Rect): void {
    const visible = intersection(area, whole(frame));
    const { format } = this.placement.controller;
    if (format.hasColor) this.packRgb565(frame, visible);
    else if (format.hasShades) this.packNibbles(frame, visible);
    else this.packPages(frame, visible);
  }

  /** A lit pixel is 255, so each row has its own bit ready, and four columns can be packed in one word. */
  private packPages({ data, width, height }: Bitmap, area: Rect): void {
    const { bytes, words, changes } = this;
    const { columnOffset, rowOffset } = this.placement;
    if (this.frame?.data !== data)
      this.frame = { data, words: new DataView(data.buffer, data.byteOffset, data.length) };
    const pixels = this.frame.words;
    const end = area.left + area.width;
    for (let y = area.top & ~7; y < area.top + area.height; y += 8) {
      const page = (y + rowOffset) >> 3;
      const to = page * this.bytesPerRow + columnOffset;
      const rows = Math.min(8, height - y);
      let x = area.left;
      for (; rows === 8 && x < end && x + 4 <= width; x += 4) {
        const packed = packFourColumns(pixels, y * width + x, width);
        const difference = packed ^ words.getInt32(to + x, true);
        if (difference === 0) continue;
        words.setInt32(to + x, packed, true);
        changes.markFour(columnOffset + x, page, nonZeroBytes(difference));
      }
      for (; x < end; x++) {
        let byte = 0;
        for (let bit = 0; bit < rows; bit++) byte |= data[(y + bit) * width + x] & (1 << bit);
        if (bytes[to + x] === byte) continue;
        bytes[to + x] = byte;
        changes.mark(columnOffset + x, page);
      }
    }
  }

  private packNibbles({ data, width }: Bitmap, area: Rect): void {
    const { bytes, changes } = this;
    const { controller, columnOffset, rowOffset, pixelSwap, segmentsPerPixel } = this.placement;
    const cellShift = Math.log2(controller.ram.cell.width);
    for (let segment = 0; segment < segmentsPerPixel; segment++) {
      const first = columnOffset + area.left * segmentsPerPixel + segment;
      const end = first + area.width * segmentsPerPixel;
      for (let y = area.top; y < area.top + area.height; y++) {
        const row = y + rowOffset;
        const to = row * this.bytesPerRow;
        for (let x = first, from = y * width + area.left; x < end; x += segmentsPerPixel, from++) {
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

  private packRgb565({ data, width, height }: Bitmap, area: Rect): void {
    const { words, changes } = this;
    const { columnOffset, rowOffset } = this.placement;
    const [green, blue] = [width * height, 2 * width * height];
    const [first, end] = [area.left + columnOffset, area.left + area.width + columnOffset];
    for (let y = area.top; y < area.top + area.height; y++) {
      const row = y + rowOffset;
      const to = row * this.bytesPerRow;
      for (let x = first, from = y * width + area.left; x < end; x++, from++) {
        const packed = ((data[from] >> 3) << 11) | ((data[green + from] >> 2) << 5) | (data[blue + from] >> 3);
        if (words.getUint16(to + 2 * x) === packed) continue;
        words.setUint16(to + 2 * x, packed);
        changes.mark(x, row);
      }
    }
  }
}
