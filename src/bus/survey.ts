import { errorCode, explainI2c } from "./faults";
import { type ProbingI2cBus, called, host } from "./host";
import { BOOT_EEPROM_BUS } from "./wiring";

export interface BusSurvey {
  i2c: { bus: number; hz?: number }[];
  spi: { bus: number; device: number }[];
  model?: string;
}

const DISPLAY_ADDRESSES = [0x3c, 0x3d];

/** The numbers in each device name that fits, in numerical order. */
function numbersOf(names: readonly string[], pattern: RegExp): number[][] {
  const matches = names.map((name) => pattern.exec(name)).filter((match) => match !== null);
  return matches.map((match) => match.slice(1).map(Number)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

async function describeI2c(bus: number): Promise<BusSurvey["i2c"][number]> {
  const rate = await host.readFact(`/sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`);
  return rate?.length === 4 ? { bus, hz: rate.readUInt32BE() } : { bus };
}

/** The buses that this machine has. It opens none of them. */
export async function surveyBuses(): Promise<BusSurvey> {
  const names = host.devices();
  const i2c = await Promise.all(numbersOf(names, /^i2c-(\d+)$/).map(([bus]) => describeI2c(bus)));
  const spi = numbersOf(names, /^spidev(\d+)\.(\d+)$/)
    .filter(([bus]) => bus !== BOOT_EEPROM_BUS)
    .map(([bus, device]) => ({ bus, device }));
  const model = (await host.readFact("/proc/device-tree/model"))?.toString().replaceAll("\0", "").trim();
  return model ? { i2c, spi, model } : { i2c, spi };
}

/** Sends the address and nothing else, so that a running panel is none the wiser. */
async function knock(bus: ProbingI2cBus, address: number): Promise<void> {
  try {
    await called((done) => bus.writeQuick(address, 0, done));
  } catch (error) {
    if (errorCode(error) !== "ENOTSUP") throw error;
    await called((done) => bus.receiveByte(address, done));
  }
}

/** Which of 0x3C and 0x3D answer, or belong to a kernel driver. Rejects with a HardwareError. */
export async function findDisplays(i2cBus: number): Promise<number[]> {
  const bus = host.i2c().openSync(i2cBus);
  const found: number[] = [];
  try {
    for (const address of DISPLAY_ADDRESSES) {
      const fault = await knock(bus, address).catch((cause: unknown) => explainI2c(i2cBus, address, cause));
      if (!fault || fault.kind === "address-busy") found.push(address);
      else if (fault.kind !== "no-answer") throw fault;
    }
  } finally {
    await Promise.allSettled([called((done) => bus.close(done))]);
  }
  return found;
}
