// Reads a menu's tree as people write it. The dialog validates with this too.
import { clamp } from "../../values/clamp";
import { InputError, refusal } from "../../values/errors";
import { isRecord, listSetting, toEntries } from "../../values/list-setting";
import {
  type RawSettings,
  type Setting,
  boolean,
  isBlank,
  name,
  number,
  oneOf,
  readSetting,
} from "../../values/settings";
import { MOST_DECIMALS, toItemValue } from "./item-value";
import type { ChoiceItem, Item, NumberItem, Option, SwitchItem } from "./items";

const menuLimits = { items: 200, depth: 6, options: 100, valueCharacters: 10_000 } as const;

export const itemType = oneOf("action", "switch", "number", "choice", "label", "menu");

const words = name();
/** With this, a sum of steps is still exact in the 15 digits of a double. */
const LARGEST = 1e12;
const bound = (fallback: number): Setting<number> => number(fallback, { min: -LARGEST, max: LARGEST });
const step = number(1, { min: Number(`1e-${MOST_DECIMALS}`), max: LARGEST });

/** Where in the tree a list lies. */
interface Place {
  /** The labels of the submenus that lead to it. */
  readonly trail: readonly string[];
  readonly count: { items: number };
}

const topLevel = (): Place => ({ trail: [], count: { items: 0 } });

function readOption(raw: unknown, field: string): Option {
  const { label, value = label }: RawSettings = isRecord(raw) ? raw : { value: raw };
  const plain =
    typeof value === "boolean" || Number.isFinite(value)
      ? (value as boolean | number)
      : readSetting(words, value, field);
  if (plain === "") throw refusal(field, raw, 'text, a number, or {"label": "Warm", "value": 2700}');
  return { label: readSetting(words, label, `${field}.label`) || String(plain), value: plain };
}

/** Options come as a list, as its JSON, or as words with commas between them. */
export function listedOptions(raw: unknown, field: string): unknown[] {
  if (typeof raw !== "string" || raw.trim().startsWith("[")) return toEntries(raw ?? [], field);
  return raw.split(/[,;，、\n]/).flatMap((part) => part.trim() || []);
}

function readOptions(raw: unknown, field: string): Option[] {
  const listed = listedOptions(raw, field);
  if (listed.length > menuLimits.options) throw refusal(field, listed, `at most ${menuLimits.options} options`);
  const options = Array.from(listed, (each, at) => readOption(each, `${field}[${at}]`));
  if (options.length === 0 || new Set(options.map(({ value }) => value)).size < options.length) {
    throw refusal(field, raw, 'one or more options that differ, such as "Off, Eco, Comfort"');
  }
  return options;
}

/** A copy, which shares nothing with the message that the tree may have come in. */
function readPayload(raw: unknown, field: string): unknown {
  if (raw === undefined || raw === "") return true;
  let room: number = menuLimits.valueCharacters;
  try {
    const json = JSON.stringify(raw, (key, part: unknown) => {
      room -= 1 + key.length + (typeof part === "string" ? part.length : 0);
      if (room < 0) throw new RangeError();
      return part;
    });
    return JSON.parse(json);
  } catch {
    throw refusal(
      field,
      raw,
      `text, a number, true, false or JSON, of at most ${menuLimits.valueCharacters} characters`,
    );
  }
}

function startingAt<I extends SwitchItem | NumberItem | ChoiceItem>(item: I, raw: unknown, field: string): I {
  return isBlank(raw) ? item : { ...item, value: toItemValue(item, raw, `${field}.value`) };
}

export function readItem(entry: RawSettings, field: string, place = topLevel()): Item {
  if (place.trail.length >= menuLimits.depth) {
    throw new InputError(`${field} is past the limit of ${menuLimits.depth} levels in a menu. Move it further up.`);
  }
  if (++place.count.items > menuLimits.items) {
    throw new InputError(`${field} is past the limit of ${menuLimits.items} items in a menu. Use fewer.`);
  }
  const read = <T>(setting: Setting<T>, key: string): T => readSetting(setting, entry[key], `${field}.${key}`);
  const [type, label] = [read(itemType, "type"), read(words, "label")];
  const trail = [...place.trail, label];
  const common = { label, icon: read(words, "icon"), topic: read(words, "topic") || trail.join("/") };
  if (label === "" && common.icon === "" && type !== "label")
    throw refusal(`${field}.label`, entry.label, "a few words for its row");
  switch (type) {
    case "action":
      return {
        ...common,
        type,
        confirm: read(boolean(false), "confirm"),
        value: readPayload(entry.value, `${field}.value`),
      };
    case "switch":
      return startingAt({ ...common, type, value: false }, entry.value, field);
    case "number": {
      const [min, max] = [read(bound(0), "min"), read(bound(100), "max")];
      if (max <= min) throw refusal(`${field}.max`, max, `a number above the minimum, ${min}`);
      const range = { min, max, step: read(step, "step"), unit: read(words, "unit") };
      return startingAt({ ...common, ...range, type, value: clamp(0, min, max) }, entry.value, field);
    }
    case "choice": {
      const options = readOptions(entry.options, `${field}.options`);
      return startingAt({ ...common, type, options, value: options[0].value }, entry.value, field);
    }
    case "label":
      return {
        ...common,
        type,
        unit: read(words, "unit"),
        value: typeof entry.value === "boolean" ? String(entry.value) : read(words, "value"),
      };
    case "menu":
      return { ...common, type, items: read(listAt({ ...place, trail }), "items") };
  }
}

function listAt(place: Place): Setting<readonly Item[]> {
  return listSetting(menuLimits.items, (entry, field) => readItem(entry, field, place));
}

export const itemsSetting: Setting<readonly Item[]> = {
  ...listAt(topLevel()),
  // Each reading counts its items afresh.
  read: (raw, field) => listAt(topLevel()).read(raw, field),
};
