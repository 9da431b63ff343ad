import type { Batch } from "./batch";
import { Outputs } from "./gpio";

interface Pins {
  readonly gpioChip: string;
  readonly csPin: number | undefined;
  readonly dcPin?: number;
}

/** CS# and D/C#, as far as they are on GPIO pins. */
export class ControlLines {
  private readonly select: Outputs | undefined;
  private readonly dataCommand: Outputs | undefined;

  constructor({ gpioChip, csPin, dcPin }: Pins) {
    if (csPin !== undefined) this.select = Outputs.claim(gpioChip, [csPin], "csPin", 1);
    try {
      if (dcPin !== undefined) this.dataCommand = Outputs.claim(gpioChip, [dcPin], "dcPin", 0);
    } catch (error) {
      this.release();
      throw error;
    }
  }

  async whileSelected(task: () => Promise<void>): Promise<void> {
    this.select?.set(0);
    try {
      await task();
    } finally {
      this.select?.set(1);
    }
  }

  /**
   * Sends a batch with D/C# set for each run. `write` sends the start of what it is given and returns how much,
   * or undefined to end the batch.
   */
  sendRuns(batch: Batch, write: (bytes: Buffer, isData: boolean) => Promise<number | undefined>): Promise<void> {
    return this.whileSelected(async () => {
      for (const { isData, start, end } of batch.runs) {
        this.dataCommand?.set(isData ? 1 : 0);
        // Only pixel data takes more than one write, so an abandoned batch still ends in whole commands.
        for (let at = start; at < end && !(batch.abandoned && isData && at > start);) {
          const sent = await write(batch.bytes.subarray(at, end), isData);
          if (sent === undefined) return;
          at += sent;
        }
      }
    });
  }

  release(): void {
    this.select?.release();
    this.dataCommand?.release();
  }
}

/** The name under which displays that share a D/C# line take turns. */
export function dataCommandResource(dcPin: number): string {
  return `D/C# ${dcPin}`;
}
