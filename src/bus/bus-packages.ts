import { toError } from "../values/errors";

// The parts of the packages i2c-bus and spi-device that the transports use. own-buses.ts offers the same.

export type Done<Result = void> = (error: unknown, result?: Result) => void;

export interface I2cBus {
  i2cWrite(address: number, length: number, bytes: Buffer, done: Done<number>): void;
  writeI2cBlock(address: number, first: number, length: number, rest: Buffer, done: Done<unknown>): void;
  /** Writes `first`, then reads a byte. */
  readByte(address: number, first: number, done: Done<number>): void;
  close(done: Done): void;
}

export interface I2cPackage {
  /** Touches nothing: a missing bus fails its first call. */
  openSync(bus: number): I2cBus;
}

interface SpiTransfer {
  readonly sendBuffer: Buffer;
  readonly byteLength: number;
  readonly speedHz: number;
  readonly chipSelectChange: boolean;
}

export interface SpiDevice {
  setOptions(options: { mode: number; maxSpeedHz: number }, done: Done<unknown>): void;
  transfer(message: readonly [SpiTransfer], done: Done<unknown>): void;
  close(done: Done): void;
}

export interface SpiPackage {
  open(bus: number, device: number, done: Done<unknown>): SpiDevice;
}

/** Runs a call that takes a callback. */
export function called<Result = void>(start: (done: Done<Result>) => void): Promise<Result> {
  return new Promise((resolve, reject) =>
    start((error, result) => (error ? reject(toError(error)) : resolve(result as Result))),
  );
}

/** No options go with it, since spi-device's `open` leaks its descriptor when one is refused. */
export function openSpi(spi: SpiPackage, bus: number, device: number): Promise<SpiDevice> {
  return new Promise((resolve, reject) => {
    const opening = spi.open(bus, device, (error) => (error ? reject(toError(error)) : resolve(opening)));
  });
}
