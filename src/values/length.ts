import { refusal } from "./errors";
import { quantityOrNaN } from "./number";
import type { Setting } from "./settings";

/** Pixels, or a share of the panel's side. */
export interface Length {
  amount: number;
  percent: boolean;
}

const MOST_PERCENT = 800;

export function length<F extends Length | undefined>(fallback: F, min: number, max: number): Setting<Length | F> {
  return {
    fallback,
    read(raw, field) {
      const { value, unit } = quantityOrNaN(raw, field);
      const percent = unit === "%";
      const inRange = value >= min && (percent ? Math.abs(value) <= MOST_PERCENT : value <= max);
      if (inRange && ["", "%", "px"].includes(unit.toLowerCase())) return { amount: value, percent };
      throw refusal(field, raw, `pixels from ${min} to ${max}, or a percentage such as "25%"`);
    },
  };
}

export function toPixels({ amount, percent }: Length, side: number): number {
  return Math.round(percent ? (amount * side) / 100 : amount) + 0; // adding 0 turns -0 into 0
}
