// The fields of the selected item.
import { boolean } from "../../../src/values/settings";
import type { Item } from "../../../src/widgets/menu/items";
import { listedOptions } from "../../../src/widgets/menu/read-items";
import { button, element, icon } from "../../editor/dom";
import { pickIcon } from "../../editor/icon-picker";
import { asTyped, understood, unlessRefused } from "../../editor/setting-values";
import { translate } from "../../editor/words";
import { type Tree, typeOf } from "./tree";

/** Builds a control for one property. `set` with a blank takes the property away. */
type Control = (place: HTMLElement, value: unknown, set: (value: unknown) => void) => HTMLInputElement;
type Field = [property: string, words: string, control: Control];

function text(placeholder = ""): Control {
  return (place, value, set) => {
    const input = Object.assign(element("input"), { type: "text", value: asTyped(value), placeholder });
    input.addEventListener("input", () => set(input.value));
    return place.appendChild(input);
  };
}

const checkbox: Control = (place, value, set) => {
  const input = Object.assign(element("input"), {
    type: "checkbox",
    checked: understood(boolean(false), value) === true,
  });
  input.addEventListener("change", () => set(input.checked || ""));
  return place.appendChild(input);
};

/** Plain words show with commas between them, and anything more as JSON. Either is saved as a list. */
const options: Control = (place, value, set) => {
  const listOf = (typed: string): unknown => unlessRefused(() => listedOptions(typed, "")) ?? typed;
  const joined = Array.isArray(value) ? value.join(", ") : "";
  const shown = asTyped(listOf(joined)) === asTyped(value) ? joined : value;
  return text(translate("menu.optionsHint"))(place, shown, (typed) => set(listOf(String(typed))));
};

const iconName: Control = (place, value, set) => {
  const input = text(translate("blank.none"))(place, value, set);
  const picker = button(icon("smile-o"), translate("field.iconSearch"), () =>
    pickIcon(picker, ({ name }) => set((input.value = `mdi:${name}`))),
  );
  place.append(picker);
  return input;
};

const PAYLOAD_TYPES: Record<string, string | undefined> = { string: "str", number: "num", boolean: "bool" };

const payload: Control = (place, value = true, set) => {
  const input = text()(place, value, () => undefined);
  const typed = $(input);
  typed.typedInput({ default: PAYLOAD_TYPES[typeof value] ?? "json", types: ["str", "num", "bool", "json"] });
  typed.on("change", () => {
    const [type, written] = [typed.typedInput("type"), typed.typedInput("value")];
    if (!typed.typedInput("validate")) return;
    set(type === "str" || written === "" ? written : type === "num" ? Number(written) : JSON.parse(written));
  });
  return input;
};

const FIELDS: Record<Item["type"], Field[]> = {
  action: [
    ["value", "payload", payload],
    ["confirm", "confirm", checkbox],
  ],
  switch: [["value", "startsOn", checkbox]],
  number: [
    ["value", "start", text()],
    ["min", "min", text("0")],
    ["max", "max", text("100")],
    ["step", "step", text("1")],
    ["unit", "unit", text()],
  ],
  choice: [
    ["value", "start", text()],
    ["options", "options", options],
  ],
  label: [
    ["value", "start", text()],
    ["unit", "unit", text()],
  ],
  menu: [],
};

export function showItem(place: HTMLElement, tree: Tree): void {
  const entry = tree.selectedEntry;
  $(place).empty();
  if (!entry) return;

  const add = ([property, words, control]: Field): HTMLInputElement => {
    const label = element("label", "", translate(`menu.fields.${words}`));
    const holder = element("div", "oled-control");
    place.append(element("div", `form-row oled-field${property === "options" ? "" : " oled-half"}`, label, holder));
    const input = control(holder, entry[property], (value) => {
      if (value === "") delete entry[property];
      else entry[property] = value;
      tree.noteEdit();
    });
    label.htmlFor = input.id = `oled-item-${property}`;
    return input;
  };

  const type = typeOf(entry) ?? "menu";
  const label = add(["label", "label", text()]);
  add(["icon", "icon", iconName]);
  if (type !== "menu") {
    const topic = add(["topic", "topic", text()]);
    const showDefault = (): void => void (topic.placeholder = tree.selectedLabels.join("/"));
    label.addEventListener("input", showDefault);
    showDefault();
  }
  FIELDS[type].forEach(add);
}
