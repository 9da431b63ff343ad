import { type Batch, copyBytes } from "./batch";
import { Connection } from "./connection";
import { errorCode, explainI2c } from "./faults";
import { type I2cBus, called, host } from "./host";
import type { Transport } from "./transport";
import type { I2cWiring } from "./wiring";

// The bits of a control byte. With ONE_BYTE, one byte and another control byte follow; without it, the rest.
const DATA = 0x40;
const ONE_BYTE = 0x80;

/** An address and a control byte, and about two bits for start and stop. */
const TRANSACTION_COST = 2.25;

/** What adapters take, best first: the kernel's own, a USB bridge, and one that speaks only SMBus. */
const ADAPTERS = [
  { longest: 4097, smbus: false },
  { longest: 32, smbus: false },
  { longest: 33, smbus: true },
];

/** How far into a batch the transactions have come. */
interface Progress {
  run: number;
  at: number;
}

class I2cTransport implements Transport {
  bytesSent = 0;
  private adapter = 0;
  private readonly transaction = Buffer.alloc(ADAPTERS[0].longest);
  private readonly address: number;
  private readonly connection: Connection<I2cBus>;

  constructor({ i2cBus, address }: Pick<I2cWiring, "i2cBus" | "address">, open: () => I2cBus) {
    this.address = address;
    this.connection = new Connection({
      open,
      shut: (bus) => called((done) => bus.close(done)),
      explain: (cause) => explainI2c(i2cBus, address, cause),
    });
  }

  readonly runCost = (length: number): number => Math.min(2 * length, length + TRANSACTION_COST);

  send(batch: Batch): Promise<void> {
    return this.connection.use((bus) => this.sendOn(bus, batch));
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private async sendOn(bus: I2cBus, batch: Batch): Promise<void> {
    const progress = { run: 0, at: 0 };
    while (progress.at < batch.length && !this.connection.closed) {
      const { run, at } = progress;
      if (batch.abandoned && batch.runs[run].isData && at > batch.runs[run].start) return;
      const length = this.frame(batch, progress);
      try {
        await this.write(bus, length);
        this.bytesSent += 1 + length;
      } catch (error) {
        // An adapter refuses a write that it cannot make before it sends any of it.
        const refused = ["EINVAL", "ENOTSUP"].includes(errorCode(error));
        if (!refused || this.adapter === ADAPTERS.length - 1) {
          if (refused) this.adapter = 0;
          throw error;
        }
        this.adapter++;
        Object.assign(progress, { run, at });
      }
    }
  }

  /** Fills the next transaction and returns its length. A very short run rides along with the one after it. */
  private frame({ runs, bytes }: Batch, progress: Progress): number {
    const { transaction } = this;
    const { longest } = ADAPTERS[this.adapter];
    for (let length = 0; ; progress.run++) {
      const { isData, end } = runs[progress.run];
      const control = isData ? DATA : 0;
      const rest = end - progress.at;
      const ridesAlong = rest < TRANSACTION_COST && progress.run < runs.length - 1 && length + 2 * rest + 2 <= longest;
      if (!ridesAlong) {
        const count = Math.min(rest, longest - length - 1);
        transaction[length] = control;
        copyBytes(bytes, progress.at, count, transaction, length + 1);
        progress.at += count;
        if (count === rest) progress.run++;
        return length + 1 + count;
      }
      while (progress.at < end) {
        transaction[length++] = control | ONE_BYTE;
        transaction[length++] = bytes[progress.at++];
      }
    }
  }

  private write(bus: I2cBus, length: number): Promise<void> {
    const { address, transaction } = this;
    return called((done) => {
      if (ADAPTERS[this.adapter].smbus)
        return bus.writeI2cBlock(address, transaction[0], length - 1, transaction.subarray(1), done);
      bus.i2cWrite(address, length, transaction, (error, written) => {
        done(error ?? (written < length ? new Error(`only ${written} of ${length} bytes went out`) : undefined));
      });
    });
  }
}

/** `open` may give anything that writes like an `i2c-bus` bus. */
export function i2cTransport(
  wiring: Pick<I2cWiring, "i2cBus" | "address">,
  open = (): I2cBus => host.i2c().openSync(wiring.i2cBus),
): Transport {
  return new I2cTransport(wiring, open);
}
