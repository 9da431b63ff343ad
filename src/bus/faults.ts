import { getSystemErrorName } from "node:util";
import { HardwareError, toError } from "../values/errors";
import { toHex } from "../values/hex";

const NO_ANSWER = ["EREMOTEIO", "ENXIO", "EIO", "ETIMEDOUT"];

/** "EBUSY" and its like. The addons disagree on the sign of `errno`, and leave `code` out for some numbers. */
export function errorCode(error: unknown): string {
  const { code, errno } = toError(error) as NodeJS.ErrnoException;
  const name = code || (errno ? getSystemErrorName(-Math.abs(errno)) : "");
  return name === "EOPNOTSUPP" ? "ENOTSUP" : name;
}

interface DeviceFile {
  readonly path: string;
  readonly group: string;
  /** What to do when the file is not there. */
  readonly toEnable: string;
}

function explainDevice({ path, group, toEnable }: DeviceFile, cause: unknown): HardwareError {
  if (cause instanceof HardwareError) return cause;
  const code = errorCode(cause);
  if (code === "ENOENT" || code === "ENODEV") {
    return new HardwareError("no-device", `${path} does not exist. ${toEnable} In a container, pass the device in.`, {
      cause,
    });
  }
  // The file's own permissions give EACCES. EPERM comes from the list of devices that a container may use.
  if (code === "EPERM") {
    const cure = `Pass it in with --device ${path}. Home Assistant's Node-RED add-on has no I2C or SPI at all.`;
    return new HardwareError("no-permission", `The container that Node-RED runs in withholds ${path}. ${cure}`, {
      cause,
    });
  }
  if (code === "EACCES") {
    const cure = `Add this user to the "${group}" group and restart Node-RED.`;
    return new HardwareError("no-permission", `No permission for ${path}. ${cure}`, { cause });
  }
  const cure = "Check the wiring, and what dmesg says about the bus.";
  return new HardwareError("bus-error", `Writing to ${path} failed (${code || toError(cause).message}). ${cure}`, {
    cause,
  });
}

export function explainI2c(bus: number, address: number, cause: unknown): HardwareError {
  const place = `0x${toHex(address)} on I2C bus ${bus}`;
  if (NO_ANSWER.includes(errorCode(cause))) {
    const cure = `Check the wiring, or try 0x${toHex(address ^ 1)}.`;
    return new HardwareError("no-answer", `Nothing answers at ${place}. ${cure}`, { cause });
  }
  if (errorCode(cause) === "EBUSY") {
    const cure = "Remove its overlay, such as dtoverlay=ssd1306, from config.txt and reboot.";
    return new HardwareError("address-busy", `A kernel driver holds ${place}. ${cure}`, { cause });
  }
  const toEnable = "Switch I2C on (on a Pi: sudo raspi-config nonint do_i2c 0), or check i2cBus.";
  return explainDevice({ path: `/dev/i2c-${bus}`, group: "i2c", toEnable }, cause);
}

export function explainSpi(bus: number, device: number, cause: unknown): HardwareError {
  const toEnable = "Switch SPI on (on a Pi: sudo raspi-config nonint do_spi 0), or check spiBus and spiDevice.";
  return explainDevice({ path: `/dev/spidev${bus}.${device}`, group: "spi", toEnable }, cause);
}

export function explainGpio(path: string, cause: unknown): HardwareError {
  return explainDevice({ path, group: "gpio", toEnable: "Check gpioChip; on a Pi, leave it blank." }, cause);
}
