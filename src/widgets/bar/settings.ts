import { boolean, decimals, number, oneOf } from "../../values/settings";
import { widgetSettings } from "../box-settings";
import { template } from "../../values/template-setting";

export const barSettings = widgetSettings({
  min: number(0),
  max: number(100),
  style: oneOf("solid", "segments", "gauge"),
  direction: oneOf("right", "left", "up", "down"),
  border: boolean(true),
  label: template(),
  decimals: decimals(),
});
