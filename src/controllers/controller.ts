import type { Size } from "../graphics/geometry";
import type { PixelFormat } from "../graphics/pixel-format";
import type { InterfaceName } from "../values/interfaces";
import type { Command, CommandTable } from "./command-table";

/** The chip's picture memory in pixels, and the cell of it that one column address and one row address name. */
export interface Ram extends Size {
  readonly cell: Size;
  readonly cellBytes: number;
}

/** Writing through a rectangle, at whose end the pointer returns to its start. */
export interface WindowAddressing {
  readonly columns: number;
  readonly rows: number;
  /** Selects this way of addressing, on a chip that has two. */
  readonly enter?: Command;
  /** The opcode that must come before pixel data. */
  readonly write?: number;
}

/** Writing along one page from a position set with B0+page, 00+low and 10+high. */
interface PageAddressing {
  readonly enter?: Command;
  /** A page is one row, and its number follows B0 as a parameter. */
  readonly isNumberedApart?: true;
}

export interface Remap {
  /** The bit of the first parameter that makes the pointer run down instead of across. */
  readonly verticalBit: number;
  /** What to XOR a pixel's column with to find its nibble, given the first parameter. */
  pixelSwap?(remap: number): number;
  /** On a colour chip: the bits that choose the depth, their value for RGB565, and the bit that swaps red and blue. */
  readonly color?: { readonly depthBits: number; readonly rgb565: number; readonly swapBit: number };
}

/** Everything that the driver knows about a chip. */
export interface Controller {
  readonly id: string;
  readonly label: string;
  readonly format: PixelFormat;
  readonly ram: Ram;
  readonly interfaces: readonly InterfaceName[];
  readonly maxSpiHz: number;
  /** The clock when the user names none, where boards are not known to keep up with the chip. */
  readonly usualSpiHz?: number;
  readonly commands: CommandTable;
  /** Parameters go with D/C# high. */
  readonly parametersAreData: boolean;
  /** An opcode that changes nothing between two commands. */
  readonly nop: number;
  /** Completes a command that was cut short, where `nop` would do harm as a parameter. */
  readonly filler?: number;
  /** The last byte of pixel data is stored only when a command follows before CS# rises. */
  readonly nopAfterPixels: boolean;
  readonly window?: WindowAddressing;
  readonly page?: PageAddressing;
  readonly remap?: Remap;
  readonly contrast: {
    readonly opcode: number;
    readonly min?: number;
    readonly max: number;
    readonly atReset: number;
    /** On a colour chip, the commands that hold a contrast for each colour, as a reset leaves them. */
    readonly balance?: readonly Command[];
  };
  /** Settings that dim the glass beyond the lowest contrast, and are not known to blank any panel. */
  readonly night?: readonly Command[];
  /** The opcodes that select each way of showing RAM. The driver emulates a missing `all-off`. */
  readonly modes: {
    readonly normal: readonly number[];
    readonly invert: readonly number[];
    readonly "all-on": readonly number[];
    readonly "all-off"?: readonly number[];
  };
  /** The opcode whose parameter is the number of rows, less one. */
  readonly multiplex: number;
  /** The multiplexed lines are the columns of RAM, counted from the first, instead of its rows. */
  readonly scansColumns?: true;
  /** Stops the charge pump, on a chip that has one. */
  readonly pumpOff?: Command;
  /** Ends whatever would keep the chip from taking settings and pixels: a lock, a scroll. */
  readonly release: readonly Command[];
  /** The settings as a reset leaves them, where known: for a chip that cannot be reset, and to undo users' commands. */
  readonly resetValues: readonly Command[];
}

export const DISPLAY_OFF = 0xae;
export const DISPLAY_ON = 0xaf;
