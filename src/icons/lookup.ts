import { createCache } from "../fonts/cache";
import { InputError, describe, listOr } from "../values/errors";
import { type Icon, iconNames, toKey, withoutPrefix } from "./pack";
import { suggestNames } from "./suggestions";

export type { Icon };

/** Twice the longest name. */
const MOST_NAME_CHARACTERS = 100;
const CACHED_SUGGESTIONS = 64;
const BATTERY_LEVEL = /^battery([\s_-]?charging)?[\s_-]?(-?\d+(?:[.,]\d+)?) ?%?$/i;

/** A flow may send the same wrong name with every message, and finding suggestions means reading all names. */
const suggestions = createCache<string, string[]>(CACHED_SUGGESTIONS);

/** The icon whose `index` this is. */
export function iconAt(index: number): Icon {
  const name: string | undefined = iconNames()[index];
  if (name === undefined) throw new RangeError(`No icon has the index ${index}`);
  return { name, index };
}

function findByName(name: string): Icon | undefined {
  const [names, wanted] = [iconNames(), toKey(name)];
  let [first, end] = [0, names.length];
  while (first < end) {
    const middle = (first + end) >> 1;
    const key = toKey(names[middle]);
    if (key === wanted) return iconAt(middle);
    if (key < wanted) first = middle + 1;
    else end = middle;
  }
  return undefined;
}

/** The collection has a battery for each tenth, and other names for the empty and the full one. */
function nearestBattery([, charging, number]: RegExpExecArray): Icon | undefined {
  const family = charging ? "battery-charging" : "battery";
  const percent = Number(number.replace(",", "."));
  if (percent < 0 || percent > 100) return undefined;
  const level = Math.round(percent / 10) * 10;
  return findByName(`${family}-${level === 0 ? "outline" : level}`) ?? findByName(family);
}

/** The icon of this name, with or without `mdi:`, however its words are joined. */
export function asIcon(name: string): Icon | undefined {
  const bare = withoutPrefix(name);
  if (bare.length > MOST_NAME_CHARACTERS) return undefined;
  const level = BATTERY_LEVEL.exec(bare);
  return level ? nearestBattery(level) : findByName(bare);
}

export function requireIcon(name: string, field: string): Icon {
  const icon = asIcon(name);
  if (icon) return icon;
  const bare = withoutPrefix(name);
  const near = bare.length > MOST_NAME_CHARACTERS ? [] : suggestions(bare, suggestNames).map((each) => `mdi:${each}`);
  const advice = near.length > 0 ? `Did you mean ${listOr(near)}?` : 'Use a Material Design icon, such as "mdi:home".';
  throw new InputError(`${field} is ${describe(`mdi:${bare}`)}, which is no icon's name. ${advice}`);
}
