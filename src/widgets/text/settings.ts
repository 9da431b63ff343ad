import { asBuiltInFontName, builtInFontNames } from "../../fonts/names";
import { SMALLEST_SIZE } from "../../fonts/sizes";
import { refusal } from "../../values/errors";
import { limits } from "../../values/limits";
import { quantityOrNaN } from "../../values/number";
import { type Setting, integer, oneOf, text } from "../../values/settings";
import { asKeyword } from "../../values/text";
import { boxSettings } from "../box-settings";
import { template } from "../../values/template-setting";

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
