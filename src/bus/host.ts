import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type * as SpiAddon from "spi-device";
import { PACKAGE_NAME, inPackage } from "../files/package-path";
import { HardwareError, toError } from "../values/errors";

export type Done = (error?: unknown) => void;

/** The part of an `i2c-bus` bus that a transport needs. */
export interface I2cBus {
  i2cWrite(address: number, length: number, bytes: Buffer, done: (error: unknown, written: number) => void): void;
  writeI2cBlock(address: number, first: number, length: number, rest: Buffer, done: Done): void;
  close(done: Done): void;
}

export interface ProbingI2cBus extends I2cBus {
  writeQuick(address: number, bit: number, done: Done): void;
  receiveByte(address: number, done: Done): void;
}

interface I2cAddon {
  openSync(bus: number): ProbingI2cBus;
}

/** native/gpio.c. Levels are a bit for each line of a request. Errors carry `errno`. */
export interface GpioAddon {
  chipInfo(path: string): { label: string; lines: number };
  /** The name under which a line is held, or "". */
  lineHolder(path: string, line: number): string;
  requestOutputs(path: string, lines: readonly number[], levels: number): number;
  setLevels(request: number, levels: number, mask: number): void;
  /** For a request of D0 to D7 and a strobe: latches each byte, on the thread pool. */
  strobeBytes(request: number, idleLevel: number, bytes: Buffer): Promise<void>;
  release(request: number): void;
}

const BUILD_TOOLS = "Install a compiler (sudo apt install build-essential python3)";

function notBuilt(what: string, owner: string, cause: unknown): HardwareError {
  const cure = `In Node-RED's user folder run "npm install-scripts approve ${owner}" (npm 12 and later) and "npm rebuild", then restart Node-RED.`;
  return new HardwareError(
    "addon-not-built",
    `${what} is installed but not built for this Node.js. ${cure} Building needs Linux and a compiler.`,
    { cause },
  );
}

/** Turns the failure to load one of the two bus packages into its cure. */
export function explainLoadFailure(name: string, cause: unknown): HardwareError {
  if (!toError(cause).message.startsWith(`Cannot find module '${name}'`))
    return notBuilt(`The ${name} package`, name, cause);
  const cure = `${BUILD_TOOLS}, run "npm install ${name}" in Node-RED's user folder, then restart Node-RED.`;
  return new HardwareError("addon-missing", `The ${name} package is not installed. ${cure}`, { cause });
}

function load<T>(id: string, explain: (cause: unknown) => HardwareError): T {
  try {
    return createRequire(__filename)(id) as T;
  } catch (cause) {
    throw explain(cause);
  }
}

/** All that the buses ask of the machine, in one object so that tests can stand in for it. Addons load on first use. */
export const host = {
  i2c: (): I2cAddon => load("i2c-bus", (cause) => explainLoadFailure("i2c-bus", cause)),
  spi: (): Pick<typeof SpiAddon, "open"> => load("spi-device", (cause) => explainLoadFailure("spi-device", cause)),
  gpio: (): GpioAddon =>
    load(inPackage("native/build/Release/gpio.node"), (cause) => notBuilt("The GPIO addon", PACKAGE_NAME, cause)),

  /** The names in /dev. */
  devices(): string[] {
    try {
      return readdirSync("/dev");
    } catch {
      return [];
    }
  },

  /** A file of /sys or /proc that not every machine has. */
  readFact: (path: string): Promise<Buffer | undefined> => readFile(path).catch(() => undefined),
};

/** Runs a call that takes a callback. */
export function called(start: (done: Done) => void): Promise<void> {
  return new Promise((resolve, reject) => start((error) => (error ? reject(toError(error)) : resolve())));
}
