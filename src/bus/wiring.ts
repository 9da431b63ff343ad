import { InputError } from "../values/errors";
import { toHex } from "../values/hex";
import type { InterfaceName } from "../values/interfaces";
import { type RawSettings, type Values, readSetting } from "../values/settings";
import { busSettings } from "./settings";

type Settings = Values<typeof busSettings>;

const POWER = ["resetPin", "vccPin", "gpioChip"] as const;
const I2C = ["i2cBus", "address", ...POWER] as const;
const SPI3 = ["spiBus", "spiDevice", "speedHz", "csPin", ...POWER] as const;
const SPI = [...SPI3, "dcPin"] as const;
const PARALLEL = ["dataPins", "strobePin", "dcPin", "csPin", ...POWER] as const;
const FIELDS = { i2c: I2C, spi: SPI, spi3: SPI3, "8080": PARALLEL, "6800": PARALLEL };

type Wired<Name, Fields extends readonly (keyof Settings)[]> = Readonly<
  { interface: Name } & Pick<Settings, Fields[number]>
>;

export type I2cWiring = Wired<"i2c", typeof I2C>;
export type SpiWiring = Wired<"spi", typeof SPI> | Wired<"spi3", typeof SPI3>;
export type ParallelWiring = Wired<"8080" | "6800", typeof PARALLEL> & {
  readonly dataPins: readonly number[];
  readonly strobePin: number;
};
export type Wiring = I2cWiring | SpiWiring | ParallelWiring;

/** On a Pi 5, this SPI bus leads to the boot EEPROM. */
export const BOOT_EEPROM_BUS = 10;

// The pins of a Pi's header that its buses drive. MISO is not among them: these panels never answer, and some
// boards use it for D/C#.
export const I2C_PINS = [
  { SDA: 0, SCL: 1 },
  { SDA: 2, SCL: 3 },
];
export const SPI_PINS = [
  { MOSI: 10, SCLK: 11, selects: [8, 7] },
  { MOSI: 20, SCLK: 21, selects: [18, 17, 16] },
];

/** The properties of an `oled-bus` node that this interface uses. */
export function fieldsOf(interfaceName: InterfaceName): string[] {
  return [...FIELDS[interfaceName]];
}

function pinsOfBus(wiring: Wiring): [pin: number | undefined, use: string][] {
  if (wiring.gpioChip !== "") return [];
  if (wiring.interface === "i2c") {
    return Object.entries(I2C_PINS[wiring.i2cBus] ?? {}).map(([name, pin]) => [
      pin,
      `${name} of I2C bus ${wiring.i2cBus}`,
    ]);
  }
  if (!("spiBus" in wiring) || wiring.spiBus >= SPI_PINS.length) return [];
  const { MOSI, SCLK, selects } = SPI_PINS[wiring.spiBus];
  const ofBus = `of SPI bus ${wiring.spiBus}`;
  return [
    [MOSI, `MOSI ${ofBus}`],
    [SCLK, `SCLK ${ofBus}`],
    [selects[wiring.spiDevice], `CE${wiring.spiDevice} ${ofBus}`],
  ];
}

/** Each pin that a wiring uses, and as what. Throws an InputError if it uses one twice. */
export function pinsOf(wiring: Wiring): Map<number | undefined, string> {
  const settings: Partial<Settings> = wiring;
  const taken = new Map(pinsOfBus(wiring));
  const controls = (["dcPin", "strobePin", "csPin", "resetPin", "vccPin"] as const).map(
    (field) => [field, settings[field]] as const,
  );
  const data = (settings.dataPins ?? []).map((pin, bit) => [`D${bit} of dataPins`, pin] as const);
  for (const [field, pin] of [...controls, ...data]) {
    if (pin === undefined) continue;
    const use = taken.get(pin);
    const cure =
      field === "csPin" && use?.startsWith("CE") ? "Leave csPin blank: the bus drives it." : "Use another pin.";
    if (use) throw new InputError(`${field} is GPIO ${pin}, which is already ${use}. ${cure}`);
    taken.set(pin, field);
  }
  return taken;
}

/** The wiring that an `oled-bus` node describes. Throws an InputError. */
export function readWiring(raw: RawSettings): Wiring {
  const name = readSetting(busSettings.interface, raw.interface, "interface");
  const entries = FIELDS[name].map((field) => [field, readSetting<unknown>(busSettings[field], raw[field], field)]);
  const settings = Object.fromEntries(entries) as Partial<Settings>;
  if (FIELDS[name] === PARALLEL) {
    if (!settings.dataPins) throw new InputError("dataPins is blank. Give eight GPIO numbers, for D0 to D7.");
    if (settings.strobePin === undefined) {
      throw new InputError(`strobePin is blank. Give the GPIO number of ${name === "8080" ? "WR#" : "E"}.`);
    }
  }
  if (settings.spiBus === BOOT_EEPROM_BUS) {
    throw new InputError(`spiBus is ${BOOT_EEPROM_BUS}, which on a Pi 5 is the boot EEPROM. The header's bus is 0.`);
  }
  const wiring = { interface: name, ...settings } as Wiring;
  pinsOf(wiring);
  return wiring;
}

/** Equal for two wirings that lead to the same physical panel. */
export function panelKey(wiring: Wiring): string {
  if (wiring.interface === "i2c") return `i2c ${wiring.i2cBus} ${wiring.address}`;
  if ("spiBus" in wiring) return `spi ${wiring.spiBus}.${wiring.spiDevice} ${wiring.csPin ?? ""}`;
  return `parallel ${wiring.gpioChip} ${wiring.strobePin}`;
}

/** A few words for a label: "I2C 1, 0x3C". */
export function describeWiring(wiring: Wiring): string {
  if (wiring.interface === "i2c") return `I2C ${wiring.i2cBus}, 0x${toHex(wiring.address)}`;
  if (!("spiBus" in wiring)) return `${wiring.interface} parallel, strobe GPIO ${wiring.strobePin}`;
  const select = wiring.csPin === undefined ? "" : `, CS GPIO ${wiring.csPin}`;
  return `${wiring.interface === "spi" ? "SPI" : "3-wire SPI"} ${wiring.spiBus}.${wiring.spiDevice}${select}`;
}
