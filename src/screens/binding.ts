// Ties items to the fields of the messages that have arrived.
import { iconForName } from "../icons/well-known";
import type { RawSettings } from "../values/settings";
import type { Field } from "../widgets/readings/fields";
import { sourceTypeOf } from "./items";

const isNumeric = ({ value }: Field): boolean => typeof value === "number" || /^-?\d+([.,]\d+)?$/.test(String(value));

/** As Node-RED writes it: `payload.ENERGY.Power`, `payload["switch:0"].apower`. */
export function propertyOf({ path }: Field): string {
  const step = (name: string): string => {
    if (/^[a-z_$][\w$]*$/i.test(name)) return `.${name}`;
    return /^(0|[1-9]\d*)$/.test(name) ? `[${name}]` : name.includes('"') ? `['${name}']` : `["${name}"]`;
  };
  return `payload${path.map(step).join("")}`;
}

/** The topic is named only where it is needed to tell the field from others. */
export function bindingOf(field: Field, all: readonly Field[]): RawSettings {
  const needsTopic = field.path.length === 0 || all.some(({ topic }) => topic !== field.topic);
  return { propertyType: "msg", property: propertyOf(field), topic: needsTopic ? field.topic : "" };
}

export const showsOneField = (item: RawSettings): boolean =>
  sourceTypeOf(item) === "msg" && item.type !== "shape" && item.type !== "readings";

/** Whether an item waits for a field that has not arrived, as those of a starting point do. */
function isWaiting(item: RawSettings, all: readonly Field[]): boolean {
  if (!showsOneField(item)) return false;
  return !all.some(
    (field) => propertyOf(field) === (item.property || "payload") && (!item.topic || item.topic === field.topic),
  );
}

/** The settings of an item that suits a field's value. */
export function fittingItem(field: Field): RawSettings {
  const { value, unit = "" } = field;
  const icon = iconForName(field.path.join(".") || field.topic) ?? "";
  if (isNumeric(field)) {
    const isShare = unit === "%" || (unit === "" && /water-percent|battery/.test(icon) && Number(value) <= 100);
    if (isShare) return { type: "bar", label: "{{value}}%", decimals: 0 };
    const decimals = /[.,]/.test(String(value)) ? 1 : "";
    return {
      type: "text",
      size: "fit",
      align: "center",
      valign: "middle",
      overflow: "clip",
      decimals,
      unit,
    };
  }
  if (/^(mdi:|data:image\/)/i.test(String(value))) return { type: "image", fit: "contain", invert: "auto" };
  if (/^(https?:\/\/|WIFI:)/.test(String(value))) return { type: "qr" };
  const dateFormat = /^\d{4}-\d\d-\d\d[T ]\d\d:/.test(String(value)) ? "HH:mm" : "";
  return { type: "text", valign: "middle", overflow: "ellipsis", dateFormat };
}

/** Binds each waiting item to a field of its name, or else of its kind: `temperature` finds "BME280.Temperature". */
export function bindByName(items: readonly RawSettings[], all: readonly Field[]): RawSettings[] {
  const nameOf = ({ path, topic }: Field): string => path.join(".") || topic;
  return items.map((item) => {
    const wanted = String(item.property).replace(/^payload\.?/, "");
    if (wanted === "" || !isWaiting(item, all)) return item;
    const kind = iconForName(wanted);
    const field =
      all.find((other) => nameOf(other).toLowerCase().split(/[./]/).at(-1) === wanted) ??
      all.find((other) => kind !== undefined && isNumeric(other) && iconForName(nameOf(other)) === kind);
    return field ? { ...item, ...bindingOf(field, all) } : item;
  });
}

/** The number for a new item of a type: one that suits it, or else one that no such item shows yet. */
export function numberFor(type: string, items: readonly RawSettings[], all: readonly Field[]): Field | undefined {
  const isShown = (field: Field): boolean =>
    items.some((item) => item.type === type && item.property === propertyOf(field));
  const numbers = all.filter(isNumeric);
  const unshown = numbers.filter((field) => !isShown(field));
  return unshown.find((field) => fittingItem(field).type === type) ?? unshown.at(0) ?? numbers.at(0);
}
