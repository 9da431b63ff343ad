import { boolean, integer, oneOf, switchOr } from "../../values/settings";
import { widgetSettings } from "../box-settings";

export const imageSettings = widgetSettings({
  fit: oneOf("shrink", "contain", "cover", "stretch", "none"),
  align: oneOf("center", "left", "right"),
  valign: oneOf("middle", "top", "bottom"),
  dither: oneOf("floyd-steinberg", "atkinson", "ordered", "none"),
  threshold: integer(128, 0, 255),
  invert: switchOr("auto"),
  animate: boolean(true),
});
