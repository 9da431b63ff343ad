// Takes a message apart into its single values.
import { isDate } from "../../dates/parse";
import { InputError, refusal } from "../../values/errors";
import { detached } from "../../values/excerpt";
import { isNoReading, parsedIfJson } from "../../values/json";
import { limits } from "../../values/limits";
import { isRecord } from "../../values/list-setting";
import type { RawSettings } from "../../values/settings";
import { asText } from "../../values/text";
import { topicOf } from "../../values/topic-filter";

export interface Field {
  readonly topic: string;
  /** The names that lead to it. None: it is the whole value. */
  readonly path: readonly string[];
  /** Null: the sensor has nothing to say. A date is ISO text. */
  readonly value: string | number | boolean | null;
  /** What its sender says of it. */
  readonly unit?: string;
  readonly label?: string;
  readonly icon?: string;
  /** It only describes another field, and shows only where a row asks for it. */
  readonly isDetail?: boolean;
}

/** Far more than one line can show. */
const shortened = (text: string): string => detached(text.slice(0, limits.nameCharacters));
const asWords = (value: unknown): string | undefined =>
  typeof value === "string" && value.trim() ? shortened(value.trim()) : undefined;

function toPlainValue(value: unknown, field: string): Field["value"] {
  if (isNoReading(value)) return null;
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "bigint") return Number(value);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? null : value.toISOString();
  const text = asText(
    typeof value === "string" || value instanceof Uint8Array ? value.slice(0, 4 * limits.nameCharacters) : value,
    field,
  );
  return text === undefined || isNoReading(text) ? null : shortened(text.trim());
}

type Leaf = Pick<Field, "path" | "value">;

function leavesOf(root: unknown, field: string): Leaf[] {
  const leaves: Leaf[] = [];
  let room = 4 * limits.readings;
  const visit = (value: unknown, path: readonly string[]): void => {
    if (typeof value === "function") return;
    if (!Array.isArray(value) && (!isRecord(value) || isDate(value)))
      return void leaves.push({ path, value: toPlainValue(value, field) });
    if (path.length >= limits.nesting)
      throw new InputError(
        `${field} is nested deeper than the limit of ${limits.nesting} levels. Set the node's value to a part of it.`,
      );
    const keys = Array.isArray(value) && value.length > room ? undefined : Object.keys(value);
    if (!keys || (room -= keys.length) < 0)
      throw new InputError(
        `${field} has more than the limit of ${4 * limits.readings} fields. Set the node's value to a part of it.`,
      );
    for (const key of keys) visit((value as RawSettings)[key], [...path, shortened(key)]);
  };
  visit(root, []);
  return leaves;
}

/** Home Assistant's state object is one reading, and says what it is. */
function fromHomeAssistant(state: RawSettings, leaves: readonly Leaf[]): Field[] {
  const attributes = isRecord(state.attributes) ? state.attributes : {};
  const [unit, label, icon] = [attributes.unit_of_measurement, attributes.friendly_name, attributes.icon].map(asWords);
  const topic = asWords(state.entity_id) ?? "";
  const about = {
    unit,
    label: label ?? topic.replace(/^\w+\./, "").replaceAll("_", " "),
    icon: icon ?? asWords(attributes.device_class),
  };
  return leaves.map((leaf) => ({ ...leaf, topic, ...(leaf.path.join() === "state" ? about : { isDetail: true }) }));
}

/** An object, or its JSON, has a field for each value in it. Anything else is one field, which its topic names. */
export function readFields(raw: unknown, msg: RawSettings, field: string): Field[] {
  if (raw === undefined) throw refusal(field, raw, "an object of readings, or one value with a msg.topic");
  const value = parsedIfJson(raw, field);
  const [leaves, topic] = [leavesOf(value, field), detached(topicOf(msg))];
  if (isRecord(value) && typeof value.entity_id === "string" && "state" in value) {
    // One topic may carry many entities.
    return fromHomeAssistant(value, leaves).map((each) =>
      topic.includes(each.topic.replace(/^\w+\./, "")) ? { ...each, topic } : each,
    );
  }
  const units = isRecord(msg.units) ? msg.units : {};
  return leaves.map((leaf) => {
    const names = leaf.path.length > 0 ? [leaf.path.join("."), leaf.path.at(-1)!] : [topic, topic.split("/").at(-1)!];
    return { ...leaf, topic, unit: names.map((name) => asWords(units[name])).find(Boolean) };
  });
}
