import { boolean, integer, number, oneOf, seconds } from "../../values/settings";
import { limits } from "../../values/limits";
import { widgetSettings } from "../box-settings";

const LONGEST_SPAN_SECONDS = 10 * 366 * 24 * 3600;

export const chartSettings = widgetSettings({
  style: oneOf("line", "area", "columns"),
  points: integer(undefined, 1, limits.points),
  min: number(undefined),
  max: number(undefined),
  axis: boolean(false),
  spanSeconds: seconds(0, { max: LONGEST_SPAN_SECONDS }),
  byTopic: boolean(false),
});
