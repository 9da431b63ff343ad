import { boolean, integer, number, oneOf } from "../../src/values/settings";
import { boxSettings } from "../runtime/box-settings";
import { template } from "../runtime/template-setting";

export const barSettings = {
  ...boxSettings,
  min: number(0),
  max: number(100),
  style: oneOf("solid", "segments", "gauge"),
  direction: oneOf("right", "left", "up", "down"),
  border: boolean(true),
  label: template(),
  decimals: integer(undefined, 0, 20),
};
