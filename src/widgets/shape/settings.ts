import { boolean, number, oneOf } from "../../values/settings";
import { limits } from "../../values/limits";
import { points } from "../../values/points";
import { widgetSettings } from "../box-settings";

export const shapeSettings = widgetSettings({
  shape: oneOf("rectangle", "line", "ellipse", "polygon", "pixels"),
  fill: boolean(false),
  radius: number(0, { min: 0, max: limits.boxSide, units: ["px"] }),
  points: points(),
});
