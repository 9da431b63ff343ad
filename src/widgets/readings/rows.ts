// From the readings that have arrived, and the rows that the node asks for, to what each line says.
import { type Icon, asIcon, requireIcon } from "../../icons/lookup";
import type { Rgb } from "../../values/color";
import { formatValue } from "../../values/format";
import { matchingRule } from "../../values/rules";
import { type Values, readSettings } from "../../values/settings";
import { widest } from "../parts/label";
import { shareOf } from "../parts/share";
import type { Field } from "./fields";
import { iconOf, labelsOf } from "./names";
import type { Reading, Readings } from "./read";
import { rowFinder } from "./row-match";
import { NONE, type Row, type readingsSettings, rowSettings } from "./settings";
import { type ValueStyle, type ValueText, valueText } from "./value-text";

type Settings = Values<typeof readingsSettings>;

export interface ShownRow extends ValueText {
  readonly label: string;
  readonly icon: Icon | undefined;
  /** All that the value may look like. The widest of them has room, so that nothing moves when it changes. */
  readonly shapes: readonly Pick<ValueText, "text" | "unit">[];
  /** How full its bar is, from 0 to 1. Undefined: it has none. */
  readonly share: number | undefined;
  readonly color: Rgb | undefined;
  readonly blink: boolean;
}

interface Source {
  readonly row: Row;
  readonly field: Field;
  readonly reading: Reading | undefined;
}

const USUAL_ROW = readSettings(rowSettings, {});
const WAITING: Source = {
  row: { ...USUAL_ROW, icon: "mdi:timer-sand" },
  field: { topic: "", path: [], value: null },
  reading: undefined,
};
const isNone = (text: string): boolean => text.toLowerCase() === NONE;
/** No panel shows this much of a label, and the layouts measure it many times. An `[mdi:icon]` is never cut in two. */
const LONG_LABEL = /^([^[]{60}).+/su;
const shortened = (label: string): string => label.replace(LONG_LABEL, "$1...");

function sourcesOf(readings: Readings, rows: readonly Row[]): Source[] {
  const all = [...readings.values()];
  // Until the first message, an hourglass and a dash show that the node works.
  if (rows.length === 0 && all.length === 0) return [WAITING];
  if (rows.length === 0)
    return all.filter(({ isDetail }) => !isDetail).map((reading) => ({ row: USUAL_ROW, field: reading, reading }));
  const rowsOf = rowFinder(rows);
  const newest = new Map<Row, Reading>();
  for (const reading of all) {
    for (const row of rowsOf(reading)) {
      if (reading.arrivedAt >= (newest.get(row)?.arrivedAt ?? -Infinity)) newest.set(row, reading);
    }
  }
  return rows.map((row) => {
    const reading = newest.get(row);
    const topic = row.topic.replace(/[+#]/g, "");
    const awaited = { topic, path: row.key === "" ? [] : row.key.split("."), value: null };
    // A filter that many topics match keeps one label, whichever spoke last.
    return { row, reading, field: reading?.label !== undefined ? reading : awaited };
  });
}

/** The usual numbers all fit these, so a reading that passes 10, 100 or 0 moves nothing. */
function usualShapes({ decimals, unit }: ValueStyle, hasBar: boolean, longest: Field["value"]): string[] {
  if (decimals !== undefined) return [(-10).toFixed(decimals), (100).toFixed(decimals)];
  return unit === "%" && hasBar && Number.isInteger(longest) ? ["100"] : ["-00.0", "00.00"];
}

const distinct = (shapes: ShownRow["shapes"]): ShownRow["shapes"] => [
  ...new Map(shapes.map((shape) => [`${shape.text}\n${shape.unit}`, shape])).values(),
];

function showRow(
  { row: saved, field, reading }: Source,
  usualLabel: string,
  settings: Settings,
  now: number,
): ShownRow | undefined {
  const name = field.path.join(".") || field.topic;
  const named = `The reading "${name}"`;
  const freshMs =
    settings.staleSeconds > 0 && reading ? reading.arrivedAt + settings.staleSeconds * 1000 - now : Infinity;
  const value = reading && freshMs > 0 ? reading.value : null;
  const rule = matchingRule(saved.rules, value, named);
  const row: Row = rule ? { ...saved, ...rule.set } : saved;
  if (row.hidden) return undefined;

  const unit = isNone(row.unit) ? "" : row.unit || (reading?.unit ?? "");
  const style = {
    name,
    unit,
    decimals: row.decimals,
    dateFormat: row.dateFormat,
    locale: settings.locale,
    timeZone: settings.timeZone,
  };
  const own = valueText(value, style, named);
  const inPlace = (replacement: unknown): ValueText => ({
    text: formatValue(replacement, undefined, named).replace(/^mdi:\S+$/i, "[$&]"),
    unit: "",
  });
  const shown = rule?.value === undefined ? own : inPlace(rule.value);
  const hasBar = row.min !== undefined || row.max !== undefined || (saved === USUAL_ROW && unit === "%");
  const longest = valueText(reading?.longest ?? null, style, named);
  const numbers = longest.number === undefined && reading ? [] : usualShapes(style, hasBar, reading?.longest ?? null);
  const replacements = saved.rules.flatMap((each) => (each.value === undefined ? [] : [inPlace(each.value)]));
  const shapes = [shown, longest, ...replacements, ...numbers.map((text) => ({ text, unit: longest.unit || unit }))];
  return {
    text: shown.text,
    unit: shown.unit,
    number: shown.number,
    label: isNone(row.label) ? "" : shortened(row.label || usualLabel),
    icon:
      row.icon === ""
        ? asIcon((field === reading ? reading.usualIcon : iconOf(field)) ?? "")
        : isNone(row.icon)
          ? undefined
          : requireIcon(row.icon, `The icon of "${name}"`),
    shapes: distinct(shapes.map((shape) => ({ text: widest(shape.text), unit: shape.unit }))),
    share: hasBar ? shareOf(own.number ?? -Infinity, row.min ?? 0, row.max ?? 100) : undefined,
    color: row.color === "transparent" ? undefined : row.color,
    blink: row.blink,
    lastsMs: Math.min(own.lastsMs ?? Infinity, freshMs > 0 ? freshMs : Infinity),
  };
}

export function showRows(readings: Readings, settings: Settings, now: number): ShownRow[] {
  const sources = sourcesOf(readings, settings.rows);
  const labels = labelsOf(sources.map(({ field }) => field));
  return sources.flatMap((source, at) => showRow(source, labels[at], settings, now) ?? []);
}

/** Throws what showing these rows would, so that the message that brought a bad value hears of it. */
export function checkRows(readings: Readings, settings: Settings): void {
  const canFail = ({ dateFormat, icon, rules, decimals }: Row): boolean =>
    dateFormat !== "" || icon !== "" || rules.length > 0 || decimals !== undefined;
  const rows = settings.rows.filter(canFail);
  if (rows.length > 0) for (const source of sourcesOf(readings, rows)) showRow(source, "", settings, performance.now());
}
