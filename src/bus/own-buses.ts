import { close, open } from "node:fs";
import type { BusAddon } from "./addon";
import { type Done, type I2cPackage, type SpiPackage, called } from "./bus-packages";

// I2C and SPI through the package's own addon, for where i2c-bus and spi-device were not built.

/** A device that opens with its first call. */
class DeviceFile {
  private opening: Promise<number> | undefined;
  private readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  call<Result>(task: (fd: number) => Promise<Result>, done: Done<Result>): void {
    this.opening ??= called<number>((opened) => open(this.path, "r+", opened));
    this.opening.then(task).then((result) => done(undefined, result), done);
  }

  readonly close = (done: Done): void => {
    const { opening } = this;
    this.opening = undefined;
    if (!opening) return done(undefined);
    opening.then(
      (fd) => close(fd, done),
      () => done(undefined),
    );
  };
}

export function ownI2c(addon: BusAddon): I2cPackage {
  return {
    openSync(bus) {
      const file = new DeviceFile(`/dev/i2c-${bus}`);
      return {
        i2cWrite: (address, length, bytes, done) =>
          file.call((fd) => addon.i2cWrite(fd, address, bytes.subarray(0, length)), done),
        writeI2cBlock: (address, first, length, rest, done) =>
          file.call((fd) => addon.i2cWriteBlock(fd, address, first, rest.subarray(0, length)), done),
        readByte: (address, first, done) => file.call((fd) => addon.i2cReadByte(fd, address, first), done),
        close: file.close,
      };
    },
  };
}

export function ownSpi(addon: BusAddon): SpiPackage {
  return {
    open(bus, device, opened) {
      const file = new DeviceFile(`/dev/spidev${bus}.${device}`);
      file.call(() => Promise.resolve(), opened);
      return {
        setOptions: ({ mode, maxSpeedHz }, done) => file.call((fd) => addon.spiSetUp(fd, mode, maxSpeedHz), done),
        transfer([{ sendBuffer, byteLength, speedHz, chipSelectChange }], done) {
          const bytes = sendBuffer.subarray(0, byteLength);
          file.call((fd) => addon.spiTransfer(fd, speedHz, Number(chipSelectChange), bytes), done);
        },
        close: file.close,
      };
    },
  };
}
