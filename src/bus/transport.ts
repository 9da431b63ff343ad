import type { Batch } from "./batch";

/** The time that a run of bytes at one level of D/C# takes, counted in bytes on the wire. */
export type RunCost = (length: number) => number;

/** A way to get bytes to one panel. Creating one touches nothing. Its calls never overlap, `close` aside. */
export interface Transport {
  readonly runCost: RunCost;
  /** Bytes put on the wire so far, addresses and padding included. */
  readonly bytesSent: number;
  /** Opens the bus if need be, even for an empty batch. Rejects with a HardwareError. */
  send(batch: Batch): Promise<void>;
  /** The chip's status byte, on a bus that can read. Undefined if the chip does not answer. */
  readStatus?(): Promise<number | undefined>;
  /** Starts no further write, and frees the bus once a running one has returned. Never rejects. */
  close(): Promise<void>;
}

/** What a transport must know about the chip. */
export interface ChipTraits {
  readonly maxSpiHz: number;
  readonly usualSpiHz?: number;
  /** The opcode that pads 3-wire SPI to whole bytes. */
  readonly nop: number;
  /** CS# must stay low from pixel data until the command after it. */
  readonly nopAfterPixels: boolean;
}
