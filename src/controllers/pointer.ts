import type { Command } from "./command-table";
import type { Controller, Ram, WindowAddressing } from "./controller";

/** Cells of RAM, by column and row address, both ends included. */
export interface Window {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export type AddressingMode = "window" | "page";

/** Takes the bytes of a write, to send them or to price them. */
export interface Sink {
  opcode(byte: number): void;
  parameter(byte: number): void;
  pixels(window: Window): void;
}

const UNKNOWN = -1;
const NO_WINDOW: Window = { left: UNKNOWN, right: UNKNOWN, top: UNKNOWN, bottom: UNKNOWN };

export function writeCommand(sink: Sink, command: Command): void {
  sink.opcode(command[0]);
  for (let at = 1; at < command.length; at++) sink.parameter(command[at]);
}

/**
 * The high nibble of the column after a write in page mode. The datasheets leave open whether a lone low nibble
 * joins the high one that was last sent or the one that the pointer has reached, so it counts as known only when
 * the two agree.
 */
export function highNibbleAfter(left: number, right: number, ram: Ram): number {
  return left >> 4 === (right + 1) >> 4 && right + 1 < ram.width / ram.cell.width ? left >> 4 : UNKNOWN;
}

/** What is known of the chip's address registers. It writes only the commands that change them. */
export class Pointer {
  mode: AddressingMode | undefined;
  /** Every write fills its window, so the pointer is always back at the start of this one. */
  window = NO_WINDOW;
  private page = UNKNOWN;
  private highNibble = UNKNOWN;
  private readonly controller: Controller;

  constructor(controller: Controller) {
    this.controller = controller;
  }

  copy(): Pointer {
    const copy = new Pointer(this.controller);
    copy.mode = this.mode;
    copy.window = this.window;
    copy.page = this.page;
    copy.highNibble = this.highNibble;
    return copy;
  }

  write(sink: Sink, mode: AddressingMode, window: Window): void {
    const addressing = this.controller.window;
    if (mode === "window" && addressing) {
      this.setWindow(sink, addressing, window);
      if (addressing.write !== undefined) sink.opcode(addressing.write);
      sink.pixels(window);
      if (this.controller.nopAfterPixels) sink.opcode(this.controller.nop);
    } else {
      if (this.mode !== "page") this.enterPageMode(sink);
      for (let page = window.top; page <= window.bottom; page++) this.writePage(sink, page, window);
    }
  }

  private setWindow(sink: Sink, { enter, columns, rows }: WindowAddressing, window: Window): void {
    if (this.mode !== "window" && enter) writeCommand(sink, enter);
    if (window.left !== this.window.left || window.right !== this.window.right) {
      sink.opcode(columns);
      sink.parameter(window.left);
      sink.parameter(window.right);
    }
    if (window.top !== this.window.top || window.bottom !== this.window.bottom) {
      sink.opcode(rows);
      sink.parameter(window.top);
      sink.parameter(window.bottom);
    }
    this.mode = "window";
    this.window = window;
  }

  private enterPageMode(sink: Sink): void {
    const { window, page, ram } = this.controller;
    // The column pointer wraps at the window's end in page mode too, so the window is opened first.
    if (window) this.setWindow(sink, window, { left: 0, right: ram.width - 1, top: 0, bottom: ram.height / 8 - 1 });
    if (page?.enter) writeCommand(sink, page.enter);
    this.mode = "page";
    this.window = NO_WINDOW;
    this.page = this.highNibble = UNKNOWN;
  }

  private writePage(sink: Sink, page: number, window: Window): void {
    const { left, right } = window;
    const { ram } = this.controller;
    const isNumberedApart = this.controller.page?.isNumberedApart;
    if (page !== this.page) {
      sink.opcode(isNumberedApart ? 0xb0 : 0xb0 | page);
      if (isNumberedApart) sink.parameter(page);
    }
    sink.opcode(left & 0x0f);
    if (left >> 4 !== this.highNibble) sink.opcode(0x10 | (left >> 4));
    sink.pixels(window.top === window.bottom ? window : { left, right, top: page, bottom: page });
    // After the last column, such a chip moves on to the next row by itself.
    this.page = isNumberedApart && (right + 1) * ram.cell.width === ram.width ? UNKNOWN : page;
    this.highNibble = highNibbleAfter(left, right, ram);
  }
}
