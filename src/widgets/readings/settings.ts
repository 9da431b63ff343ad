import { dateSettings } from "../../dates/settings";
import { color } from "../../values/color";
import { limits } from "../../values/limits";
import { listSetting, readEntrySettings } from "../../values/list-setting";
import { requireRange } from "../../values/named-numbers";
import { rulesFor } from "../../values/rules";
import { type Setting, type Values, boolean, decimals, name, number, oneOf, seconds } from "../../values/settings";
import { topicFilter } from "../../values/topic-filter";
import { widgetSettings } from "../box-settings";
import { textSize } from "../parts/text-size";

/** As a label, an icon or a unit, this word means none at all, where a blank means the usual one. */
export const NONE = "none";

const path: Setting<string> = {
  fallback: "",
  // People copy paths from the Debug sidebar: payload.ENERGY.Power[0], or ["switch:0"].apower.
  read: (raw, field) =>
    name()
      .read(raw, field)
      .replace(/\[["']?(.*?)["']?\]/g, ".$1")
      .replace(/^\./, ""),
};

/** What a row's rules can set. */
export const rowLook = {
  label: name(),
  icon: name(),
  unit: name(),
  decimals: decimals(),
  dateFormat: dateSettings.dateFormat,
  min: number(undefined),
  max: number(undefined),
  color: color("transparent"),
  hidden: boolean(false),
  blink: boolean(false),
};

export const rowSettings = { key: path, topic: topicFilter(), ...rowLook, rules: rulesFor(rowLook) };

export type Row = Values<typeof rowSettings>;

export const readingsSettings = widgetSettings({
  rows: listSetting(limits.readings, (entry, field): Row => {
    const row = readEntrySettings(rowSettings, entry, field);
    if (row.min !== undefined || row.max !== undefined) requireRange(row.min ?? 0, row.max ?? 100, `${field}.max`);
    return row;
  }),
  layout: oneOf("rows", "tiles"),
  title: name(),
  size: textSize("fit"),
  staleSeconds: seconds(0),
  locale: dateSettings.locale,
  timeZone: dateSettings.timeZone,
});
