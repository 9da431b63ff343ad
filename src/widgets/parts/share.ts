import { clamp } from "../../values/clamp";

/** Where a value lies in the range, from 0 to 1. Halving first keeps the widest range finite. */
export function shareOf(value: number, min: number, max: number): number {
  return clamp((value / 2 - min / 2) / (max / 2 - min / 2) || 0, 0, 1);
}

/** The share that a bar or column grows from: that of zero in a range across it, else the low end. */
export function originOf(min: number, max: number): number {
  return min < 0 && max > 0 ? shareOf(0, min, max) : 0;
}
