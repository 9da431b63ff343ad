import { boolean, integer, number, oneOf } from "../../values/settings";
import { limits } from "../../values/limits";
import { boxSettings } from "../box-settings";

export const chartSettings = {
  ...boxSettings,
  style: oneOf("line", "area", "columns"),
  points: integer(undefined, 1, limits.points),
  min: number(undefined),
  max: number(undefined),
  axis: boolean(false),
};
