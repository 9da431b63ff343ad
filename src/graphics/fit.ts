import { type Align, type Rect, type Size, type VerticalAlign, alignedStart } from "./geometry";

type Fit = "shrink" | "contain" | "cover" | "stretch" | "none";

export interface Fitting {
  readonly fit: Fit;
  readonly align: Align;
  readonly valign: VerticalAlign;
}

function fittedSize(picture: Size, box: Size, fit: Fit): Size {
  if (fit === "stretch") return box;
  const [across, down] = [box.width / picture.width, box.height / picture.height];
  const inside = Math.min(across, down);
  const factor = { shrink: Math.min(1, inside), contain: inside, cover: Math.max(across, down), none: 1 }[fit];
  const scaled = (side: number): number => Math.max(1, Math.round(side * factor));
  return { width: scaled(picture.width), height: scaled(picture.height) };
}

/** Where a picture lies in its box. Under `cover` and `none` it may reach past the box's edges. */
export function place(picture: Size, box: Size, { fit, align, valign }: Fitting): Rect {
  const { width, height } = fittedSize(picture, box, fit);
  return { left: alignedStart(align, width, box.width), top: alignedStart(valign, height, box.height), width, height };
}
