import { boolean, number, oneOf } from "../../values/settings";
import { limits } from "../../values/limits";
import { points } from "../../values/points";
import { boxSettings } from "../box-settings";

export const shapeSettings = {
  ...boxSettings,
  shape: oneOf("rectangle", "line", "ellipse", "polygon", "pixels"),
  fill: boolean(false),
  radius: number(0, { min: 0, max: limits.boxSide, units: ["px"] }),
  points: points(),
};
