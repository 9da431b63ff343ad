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

/** Rec. 601 luma, from 0 to 255. */
export function luminance(red: number, green: number, blue: number): number {
  return (red * 19595 + green * 38470 + blue * 7471 + 32768) >> 16;
}

function asColor(raw: unknown, field: string): Color | undefined {
  const word = asKeyword(raw, field) ?? "";
  if (word === "transparent") return word;
  if (word === "white") return WHITE;
  if (word === "black") return BLACK;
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
      if (found === undefined) throw refusal(field, raw, "white, black, transparent, 0 to 255, or #rrggbb");
      return found;
    },
  };
}
