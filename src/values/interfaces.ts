/** The ways to wire a module. Modules list the ones they have, and buses implement them. */
export const interfaceNames = ["i2c", "spi", "spi3", "8080", "6800"] as const;

export type InterfaceName = (typeof interfaceNames)[number];

export const interfaceLabels: Record<InterfaceName, string> = {
  i2c: "I2C",
  spi: "4-wire SPI",
  spi3: "3-wire SPI",
  "8080": "8080 parallel",
  "6800": "6800 parallel",
};
