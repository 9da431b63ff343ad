import { boolean, integer, number, oneOf } from "../../src/values/settings";
import { limits } from "../../src/values/limits";
import { boxSettings } from "../runtime/box-settings";

export const chartSettings = {
  ...boxSettings,
  style: oneOf("line", "area", "columns"),
  points: integer(undefined, 1, limits.points),
  min: number(undefined),
  max: number(undefined),
  axis: boolean(false),
};
