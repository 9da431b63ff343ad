import { closeSync, openSync, write, writeSync } from "node:fs";
import { createRequire } from "node:module";
import type { Done, I2cBus } from "../src/bus/bus-packages";

/** Nine bits a byte, with its acknowledgement, and a start and a stop for each transaction. */
export const bitsOf = (bytes: number, transactions: number): number => 9 * bytes + 2 * transactions;

/** An I2C bus on which each write is one system call, to /dev/null. */
export class NullBus implements I2cBus {
  /** With the address byte of each transaction. */
  bytes = 0;
  transactions = 0;
  private readonly file = openSync("/dev/null", "w");
  private readonly thread: "main" | "pool";

  constructor(thread: "main" | "pool") {
    this.thread = thread;
  }

  i2cWriteSync(_address: number, length: number, bytes: Buffer): number {
    this.count(length);
    return writeSync(this.file, bytes, 0, length);
  }

  i2cWrite(address: number, length: number, bytes: Buffer, done: Done<number>): void {
    if (this.thread === "main") return done(undefined, this.i2cWriteSync(address, length, bytes));
    this.count(length);
    write(this.file, bytes, 0, length, null, done);
  }

  writeI2cBlock(address: number, first: number, length: number, rest: Buffer, done: Done<unknown>): void {
    this.i2cWrite(address, length + 1, Buffer.concat([Buffer.of(first), rest]), done);
  }

  /** A status that never changes, which the driver does not watch. */
  readByte(_address: number, _first: number, done: Done<number>): void {
    done(undefined, 0);
  }

  close(done: Done): void {
    closeSync(this.file);
    done(undefined);
  }

  private count(length: number): void {
    this.bytes += 1 + length;
    this.transactions++;
  }
}

/** From now on, the package gets its I2C buses from here. */
export function standInForI2c(open: () => NullBus): void {
  const load = createRequire(__filename);
  load.cache[load.resolve("i2c-bus")] = { loaded: true, exports: { openSync: open } } as NodeJS.Module;
}
