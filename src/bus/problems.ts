import { type FaultKind, HardwareError, toError } from "../values/errors";
import { called, openSpi } from "./bus-packages";
import { errorCode, explainSpi } from "./faults";
import { findChip } from "./gpio-chip";
import { host } from "./host";
import type { SpiWiring } from "./wiring";

export type Device = { type: "i2c"; bus: number } | { type: "spi"; bus: number; device: number } | { type: "gpio" };

/** What keeps a device from being used, as plain data for a dialog. */
export interface Problem {
  readonly device: Device;
  readonly kind: FaultKind;
  /** `off`: not switched on. `forbidden`: this user lacks its group. `withheld`: a container lacks it. */
  readonly reason: "off" | "forbidden" | "withheld" | "other";
  readonly message: string;
  /** A command for the machine's shell that cures it. For `withheld`, the options to add to `docker run`. */
  readonly command?: string;
}

function pathOf(device: Device): string {
  if (device.type === "gpio") return "/dev/gpiochip0";
  return device.type === "i2c" ? `/dev/i2c-${device.bus}` : `/dev/spidev${device.bus}.${device.device}`;
}

async function isInContainer(): Promise<boolean> {
  const marks = await Promise.all(["/.dockerenv", "/run/.containerenv"].map((path) => host.readFact(path)));
  return marks.some((mark) => mark !== undefined);
}

async function reasonFor({ kind, cause }: HardwareError): Promise<Problem["reason"]> {
  const isAbsent = kind === "no-device" && cause !== undefined;
  if (!isAbsent && kind !== "no-permission") return "other";
  if (errorCode(cause) === "EPERM" || (await isInContainer())) return "withheld";
  return isAbsent ? "off" : "forbidden";
}

/** Only a Pi's header buses have a switch. Any other takes an overlay that depends on the board. */
async function switchOnCommand(device: Device): Promise<string | undefined> {
  const isPi = (await host.readFact("/proc/device-tree/model"))?.includes("Raspberry Pi");
  if (!isPi || device.type === "gpio" || device.bus !== (device.type === "i2c" ? 1 : 0)) return undefined;
  return `sudo raspi-config nonint do_${device.type} 0`;
}

async function commandFor(device: Device, reason: Problem["reason"]): Promise<string | undefined> {
  if (reason === "off") return switchOnCommand(device);
  if (reason === "forbidden") return `sudo usermod -aG ${device.type} ${host.userName()} && sudo reboot`;
  if (reason === "other") return undefined;
  return `--device ${pathOf(device)} --group-add "$(getent group ${device.type} | cut -d: -f3)"`;
}

export async function toProblem(device: Device, thrown: unknown): Promise<Problem> {
  const fault = thrown instanceof HardwareError ? thrown : new HardwareError("bus-error", toError(thrown).message);
  const reason = await reasonFor(fault);
  const command = await commandFor(device, reason);
  return { device, kind: fault.kind, reason, message: fault.message, ...(command && { command }) };
}

/** Whether an SPI panel's bus and pins can be opened. It sends nothing and claims no pin. */
export async function findSpiProblems({
  spiBus: bus,
  spiDevice: device,
  gpioChip,
}: Pick<SpiWiring, "spiBus" | "spiDevice" | "gpioChip">): Promise<Problem[]> {
  const problems: Problem[] = [];
  try {
    const opened = await openSpi(host.spi(), bus, device);
    await called((done) => opened.close(done));
  } catch (cause) {
    problems.push(await toProblem({ type: "spi", bus, device }, explainSpi(bus, device, cause)));
  }
  try {
    findChip(gpioChip);
  } catch (fault) {
    problems.push(await toProblem({ type: "gpio" }, fault));
  }
  return problems;
}
