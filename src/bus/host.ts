import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { userInfo } from "node:os";
import { type BusAddon, type GpioAddon, loadAddon } from "./addon";
import type { I2cPackage, SpiPackage } from "./bus-packages";
import { ownI2c, ownSpi } from "./own-buses";

/** Remembers the first success: looking for a package that is not built takes a dozen trips to the disk. */
function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

const addon = once(loadAddon);

/** The bus packages have no prebuilt binaries, so they are absent or unbuilt after many an install. */
function packageOrOwn<T>(name: string, own: (addon: BusAddon) => T): T {
  try {
    if (process.platform === "linux") return createRequire(__filename)(name) as T;
  } catch {
    // Whatever kept it from loading, the cure is the same.
  }
  return own(addon());
}

/** All that the buses ask of the machine, in one object so that tests can stand in for it. Addons load on first use. */
export const host = {
  i2c: once((): I2cPackage => packageOrOwn("i2c-bus", ownI2c)),
  spi: once((): SpiPackage => packageOrOwn("spi-device", ownSpi)),
  gpio: (): GpioAddon => addon(),

  /** The names in /dev. */
  devices(): string[] {
    try {
      return readdirSync("/dev");
    } catch {
      return [];
    }
  },

  /** The user that runs Node-RED, as a word for a shell. */
  userName(): string {
    try {
      return userInfo().username;
    } catch {
      return '"$USER"';
    }
  },

  /** A file of /sys or /proc that not every machine has. */
  readFact: (path: string): Promise<Buffer | undefined> => readFile(path).catch(() => undefined),
};
