import { readTime } from "../../dates/settings";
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

/** Stands in the text where its time goes. */
export const TIME_MARK = "\ufffc";

export interface TextState {
  readonly text: string;
  /** It is formatted as it is drawn, since a clock and "3 minutes ago" change by themselves. */
  readonly time?: number | "now";
}

/** Only a number takes it, so "off" and "21 °C" stay as they are. */
function withUnit(text: string, unit: string): string {
  if (unit === "" || !/^[-+−]?[\d.,]*\d$/.test(text.trim())) return text;
  return `${text.trim()}${unit === "%" || unit === "°" ? "" : " "}${unit}`;
}

export function readText(
  value: unknown,
  { settings, field, msg, isClock, isFromRule }: ReadContext<Settings>,
): TextState {
  const { template, decimals, unit, dateFormat } = settings;
  const isBlankValue = value === null || value === "";
  let time: TextState["time"];
  const format = (): string => {
    if (value === undefined && !isClock)
      throw refusal(field, value, "text, a number, or an empty string to empty the box");
    if (dateFormat === "" || isFromRule || (isBlankValue && !isClock))
      return withUnit(formatValue(value, decimals, field), unit);
    time = isClock ? "now" : readTime(value, field, settings);
    return TIME_MARK;
  };
  if (template === "") return { text: detached(format()), time };
  const names = namesIn(template);
  if ((names.has("value") || names.has("payload")) && isBlankValue && !isClock) return { text: "" };
  let formatted: string | undefined;
  const own = { value: () => (formatted ??= format()) };
  return {
    text: detached(fillTemplate(template, msg, own, { decimals: names.has("value") ? undefined : decimals })),
    time,
  };
}
