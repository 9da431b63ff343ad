import { type I2cBus, called } from "./bus-packages";
import { errorCode, explainI2c } from "./faults";
import { Outputs } from "./gpio";
import { host } from "./host";
import { readStatus, sendNothing } from "./i2c";

const DISPLAY_ADDRESSES = [0x3c, 0x3d];
/** The slowest chip wants a millisecond after its reset, and a board may have a capacitor on the line. */
const OUT_OF_RESET_MS = 10;

export interface Answer {
  readonly address: number;
  /** Not every chip can be read. */
  readonly status?: number;
  /** A kernel driver has the address, so it cannot be used until that is removed. */
  readonly heldByKernel?: true;
}

/** A GPIO that may be a panel's RES#. */
export interface ResetWiring {
  readonly resetPin?: number;
  readonly gpioChip?: string;
}

/** Sends no command, so that a running panel is none the wiser. */
async function knock(bus: I2cBus, number: number, address: number): Promise<Answer | undefined> {
  try {
    await sendNothing(bus, address).catch((error: unknown) => {
      // An adapter that speaks only SMBus.
      if (errorCode(error) !== "ENOTSUP") throw error;
      return readStatus(bus, address);
    });
  } catch (cause) {
    const fault = explainI2c(number, address, cause);
    if (fault.kind === "no-answer") return undefined;
    if (fault.kind === "address-busy") return { address, heldByKernel: true };
    throw fault;
  }
  return readStatus(bus, address).then(
    (status) => ({ address, status }),
    () => ({ address }),
  );
}

/** What answers at 0x3C and 0x3D. Rejects with a HardwareError. */
export async function probeBus(number: number): Promise<Answer[]> {
  const bus = host.i2c().openSync(number);
  const answers: Answer[] = [];
  try {
    for (const address of DISPLAY_ADDRESSES) {
      const answer = await knock(bus, number, address);
      if (answer) answers.push(answer);
    }
  } finally {
    await Promise.allSettled([called((done) => bus.close(done))]);
  }
  return answers;
}

/**
 * Holds RES# high during `task`: most of a Pi's lines idle low, and a chip in reset answers nothing. A line that cannot
 * be had is left alone, and `task` is told why.
 */
export async function outOfReset<T>(
  { resetPin, gpioChip = "" }: ResetWiring,
  task: (refusal?: unknown) => Promise<T>,
): Promise<T> {
  if (resetPin === undefined) return task();
  let line: Outputs;
  try {
    line = Outputs.claim(gpioChip, [resetPin], "resetPin", 1);
  } catch (refusal) {
    return task(refusal);
  }
  try {
    await new Promise((resolve) => setTimeout(resolve, OUT_OF_RESET_MS));
    return await task();
  } finally {
    line.release();
  }
}
