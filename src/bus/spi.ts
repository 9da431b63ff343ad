import type { Batch } from "./batch";
import { type SpiDevice, called, openSpi } from "./bus-packages";
import { Connection } from "./connection";
import { ControlLines, dataCommandResource } from "./control-lines";
import { errorCode, explainSpi } from "./faults";
import { host } from "./host";
import { GROUP_BYTES, packNineBit } from "./nine-bit";
import type { ChipTraits, RunCost, Transport } from "./transport";
import { inTurn } from "./turns";
import type { SpiWiring } from "./wiring";

/** spidev's usual `bufsiz`. A smaller one shows itself by refusing a message, of which it sends nothing. */
const LONGEST_MESSAGE = 4096;
const SHORTEST_MESSAGE = 16;
/** A system call and a change of D/C#. */
const TRANSFER_SECONDS = 30e-6;

interface Port {
  readonly device: SpiDevice;
  readonly lines: ControlLines;
}

/** 4-wire and 3-wire SPI. */
export class SpiTransport implements Transport {
  bytesSent = 0;
  readonly runCost: RunCost;
  private longest = LONGEST_MESSAGE;
  private readonly speedHz: number;
  private readonly wiring: SpiWiring;
  private readonly chip: ChipTraits;
  private readonly resources: readonly string[];
  private readonly connection: Connection<Port>;

  constructor(wiring: SpiWiring, chip: ChipTraits) {
    this.wiring = wiring;
    this.chip = chip;
    this.speedHz = Math.min(wiring.speedHz ?? chip.usualSpiHz ?? Infinity, chip.maxSpiHz);
    const transferCost = (TRANSFER_SECONDS * this.speedHz) / 8;
    const bus = `SPI ${wiring.spiBus}`;
    if (wiring.interface === "spi") {
      this.runCost = (length) => length + transferCost * Math.ceil(length / this.longest);
      this.resources = [bus, dataCommandResource(wiring.dcPin)];
    } else {
      this.runCost = (length) => (length * GROUP_BYTES) / 8;
      this.resources = [bus];
    }
    this.connection = new Connection({
      open: () => this.open(),
      shut({ device, lines }) {
        lines.release();
        return called((done) => device.close(done));
      },
      explain: (cause) => explainSpi(wiring.spiBus, wiring.spiDevice, cause),
    });
  }

  /** A batch has the bus to itself, or another display's bytes would reach a chip that is still selected. */
  send(batch: Batch): Promise<void> {
    return inTurn(this.resources, () =>
      this.connection.use((port) =>
        this.wiring.interface === "spi" ? this.sendBytes(port, batch) : this.sendWords(port, batch),
      ),
    );
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private async open(): Promise<Port> {
    const { spiBus, spiDevice } = this.wiring;
    const device = await openSpi(host.spi(), spiBus, spiDevice);
    try {
      await called<unknown>((done) => device.setOptions({ mode: 0, maxSpeedHz: this.speedHz }, done));
      return { device, lines: new ControlLines(this.wiring) };
    } catch (error) {
      await called((done) => device.close(done));
      throw error;
    }
  }

  private sendBytes({ device, lines }: Port, batch: Batch): Promise<void> {
    return lines.sendRuns(batch, (bytes, isData) =>
      this.transfer(device, bytes, 1, isData && this.chip.nopAfterPixels),
    );
  }

  private sendWords({ device, lines }: Port, batch: Batch): Promise<void> {
    const packed = packNineBit(batch, this.chip.nop);
    return lines.whileSelected(async () => {
      // Only pixel data takes more than one message.
      for (let at = 0; at < packed.length && !(batch.abandoned && at > 0);) {
        at += (await this.transfer(device, packed.subarray(at), GROUP_BYTES, false)) ?? packed.length;
      }
    });
  }

  /** Sends as many whole units of `bytes` as one message holds, and returns that length; undefined once closed. */
  private async transfer(
    device: SpiDevice,
    bytes: Buffer,
    unit: number,
    staySelected: boolean,
  ): Promise<number | undefined> {
    while (!this.connection.closed) {
      const byteLength = Math.min(bytes.length, this.longest - (this.longest % unit));
      // On a message's last transfer, chipSelectChange keeps CS# low.
      const transfer = { sendBuffer: bytes, byteLength, speedHz: this.speedHz, chipSelectChange: staySelected };
      try {
        await called<unknown>((done) => device.transfer([transfer], done));
        this.bytesSent += byteLength;
        return byteLength;
      } catch (error) {
        if (errorCode(error) !== "EMSGSIZE" || this.longest === SHORTEST_MESSAGE) throw error;
        this.longest /= 2;
      }
    }
    return undefined;
  }
}
