import type { Orientation } from "../display/orientation";
import type { RawSettings } from "../values/settings";

/** A HAT or a bonnet, whose module and wires are fixed. Its name is under `bus.presets` in the locales. */
export interface Board {
  readonly id: string;
  readonly module: string;
  /** The properties of an `oled-bus` node that are not blank. */
  readonly bus: RawSettings;
  readonly rotation: Orientation["rotation"];
}

export const USUAL_RESET_PIN = "25";
export const USUAL_I2C = { interface: "i2c" };
export const USUAL_SPI = { interface: "spi", resetPin: USUAL_RESET_PIN };

export const boards: readonly Board[] = [
  { id: "adafruit-128x64", module: "ssd1306-128x64", bus: USUAL_I2C, rotation: 0 },
  { id: "adafruit-223", module: "ssd1305-128x32", bus: { ...USUAL_I2C, resetPin: "4" }, rotation: 0 },
  { id: "adafruit-pioled", module: "ssd1306-128x32", bus: USUAL_I2C, rotation: 0 },
  { id: "waveshare-13", module: "sh1106-128x64", bus: USUAL_SPI, rotation: 180 },
  { id: "waveshare-223", module: "ssd1305-128x32-waveshare", bus: USUAL_SPI, rotation: 0 },
  { id: "waveshare-poe", module: "ssd1306-128x32", bus: USUAL_I2C, rotation: 0 },
];
