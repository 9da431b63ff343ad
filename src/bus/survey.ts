import { host } from "./host";
import { BOOT_EEPROM_BUS } from "./wiring";

export interface BusSurvey {
  i2c: { bus: number; hz?: number }[];
  spi: { bus: number; device: number }[];
  model?: string;
}

export interface I2cAdapter {
  readonly bus: number;
  readonly hz?: number;
  /** The bus of the multiplexer of which this is a channel. */
  readonly parent?: number;
}

/** The names of buses that lead to a monitor or to a mainboard's own chips. */
const NOT_FOR_PANELS = [
  // HDMI on a Pi 0 to 3, a Pi 4 (by two kernels' names) and a Pi 5.
  /i2c@7e805000|^fef0[49]500\.i2c|^Broadcom STB|^107d5082[08]0\.i2c/,
  /hdmi|\bddc\b|gmbus|\baux\b|^(?:nvidia|nvkm|amdgpu|radeon)/i,
  /^SMBus (?:I801|PIIX4)/,
];

/** The numbers in each device name that fits, in numerical order. */
function numbersOf(names: readonly string[], pattern: RegExp): number[][] {
  const matches = names.map((name) => pattern.exec(name)).filter((match) => match !== null);
  return matches.map((match) => match.slice(1).map(Number)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

async function describeI2c(bus: number): Promise<I2cAdapter[]> {
  const folder = `/sys/bus/i2c/devices/i2c-${bus}`;
  const name = (await host.readFact(`${folder}/name`))?.toString() ?? "";
  if (NOT_FOR_PANELS.some((pattern) => pattern.test(name))) return [];
  const rate = await host.readFact(`${folder}/of_node/clock-frequency`);
  const parent = /^i2c-(\d+)-mux/.exec(name)?.[1];
  return [{ bus, hz: rate?.length === 4 ? rate.readUInt32BE() : undefined, parent: parent ? +parent : undefined }];
}

/** The I2C buses on which a panel may be. */
export async function i2cAdapters(): Promise<I2cAdapter[]> {
  return (await Promise.all(numbersOf(host.devices(), /^i2c-(\d+)$/).map(([bus]) => describeI2c(bus)))).flat();
}

/** The buses that this machine has for panels. It opens none of them. */
export async function surveyBuses(): Promise<BusSurvey> {
  const i2c = (await i2cAdapters()).map(({ bus, hz }) => (hz === undefined ? { bus } : { bus, hz }));
  const spi = numbersOf(host.devices(), /^spidev(\d+)\.(\d+)$/)
    .filter(([bus]) => bus !== BOOT_EEPROM_BUS)
    .map(([bus, device]) => ({ bus, device }));
  const model = (await host.readFact("/proc/device-tree/model"))?.toString().replaceAll("\0", "").trim();
  return model ? { i2c, spi, model } : { i2c, spi };
}
