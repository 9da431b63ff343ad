import { asBuiltInFontName, builtInFontNames } from "../../src/fonts/names";
import { SMALLEST_SIZE } from "../../src/fonts/sizes";
import { refusal } from "../../src/values/errors";
import { limits } from "../../src/values/limits";
import { quantityOrNaN } from "../../src/values/number";
import { type Setting, integer, oneOf, text } from "../../src/values/settings";
import { asKeyword } from "../../src/values/text";
import { boxSettings } from "../runtime/box-settings";
import { template } from "../runtime/template-setting";

const size: Setting<number | "fit"> = {
  fallback: 12,
  read(raw, field) {
    if (asKeyword(raw, field) === "fit") return "fit";
    const { value, unit } = quantityOrNaN(raw, field);
    const pixels = Math.round(value);
    if (pixels >= SMALLEST_SIZE && pixels <= limits.textSize && /^(px)?$/i.test(unit)) return pixels;
    throw refusal(field, raw, `a line height from ${SMALLEST_SIZE} to ${limits.textSize} pixels, or fit`);
  },
};

const font: Setting<string> = {
  fallback: "sans",
  read(raw, field) {
    const typed = text().read(raw, field).trim();
    if (asBuiltInFontName(typed) || /[./\\]/.test(typed)) return typed;
    throw refusal(field, raw, `${builtInFontNames.join(", ")}, or the path of a font file`);
  },
};

export const textSettings = {
  ...boxSettings,
  template: template(),
  decimals: integer(undefined, 0, 20),
  font,
  size,
  align: oneOf("left", "center", "right"),
  valign: oneOf("top", "middle", "bottom"),
  overflow: oneOf("wrap", "clip", "ellipsis", "scroll"),
};
