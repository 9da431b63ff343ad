// Where each of a panel's wires goes on the 40-pin header of a Raspberry Pi. It knows no browser.
import { I2C_PINS, SPI_PINS, fieldsOf } from "../../../src/bus/wiring";
import type { RawSettings } from "../../../src/values/settings";
import { busSettings } from "../../bus/settings";
import { understood } from "../setting-values";

/** A GPIO number, or a supply. */
export type Pin = number | "3V3" | "5V" | "GND";

/** From pin 1 to pin 40. */
// prettier-ignore
export const header: readonly Pin[] = [
  "3V3", "5V", 2, "5V", 3, "GND", 4, 14, "GND", 15, 17, 18, 27, "GND", 22, 23, "3V3", 24, 10, "GND",
  9, 25, 11, 8, "GND", 7, 0, 1, 5, "GND", 6, 12, 13, "GND", 19, 16, 26, 20, "GND", 21,
];

export interface Wire {
  /** As printed on the panel. */
  signal: string;
  /** From 1 to 40. */
  position: number;
}

type NumberField = "i2cBus" | "spiBus" | "spiDevice" | "dcPin" | "resetPin" | "vccPin" | "csPin" | "strobePin";

/** The wires that the settings call for, as far as they are valid and on the header. */
export function wiresOf(values: RawSettings): Wire[] {
  const kind = understood(busSettings.interface, values.interface);
  if (!kind) return [];
  const read = (name: NumberField): number | undefined =>
    fieldsOf(kind).includes(name) ? understood(busSettings[name], values[name]) : undefined;
  const i2c = I2C_PINS.at(read("i2cBus") ?? Infinity);
  const spi = SPI_PINS.at(read("spiBus") ?? Infinity);
  const dataPins = fieldsOf(kind).includes("dataPins") ? understood(busSettings.dataPins, values.dataPins) : [];

  const wanted: [signal: string, pin: Pin | undefined][] = [
    // A module with a supply of its own for the panel calls that one VCC.
    [read("vccPin") === undefined ? "VCC" : "VDD", "3V3"],
    ["GND", "GND"],
    ["SDA", i2c?.SDA],
    ["SCL", i2c?.SCL],
    ["CLK", spi?.SCLK],
    ["DIN", spi?.MOSI],
    [
      "CS",
      read("csPin") ??
        spi?.selects[read("spiDevice") ?? -1] ??
        (kind === "8080" || kind === "6800" ? "GND" : undefined),
    ],
    ["D/C", kind === "spi3" ? "GND" : read("dcPin")],
    ["RES", read("resetPin")],
    ["EN", read("vccPin")],
    [kind === "8080" ? "WR" : "E", read("strobePin")],
    ["RD", kind === "8080" ? "3V3" : undefined],
    ["R/W", kind === "6800" ? "GND" : undefined],
    ...(dataPins ?? []).map((pin, bit): [string, Pin] => [`D${bit}`, pin]),
  ];
  const wires: Wire[] = [];
  for (const [signal, pin] of wanted) {
    const isFree = (index: number): boolean => !wires.some(({ position }) => position === index + 1);
    const position = header.findIndex((candidate, index) => candidate === pin && isFree(index)) + 1;
    if (position > 0) wires.push({ signal, position });
  }
  return wires;
}
