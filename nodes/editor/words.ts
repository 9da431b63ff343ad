import { RED } from "./red";

/** The build fills this in, because the nodes and the sidebar each have a catalogue. */
declare const CATALOGUE: string;

function qualifiedKey(key: string): string {
  return `${CATALOGUE}:oled.${key}`;
}

/** A string of the locales, as plain text. */
export function translate(key: string, values?: Record<string, string | number>): string {
  return RED._(qualifiedKey(key), values);
}

/** The words for one of a setting's choices; blank for none. */
export function choiceName(setting: string, choice: string | undefined): string {
  return choice === undefined ? "" : translate(`choice.${setting}.${choice}`);
}

/** The settings that have no row of their own in any form. */
const OTHER_NAMES: Record<string, string | undefined> = {
  value: "rules.value",
  icon: "readings.icon",
  unit: "readings.unit",
};

export function settingName(setting: string): string {
  return translate(OTHER_NAMES[setting] ?? `field.${setting}`);
}

/** A node's name in the palette, without its "OLED". */
export const kindName = (kind: string): string => translate(`${kind}.name`).replace(/^OLED[ -]/, "");
