import { type Rgb, WHITE } from "../../values/color";
import type { BoxSchema } from "../box-settings";
import type { DrawContext } from "../widget";

/** Bright enough to read on black, and told apart by most who are colour-blind. */
export const PALETTE = {
  blue: 0x38b0ff,
  orange: 0xff9830,
  green: 0x48e088,
  pink: 0xff70c0,
  yellow: 0xffe048,
  red: 0xff5050,
} as const;

const SERIES = Object.values(PALETTE);

/** Gives a layer's colour, or undefined for the box's own. */
export type Accent = (color: Rgb) => Rgb | undefined;

/** The palette shows on a colour panel, unless the box has a colour or a background that someone chose. */
export function accentOf({ canvas, settings }: Pick<DrawContext<BoxSchema>, "canvas" | "settings">): Accent {
  const isFree = canvas.format.hasColor && settings.color === WHITE && ["transparent", 0].includes(settings.background);
  return (color) => (isFree ? color : undefined);
}

export const seriesColor = (index: number): Rgb => SERIES[index % SERIES.length];
