import { isRecord } from "../../values/list-setting";
import type { Overrides } from "../../values/overrides";
import { isBlank, readSetting } from "../../values/settings";
import { imageSettings } from "./settings";

type Settings = typeof imageSettings;

/** `{image, x, y}`, as node-red-contrib-oled takes it: the picture's corner is there, and it is centred where that is left out. */
export function unpackImage(
  value: unknown,
  field: string,
): { value: unknown; overrides: Overrides<Settings> } | undefined {
  if (!isRecord(value) || !Object.hasOwn(value, "image") || "width" in value) return undefined;
  const { image, x, y } = value;
  const overrides: Overrides<Settings> = {
    ...(!isBlank(x) && { left: readSetting(imageSettings.left, x, `${field}.x`), align: "left" }),
    ...(!isBlank(y) && { top: readSetting(imageSettings.top, y, `${field}.y`), valign: "top" }),
  };
  return { value: image, overrides };
}
