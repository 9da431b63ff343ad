/** The ways to wire a module. Modules list the ones they have, and buses implement them. */
export const interfaceNames = ["i2c", "spi", "spi3", "8080", "6800"] as const;

export type InterfaceName = (typeof interfaceNames)[number];
