import { type Batch, copyBytes } from "./batch";
import { type I2cBus, called } from "./bus-packages";
import { Connection } from "./connection";
import { errorCode, explainI2c } from "./faults";
import { host } from "./host";
import type { Transport } from "./transport";
import type { I2cWiring } from "./wiring";

// The bits of a control byte. With ONE_BYTE, one byte and another control byte follow; without it, the rest.
const COMMANDS = 0x00;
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

/** The kernel gives a write one second, which 4 kB exceed below 37 kHz. This many bytes fit down to 3 kHz. */
const LONGEST_ON_SLOW_BUS = 257;

/** The control byte selects the status. After pixel data, a bare read would give RAM and move the chip's pointer. */
export function readStatus(bus: I2cBus, address: number): Promise<number> {
  return called((done) => bus.readByte(address, COMMANDS, done));
}

/** A control byte with no command after it. An empty write would do, but some adapters acknowledge all of those. */
export async function sendNothing(bus: I2cBus, address: number): Promise<void> {
  await called<number>((done) => bus.i2cWrite(address, 1, Buffer.of(COMMANDS), done));
}

/** How far into a batch the transactions have come. */
interface Progress {
  run: number;
  at: number;
}

class I2cTransport implements Transport {
  bytesSent = 0;
  private adapter = 0;
  private longestInTime = Infinity;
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

  async readStatus(): Promise<number | undefined> {
    let status: number | undefined;
    const reading = this.connection.use(async (bus) => void (status = await readStatus(bus, this.address)));
    await Promise.allSettled([reading]);
    return status;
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
        // Part of it went out, so it is for the caller to start over.
        if (errorCode(error) === "ETIMEDOUT" && length > LONGEST_ON_SLOW_BUS) this.longestInTime = LONGEST_ON_SLOW_BUS;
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
    const longest = Math.min(ADAPTERS[this.adapter].longest, this.longestInTime);
    for (let length = 0; ; progress.run++) {
      const { isData, end } = runs[progress.run];
      const control = isData ? DATA : COMMANDS;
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

  private write(bus: I2cBus, length: number): Promise<unknown> {
    const { address, transaction } = this;
    return called<unknown>((done) => {
      if (ADAPTERS[this.adapter].smbus)
        return bus.writeI2cBlock(address, transaction[0], length - 1, transaction.subarray(1), done);
      bus.i2cWrite(address, length, transaction, (error, written = 0) => {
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
