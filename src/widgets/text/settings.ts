import { dateSettings } from "../../dates/settings";
import { asBuiltInFontName, builtInFontNames } from "../../fonts/names";
import { refusal } from "../../values/errors";
import { type Setting, decimals, name, number, oneOf, text } from "../../values/settings";
import { template } from "../../values/template-setting";
import { widgetSettings } from "../box-settings";
import { textSize } from "../parts/text-size";

const font: Setting<string> = {
  fallback: "sans",
  read(raw, field) {
    const typed = text().read(raw, field).trim();
    if (asBuiltInFontName(typed) || /[./\\]/.test(typed)) return typed;
    throw refusal(field, raw, `${builtInFontNames.join(", ")}, or the path of a font file`);
  },
};

export const textSettings = widgetSettings({
  template: template(),
  unit: name(),
  decimals: decimals(),
  font,
  size: textSize(12),
  align: oneOf("left", "center", "right"),
  valign: oneOf("top", "middle", "bottom"),
  overflow: oneOf("wrap", "clip", "ellipsis", "scroll"),
  scrollSpeed: number(25, { min: 1, max: 500, units: ["px/s"] }),
  ...dateSettings,
});
