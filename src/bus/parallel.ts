import type { Batch } from "./batch";
import { Connection } from "./connection";
import { ControlLines, dataCommandResource } from "./control-lines";
import { explainGpio } from "./faults";
import { Outputs } from "./gpio";
import type { Transport } from "./transport";
import { inTurn } from "./turns";
import type { ParallelWiring } from "./wiring";

/** The addon cannot be stopped once it runs, so it gets no more than this at a time. */
const LONGEST_WRITE = 1024;
/** A trip to the thread pool takes about as long as this many bytes. */
const WRITE_COST = 16;

interface Port {
  readonly bus: Outputs;
  readonly lines: ControlLines;
}

/** 8080 and 6800, which latch as WR# rises and as E falls. */
export class ParallelTransport implements Transport {
  bytesSent = 0;
  private readonly idleLevel: number;
  private readonly wiring: ParallelWiring;
  private readonly connection: Connection<Port>;

  constructor(wiring: ParallelWiring) {
    this.wiring = wiring;
    this.idleLevel = wiring.interface === "8080" ? 1 : 0;
    this.connection = new Connection({
      open: () => this.open(),
      shut({ bus, lines }) {
        bus.release();
        lines.release();
      },
      explain: (cause) => explainGpio("the GPIO chip", cause),
    });
  }

  readonly runCost = (length: number): number => length + WRITE_COST;

  send(batch: Batch): Promise<void> {
    return inTurn([dataCommandResource(this.wiring.dcPin)], () =>
      this.connection.use(({ bus, lines }) => lines.sendRuns(batch, (bytes) => this.write(bus, bytes))),
    );
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private open(): Port {
    const { gpioChip, dataPins, strobePin } = this.wiring;
    // CS# goes high first, so that the strobe's first move latches nothing.
    const lines = new ControlLines(this.wiring);
    try {
      return {
        lines,
        bus: Outputs.claim(gpioChip, [...dataPins, strobePin], "dataPins or strobePin", this.idleLevel << 8),
      };
    } catch (error) {
      lines.release();
      throw error;
    }
  }

  private async write(bus: Outputs, bytes: Buffer): Promise<number | undefined> {
    if (this.connection.closed) return undefined;
    const part = bytes.subarray(0, LONGEST_WRITE);
    await bus.strobe(this.idleLevel, part);
    this.bytesSent += part.length;
    return part.length;
  }
}
