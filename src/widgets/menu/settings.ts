import { BLACK, color } from "../../values/color";
import { type Values, boolean, integer, name, seconds } from "../../values/settings";
import { widgetSettings } from "../box-settings";
import { itemsSetting } from "./read-items";

export const menuSettings = {
  // A blank size follows the box.
  ...widgetSettings({ background: color(BLACK), title: name(), size: integer(undefined, 6, 64) }),
  // No rule can set these, since keys must work on what shows.
  items: itemsSetting,
  closeAfterSeconds: seconds(30),
  turnPages: boolean(false),
};

export type MenuSettings = Values<typeof menuSettings>;
