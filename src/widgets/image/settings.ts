import { boolean, integer, oneOf } from "../../values/settings";
import { boxSettings } from "../box-settings";

export const imageSettings = {
  ...boxSettings,
  fit: oneOf("shrink", "contain", "cover", "stretch", "none"),
  align: oneOf("center", "left", "right"),
  valign: oneOf("middle", "top", "bottom"),
  dither: oneOf("floyd-steinberg", "atkinson", "ordered", "none"),
  threshold: integer(128, 0, 255),
  invert: boolean(false),
  animate: boolean(true),
};
