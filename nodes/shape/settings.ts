import { boolean, number, oneOf } from "../../src/values/settings";
import { limits } from "../../src/values/limits";
import { points } from "../../src/values/points";
import { boxSettings } from "../runtime/box-settings";

export const shapeSettings = {
  ...boxSettings,
  shape: oneOf("rectangle", "line", "ellipse", "polygon", "pixels"),
  fill: boolean(false),
  radius: number(0, { min: 0, max: limits.boxSide, units: ["px"] }),
  points: points(),
};
