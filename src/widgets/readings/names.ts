// Labels for fields that have none. The editor uses this too.
import { iconForName } from "../../icons/well-known";
import type { Field } from "./fields";

const CAPITALS =
  "CPU GPU RAM IP ID RSSI LQI CO2 CO VOC TVOC UV AQI SSID BSSID MAC MQTT PV AC DC SOC PM10 PM25 USB LED AP pH".split(
    " ",
  );
const SPELLINGS = new Map([
  ...CAPITALS.map((word) => [word.toLowerCase(), word] as const),
  ["wifi", "Wi-Fi"],
  ["linkquality", "link quality"],
  ["apower", "power"],
  ["aenergy", "energy"],
  ["tc", "C"],
  ["tf", "F"],
]);
/** Alone, these say nothing about what is measured. */
const VAGUE = /^(\d+|value|val|state|status|data|total|id|t[cf]|[xyz])$/i;
/** Levels of a topic that name the software, not the thing. */
const PLUMBING = /^(tele|stat|sensor|state|status|zigbee2mqtt|shellies|homeassistant)$/i;

/** "outdoor_temp" and "outdoorTemp" are "outdoor temp". */
function toWords(name: string): string {
  const known = SPELLINGS.get(name.toLowerCase());
  const words = known ? [name] : name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").split(/[\s_:-]+/);
  // A word with a digit is a model's name, such as BME280.
  return words
    .map(
      (word) => SPELLINGS.get(word.toLowerCase()) ?? (/\d/.test(word) || word.length === 1 ? word : word.toLowerCase()),
    )
    .join(" ")
    .trim();
}

const levelsOf = ({ topic, path }: Field): string[] => [...topic.split("/").filter(Boolean), ...path];

/** The last level, and those before it for as long as it is vague. */
function ownLevels(field: Field): string[] {
  const levels = levelsOf(field);
  const last = levels.findLastIndex((level) => !VAGUE.test(level) && !PLUMBING.test(level));
  return levels.slice(last < 0 ? -1 : last).filter((level, at, all) => at === all.length - 1 || !PLUMBING.test(level));
}

function sentence(words: string): string {
  return words.startsWith("pH") ? words : words.replace(/^./u, (first) => first.toUpperCase());
}

/** How many of the fields have each level. */
function countLevels(fields: readonly Field[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const level of fields.flatMap((field) => [...new Set(levelsOf(field))]))
    counts.set(level, (counts.get(level) ?? 0) + 1);
  return counts;
}

/** The levels of a field that its namesakes do not all have. */
function distinction(field: Field, namesakes: readonly Field[], counts: ReadonlyMap<string, number>): string[] {
  const own = levelsOf(field).filter((level) => counts.get(level)! < namesakes.length);
  const telling = own.filter((level) => !PLUMBING.test(level));
  const sole = telling.findLast((level) => counts.get(level) === 1);
  return sole ? [sole] : telling.length > 0 ? telling : own;
}

/** A label for each field, which tells it apart from the others of its name. */
export function labelsOf(fields: readonly Field[]): string[] {
  const names = fields.map((field) => field.label ?? ownLevels(field).map(toWords).join(" "));
  const groups = new Map<string, Field[]>();
  names.forEach((name, at) => groups.set(name, [...(groups.get(name) ?? []), fields[at]]));
  const counts = new Map([...groups].map(([name, namesakes]) => [name, countLevels(namesakes)]));
  return fields.map((field, at) => {
    const namesakes = groups.get(names[at])!;
    const prefix = namesakes.length > 1 ? distinction(field, namesakes, counts.get(names[at])!).map(toWords) : [];
    return sentence([...prefix, names[at]].join(" ").trim());
  });
}

export function iconOf(field: Field): string | undefined {
  if (field.icon?.startsWith("mdi:")) return field.icon;
  return (
    iconForName(field.icon ?? "") ??
    iconForName(field.label ?? (field.path.length > 0 ? field.path.join(".") : field.topic))
  );
}
