import { refusal } from "../../values/errors";
import { detached } from "../../values/excerpt";
import { formatValue } from "../../values/format";
import type { Overrides } from "../../values/overrides";
import { type RawSettings, isBlank, number, readSetting } from "../../values/settings";
import { fillTemplate, namesIn } from "../../values/template";
import type { ReadContext } from "../widget";
import { textSettings } from "./settings";

type Settings = typeof textSettings;

const CONTRIB_LINE_PIXELS = 8;
const contribLines = number(1, { min: 0.75, max: 64, units: [] });

/** `{text, x, y, size}`, as node-red-contrib-oled takes it. */
export function unpackText(
  value: unknown,
  field: string,
): { value: unknown; overrides: Overrides<Settings> } | undefined {
  if (typeof value !== "object" || value === null || !Object.hasOwn(value, "text")) return undefined;
  const { text, x, y, size } = value as RawSettings;
  const isOtherObject =
    x === undefined && y === undefined && Object.keys(value).some((key) => !/^(text|x|y|size)$/.test(key));
  if (isOtherObject) return undefined;
  const overrides: Overrides<Settings> = {};
  if (!isBlank(x)) overrides.left = readSetting(textSettings.left, x, `${field}.x`);
  if (!isBlank(y)) overrides.top = readSetting(textSettings.top, y, `${field}.y`);
  if (!isBlank(size))
    overrides.size = Math.round(CONTRIB_LINE_PIXELS * readSetting(contribLines, size, `${field}.size`));
  return { value: text, overrides };
}

export function readText(
  value: unknown,
  { settings: { template, decimals }, field, msg }: ReadContext<Settings>,
): string {
  const format = (): string => {
    if (value === undefined) throw refusal(field, value, "text, a number, or an empty string to empty the box");
    return formatValue(value, decimals, field);
  };
  if (template === "") return detached(format());
  const names = namesIn(template);
  if ((names.has("value") || names.has("payload")) && (value === null || value === "")) return "";
  let formatted: string | undefined;
  return detached(fillTemplate(template, msg, { value: () => (formatted ??= format()) }));
}
