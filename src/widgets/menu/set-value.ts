import { describe } from "../../values/errors";
import { detached } from "../../values/excerpt";
import { formatValue } from "../../values/format";
import { limits } from "../../values/limits";
import { toItemValue } from "./item-value";
import { type Item, type ItemValues, allItems, holdsValue, slotOf, withValue } from "./items";

/** More than this would take a minute to scroll by. */
const toLabelText = (raw: unknown, field: string): string =>
  detached(
    [...formatValue(raw, undefined, field).replace(/\s+/g, " ").trim()].slice(0, limits.nameCharacters).join(""),
  );

/** The items that a message's topic names. Topics match exactly, as in MQTT. */
export function itemsOn(items: readonly Item[], topic: unknown): Item[] {
  const wanted = typeof topic === "string" || typeof topic === "number" ? String(topic).trim().normalize() : "";
  return wanted === "" ? [] : allItems(items).filter((item) => item.topic === wanted);
}

/** Gives all the items the value, or throws an InputError. The values stay the same object if they had it.
 * An action has none to set, so the echo of one is harmless. */
export function setValue(items: readonly Item[], values: ItemValues, raw: unknown, field: string): ItemValues {
  return items.filter(holdsValue).reduce((sofar, item) => {
    const named = `${field} for ${describe(item.label || item.topic)}`;
    const value = item.type === "label" ? toLabelText(raw, named) : toItemValue(item, raw, named);
    return value === sofar.get(slotOf(item)) ? sofar : withValue(sofar, item, value);
  }, values);
}
