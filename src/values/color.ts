import CSS_COLORS from "color-name";
import { refusal } from "./errors";
import { quantityOrNaN } from "./number";
import type { Setting } from "./settings";
import { asKeyword } from "./text";

/** 0xRRGGBB. */
export type Rgb = number;
export type Color = Rgb | "transparent";

export const BLACK: Rgb = 0x000000;
export const WHITE: Rgb = 0xffffff;

export const greyColor = (brightness: number): Rgb => brightness * 0x010101;

export const toChannels = (color: Rgb): [red: number, green: number, blue: number] => [
  color >> 16,
  (color >> 8) & 255,
  color & 255,
];

const fromChannels = ([red, green, blue]: readonly number[]): Rgb => (red << 16) | (green << 8) | blue;

/** As "#rrggbb". */
export const toCssColor = (color: Rgb): string => `#${color.toString(16).padStart(6, "0")}`;

/** Rec. 601 luma, from 0 to 255. */
export function luminance(red: number, green: number, blue: number): number {
  return (red * 19595 + green * 38470 + blue * 7471 + 32768) >> 16;
}

/** As dashboards' colour pickers send it. */
const RGB_FUNCTION = /^rgb\( ?(\d{1,3})[, ]{1,3}(\d{1,3})[, ]{1,3}(\d{1,3}) ?\)$/;

function asColor(raw: unknown, field: string): Color | undefined {
  const word = asKeyword(raw, field) ?? "";
  if (word === "transparent") return word;
  const name = word.replace(/(?<=[a-z])[ _-](?=[a-z])/g, "");
  if (Object.hasOwn(CSS_COLORS, name)) return fromChannels(CSS_COLORS[name]);
  const channels = RGB_FUNCTION.exec(word)?.slice(1).map(Number);
  if (channels) return channels.every((channel) => channel <= 255) ? fromChannels(channels) : undefined;
  if (/^#(?:[\da-f]{3}){1,2}$/.test(word)) {
    return parseInt(word.length === 4 ? word.slice(1).replace(/./g, "$&$&") : word.slice(1), 16);
  }
  const { value, unit } = quantityOrNaN(raw, field);
  return value >= 0 && value <= 255 && !unit ? greyColor(value && Math.max(1, Math.round(value))) : undefined;
}

export function color(fallback: Color): Setting<Color> {
  return {
    fallback,
    read(raw, field) {
      const found = asColor(raw, field);
      if (found === undefined)
        throw refusal(field, raw, "a CSS name such as white or orange, transparent, 0 to 255, or #rrggbb");
      return found;
    },
  };
}
