import { tooMuchCode } from "../budget";
import type { Sending } from "../names/call-names";
import type { Known, Unknown } from "./values";

export const MOST_BYTES = 4096;
/** More data in a row than any command has parameters. */
const PICTURE_BYTES = 80;

export type SentByte = (Known | Unknown) & { readonly line: number };

/** What one call sent, or all calls between an I2C start and stop. */
export interface Transfer {
  /** The name of the call or the table. */
  readonly by: string;
  readonly kind: Sending | "table";
  readonly line: number;
  readonly bytes: readonly SentByte[];
  /** The call was given several lone numbers, which need not all be bytes. */
  readonly isLoose?: boolean;
  /** It goes on from the transfer before it. */
  readonly continues?: boolean;
}

interface Mark {
  readonly length: number;
  readonly bytes: number;
  readonly i2c: "idle" | "started" | "sending" | "elsewhere";
  readonly dataInARow: number;
}

/** Collects what the code sends. */
export class Wire {
  readonly transfers: Transfer[] = [];
  private state: Mark = { length: 0, bytes: 0, i2c: "idle", dataInARow: 0 };

  get isInI2cTransfer(): boolean {
    return this.state.i2c !== "idle";
  }

  get isSendingPicture(): boolean {
    return this.state.dataInARow >= PICTURE_BYTES;
  }

  /** Begins or ends an I2C transfer. What is written "elsewhere" goes to another device. */
  frame(i2c: Exclude<Mark["i2c"], "sending">): void {
    this.state = { ...this.state, i2c };
  }

  send(transfer: Transfer): void {
    const { length, bytes, i2c, dataInARow } = this.state;
    const isFramed = transfer.kind === "write" && this.isInI2cTransfer;
    if (isFramed && i2c === "elsewhere") return;
    const kept = transfer.kind === "data" ? transfer.bytes.slice(0, PICTURE_BYTES) : transfer.bytes;
    if (bytes + kept.length > MOST_BYTES) throw tooMuchCode(transfer.line);
    this.transfers.push({ ...transfer, bytes: kept, continues: isFramed && i2c === "sending" });
    this.state = {
      length: length + 1,
      bytes: bytes + kept.length,
      i2c: isFramed ? "sending" : i2c,
      dataInARow: transfer.kind === "data" ? dataInARow + kept.length : 0,
    };
  }

  mark(): Mark {
    return this.state;
  }

  since({ length }: Mark): Transfer[] {
    return this.transfers.slice(length);
  }

  rewind(mark: Mark): void {
    this.state = mark;
    this.transfers.length = mark.length;
  }
}
