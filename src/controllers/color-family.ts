import type { Size } from "../graphics/geometry";
import { RGB565 } from "../graphics/pixel-format";
import { type Row, startAndEnd } from "./command-table";
import type { Controller, Ram } from "./controller";

// What the colour chips share. A column address is one pixel, in two bytes: RRRRRGGG GGGBBBBB.

export function colorRam(size: Size): Ram {
  return { ...size, cell: { width: 1, height: 1 }, cellBytes: 2 };
}

export function colorRows({ width, height }: Ram): Row[] {
  return [
    ["15", 2, "addressing", "Column window", startAndEnd(width - 1)],
    ["75", 2, "addressing", "Row window", startAndEnd(height - 1)],
    ["A0", 1, "layout", "Remap and colour depth"],
    ["A1", 1, "rows", "Start line", { parameterBits: height - 1 }],
    ["A2", 1, "rows", "Row offset"],
    ["A5", 0, "mode", "All pixels on"],
    ["A7", 0, "mode", "Inverse"],
    ["AE", 0, "off", "Display off"],
    ["AF", 0, "on", "Display on"],
    ["B1", 1, "setting", "Phase length"],
    ["B3", 1, "setting", "Clock divider and oscillator"],
    ["B9", 0, "setting", "Default grey table", { register: 0xb8 }],
    ["BB", 1, "setting", "Pre-charge voltage"],
    ["BE", 1, "setting", "VCOMH level"],
    ["FD", 1, "lock", "Command lock"],
  ];
}

/** With fewer steps than `min`, the three colours could not keep their balance. */
export const colorContrast = { min: 8, max: 0xff };

export const colorTraits = {
  format: RGB565,
  nop: 0xe3,
  nopAfterPixels: false,
  remap: { verticalBit: 0x01, color: { depthBits: 0xc0, rgb565: 0x40, swapBit: 0x04 } },
} satisfies Partial<Controller>;
