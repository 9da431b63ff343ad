import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { PACKAGE_NAME, inPackage } from "../files/package-path";
import { HardwareError } from "../values/errors";

// The package's own addon, whose source is in native/. Its errors carry `errno`, and its promises run on the thread pool.

export interface LineEvent {
  readonly line: number;
  readonly level: 0 | 1;
  readonly nanoseconds: number;
}

/** Levels are a bit for each line of a request. */
export interface GpioAddon {
  chipInfo(path: string): { label: string; lines: number };
  /** The name under which a line is held, or "". */
  lineHolder(path: string, line: number): string;
  requestOutputs(path: string, lines: readonly number[], levels: number): number;
  setLevels(request: number, levels: number, mask: number): void;
  /** For a request of D0 to D7 and a strobe: latches each byte. */
  strobeBytes(request: number, idleLevel: number, bytes: Buffer): Promise<unknown>;
  /** Inputs with their pull-ups on. `listener` gets both edges in order, until the release or an error. */
  watchInputs(
    path: string,
    lines: readonly number[],
    debounceMicroseconds: number,
    listener: (news: LineEvent[] | Error) => void,
  ): { request: number; levels: number };
  release(request: number): void;
}

/** Calls on an open i2c-dev or spidev device. */
export interface BusAddon {
  /** Resolves to the number of bytes that went out. */
  i2cWrite(fd: number, address: number, bytes: Buffer): Promise<number>;
  i2cWriteBlock(fd: number, address: number, first: number, rest: Buffer): Promise<unknown>;
  i2cReadByte(fd: number, address: number, first: number): Promise<number>;
  spiSetUp(fd: number, mode: number, speedHz: number): Promise<unknown>;
  spiTransfer(fd: number, speedHz: number, staySelected: number, bytes: Buffer): Promise<unknown>;
}

export function prebuiltAddon(arch: string): string {
  return inPackage("dist/native", `linux-${arch}.node`);
}

/** The install script builds this one where no prebuilt one loads. */
const BUILT_AT_INSTALL = "native/build/Release/oled.node";

/** Throws a HardwareError. */
export function loadAddon(): GpioAddon & BusAddon {
  if (process.platform !== "linux") {
    throw new HardwareError("needs-linux", "Real panels and buttons need Linux. Here, use a display with no wiring.");
  }
  let cause: unknown;
  for (const path of [prebuiltAddon(process.arch), inPackage(BUILT_AT_INSTALL)].filter(existsSync)) {
    try {
      return createRequire(__filename)(path) as GpioAddon & BusAddon;
    } catch (error) {
      cause ??= error;
    }
  }
  const commands = `"npm install-scripts approve ${PACKAGE_NAME}" (npm 12 and later) and "npm rebuild"`;
  throw new HardwareError(
    "addon-not-built",
    `This copy of the package has no bus driver for ${process.arch}. Install a compiler (sudo apt install build-essential python3), run ${commands} in Node-RED's user folder, then restart Node-RED.`,
    { cause },
  );
}
