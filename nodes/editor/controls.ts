// Small controls for the entries of a list. Each shows one setting of an entry, and writes it back as it is edited.
import type { Setting } from "../../src/values/settings";
import { element } from "./dom";
import type { Entry } from "./list-editor";
import { asTyped } from "./setting-values";
import { settingName, translate } from "./words";

export interface Bound {
  readonly entry: Entry;
  readonly changed: () => void;
}

function write({ entry, changed }: Bound, name: string, value: unknown): void {
  if (value === "") delete entry[name];
  else entry[name] = value;
  changed();
}

/** `choices` are offered in a list, and anything else can be typed. */
export function textControl(
  bound: Bound,
  name: string,
  hint: string,
  choices: readonly string[] = [],
): HTMLInputElement {
  const input = element("input", `oled-entry-${name}`);
  Object.assign(input, {
    type: "text",
    value: asTyped(bound.entry[name]),
    placeholder: hint,
    title: hint,
    ariaLabel: hint,
  });
  input.addEventListener("input", () => write(bound, name, input.value));
  if (choices.length > 0) input.setAttribute("list", choiceList(name, choices));
  return input;
}

function choiceList(name: string, choices: readonly string[]): string {
  const id = `oled-choices-${name}`;
  if (!document.getElementById(id))
    document.body.append(
      Object.assign(element("datalist", "", ...choices.map((choice) => new Option(choice))), { id }),
    );
  return id;
}

/** A saved value that the list lacks is added to it, so that it is not lost. */
export function select(
  choices: readonly (readonly [value: string, words: string])[],
  chosen: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const all = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
  const control = element("select", "", ...all.map(([value, words]) => new Option(words, value)));
  control.value = chosen;
  control.addEventListener("change", () => onChange(control.value));
  return control;
}

/** The control that a setting's kind calls for. */
export function settingControl(bound: Bound, name: string, { choices, fallback }: Setting<unknown>): HTMLElement {
  const words =
    typeof fallback === "boolean" && !choices
      ? (["true", "false"] as const).map((value) => [value, translate(`rules.${value}`)] as const)
      : undefined;
  const listed = words ?? choices?.map((choice) => [String(choice), translate(`choice.${name}.${choice}`)] as const);
  if (!listed) return textControl(bound, name, settingName(name), /color|background/.test(name) ? COLOR_NAMES : []);
  bound.entry[name] ??= words ? true : listed[0][0];
  return select(listed, asTyped(bound.entry[name]), (value) => write(bound, name, words ? value === "true" : value));
}

const COLOR_NAMES = ["white", "black", "red", "orange", "yellow", "lime", "cyan", "magenta"];
