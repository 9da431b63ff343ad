import { refusal } from "./errors";
import { quantityOrNaN } from "./number";
import type { Setting } from "./settings";
import { asKeyword } from "./text";

/** Rec. 601 luma, from 0 to 255. */
export function luminance(red: number, green: number, blue: number): number {
  return (red * 19595 + green * 38470 + blue * 7471 + 32768) >> 16;
}

function asGrey(raw: unknown, field: string): number | undefined {
  const word = asKeyword(raw, field) ?? "";
  if (word === "white") return 255;
  if (word === "black") return 0;
  if (/^#(?:[\da-f]{3}){1,2}$/.test(word)) {
    const rgb = parseInt(word.length === 4 ? word.slice(1).replace(/./g, "$&$&") : word.slice(1), 16);
    return rgb && Math.max(1, luminance(rgb >> 16, (rgb >> 8) & 255, rgb & 255));
  }
  const { value, unit } = quantityOrNaN(raw, field);
  return value >= 0 && value <= 255 && !unit ? value && Math.max(1, Math.round(value)) : undefined;
}

/** A grey from 0 to 255, or "transparent". */
export type Color = number | "transparent";

export function color(fallback: Color): Setting<Color> {
  return {
    fallback,
    read(raw, field) {
      const grey = asKeyword(raw, field) === "transparent" ? "transparent" : asGrey(raw, field);
      if (grey === undefined) throw refusal(field, raw, "white, black, transparent, 0 to 255, or #rrggbb");
      return grey;
    },
  };
}
