import { SMALLEST_SIZE } from "../../fonts/sizes";
import { refusal } from "../../values/errors";
import { limits } from "../../values/limits";
import { quantityOrNaN } from "../../values/number";
import type { Setting } from "../../values/settings";
import { asKeyword } from "../../values/text";

export function textSize(fallback: number | "fit"): Setting<number | "fit"> {
  return {
    fallback,
    read(raw, field) {
      if (asKeyword(raw, field) === "fit") return "fit";
      const { value, unit } = quantityOrNaN(raw, field);
      const pixels = Math.round(value);
      if (pixels >= SMALLEST_SIZE && pixels <= limits.textSize && /^(px)?$/i.test(unit)) return pixels;
      throw refusal(field, raw, `a line height from ${SMALLEST_SIZE} to ${limits.textSize} pixels, or fit`);
    },
  };
}
