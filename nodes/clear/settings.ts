import { name, oneOf } from "../../src/values/settings";
import { areaSettings } from "../../src/widgets/box-settings";

export const clearSettings = {
  scope: oneOf("all", "page", "box", "area"),
  page: name(),
  ...areaSettings,
};
