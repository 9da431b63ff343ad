import { refusal } from "./errors";
import { type RawSettings, type Schema, type Values, isBlank, name, readSetting } from "./settings";

/** What one message changes: any of the node's settings, and the box's name. */
export type Overrides<S extends Schema> = Partial<Values<S>> & { id?: string };

const boxName = name();
const NOT_OVERRIDABLE = ["display", "property", "propertyType"];
const MOST_KEYS = 100;

/** Reads `msg.oled`. `onUnknown` hears of each key that means nothing to this node. */
export function readOverrides<S extends Schema>(
  schema: S,
  raw: unknown,
  onUnknown: (key: string) => void,
): Overrides<S> {
  const isObject = typeof raw === "object" && !Array.isArray(raw) && !ArrayBuffer.isView(raw);
  const keys = isObject ? Object.keys(raw as object) : [];
  if (!isObject || keys.length > MOST_KEYS) throw refusal("msg.oled", raw, "an object of settings, such as {top: 16}");
  const overrides: Record<string, unknown> = {};
  for (const key of keys) {
    const known = Object.hasOwn(schema, key)
      ? key
      : [...Object.keys(schema), "id"].find((other) => other.toLowerCase() === key.trim().toLowerCase());
    if (known === undefined) {
      if (!NOT_OVERRIDABLE.includes(key)) onUnknown(key);
      continue;
    }
    const value = (raw as RawSettings)[key];
    if (value === undefined || (known === "id" && isBlank(value))) continue;
    overrides[known] = readSetting(known === "id" ? boxName : schema[known], value, `msg.oled.${key}`);
  }
  return overrides as Overrides<S>;
}
