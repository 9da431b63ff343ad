import { InputError } from "../values/errors";
import { limits } from "../values/limits";
import { listSetting } from "../values/list-setting";
import { type RawSettings, isBlank, oneOf, readSetting } from "../values/settings";
import { topicFilter } from "../values/topic-filter";
import { boxSettings } from "../widgets/box-settings";

export const itemType = oneOf("text", "image", "bar", "chart", "shape", "qr", "readings");
export const itemTopic = topicFilter();
export type ItemType = (typeof itemType)["fallback"];

const { page, layer, lifetimeSeconds, wake } = boxSettings;
/** What a screen sets for all its items that do not set it themselves. */
const sharedSettings = { page, layer, lifetimeSeconds, wake };

/** The items are read one by one later, so that a bad one leaves the others working. */
export const screenSettings = { items: listSetting(limits.screenItems, (item) => item), ...sharedSettings };

export const CONSTANT_SOURCES = ["str", "num", "bool", "json", "bin"];

const wordOf = (raw: unknown): string => (typeof raw === "string" ? raw.trim() : "");

export const typeOf = (item: RawSettings): ItemType => readSetting(itemType, item.type, "type");
export const sourceTypeOf = (item: RawSettings): string => wordOf(item.propertyType).toLowerCase() || "msg";

/** An item's settings, with the screen's where it has none. */
export function withShared(item: RawSettings, screen: RawSettings): RawSettings {
  const inherited = Object.keys(sharedSettings).filter((name) => isBlank(item[name]));
  return { ...item, ...Object.fromEntries(inherited.map((name) => [name, screen[name]])) };
}

/** A name for each item that stays the same when it is moved, restyled or reordered, so that it keeps what it shows. */
export function partsOf(items: readonly RawSettings[]): string[] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const source = sourceTypeOf(item);
    const property = CONSTANT_SOURCES.includes(source) ? "" : wordOf(item.property) || "payload";
    const name = [wordOf(item.type).toLowerCase() || "text", wordOf(item.topic), source, property].join(" ");
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${name} ${counts.get(name)}`;
  });
}

/** The same error, starting with the item's place in the list, its type, and its name if it has one. */
export function inItem(error: Error, item: RawSettings, index: number): InputError {
  const about = [wordOf(item.type), wordOf(item.name) && JSON.stringify(wordOf(item.name))].filter(Boolean).join(" ");
  return new InputError(`Item ${index + 1}${about && ` (${about.slice(0, 60)})`}: ${error.message}`);
}
