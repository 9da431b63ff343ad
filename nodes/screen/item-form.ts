// An item's settings, in the form that its node already has.
import { type ItemType, itemTopic, typeOf } from "../../src/screens/items";
import { InputError } from "../../src/values/errors";
import { type RawSettings, isBlank, readSetting } from "../../src/values/settings";
import { editor as bar } from "../bar/editor";
import { editor as chart } from "../chart/editor";
import { firstProblem } from "../editor/definition";
import { element, icon } from "../editor/dom";
import type { DrawingEditor } from "../editor/drawing-dialog";
import { Form } from "../editor/form";
import { asTyped, attempt } from "../editor/setting-values";
import { buildValueInput } from "../editor/value-input";
import { translate } from "../editor/words";
import { editor as image } from "../image/editor";
import { editor as qr } from "../qr/editor";
import { editor as readings } from "../readings/editor";
import { editor as shape } from "../shape/editor";
import { editor as text } from "../text/editor";

const EDITORS: Record<ItemType, DrawingEditor> = { text, image, bar, chart, shape, qr, readings };
const PREFIX = "oled-item-input";

/** Blank if nothing is wrong. */
export function itemProblem(item: RawSettings): string {
  const type = attempt(() => (readSetting(itemTopic, item.topic, "topic"), typeOf(item)));
  if (type instanceof InputError) return type.message;
  return firstProblem({ ...item, id: "", type }, item, EDITORS[type].definition.defaults);
}

/** Node-RED does this only for the dialog that it opens itself. */
function translateAll(root: HTMLElement): void {
  for (const part of root.querySelectorAll<HTMLElement>("[data-i18n]")) {
    for (const [, attribute, key] of part.dataset.i18n!.matchAll(/(?:\[([\w-]+)\])?oled\.([\w.-]+)/g)) {
      if (attribute) part.setAttribute(attribute, translate(key));
      else part.textContent = translate(key);
    }
    part.removeAttribute("data-i18n");
  }
}

function formOf(type: ItemType): HTMLElement {
  const holder = element("div");
  holder.innerHTML = $(`script[data-template-name="oled-${type}"]`).html().replaceAll('"node-input-', `"${PREFIX}-`);
  const root = holder.firstElementChild as HTMLElement;
  for (const part of root.querySelectorAll(".oled-stage, .oled-preview-problem")) part.remove();
  translateAll(root);
  const topic = Object.assign(element("input"), {
    type: "text",
    id: `${PREFIX}-topic`,
    placeholder: translate("readings.anyTopic"),
  });
  const label = Object.assign(element("label", "", icon("tasks"), translate("readings.topic")), { htmlFor: topic.id });
  root
    .querySelector(`#${PREFIX}-property`)
    ?.closest(".oled-field")
    ?.after(element("div", "form-row oled-field", label, element("div", "oled-control", topic)));
  return root;
}

export interface ItemForm {
  /** Shows what was changed elsewhere, as by dragging. */
  set(values: RawSettings): void;
  close(): void;
}

/** `onChange` gets the settings that the form edits. A blank one is left out of an item. */
export function openItemForm(
  place: HTMLElement,
  item: RawSettings,
  screen: Form,
  onChange: (values: RawSettings) => void,
): ItemForm {
  const type = typeOf(item);
  const editor = EDITORS[type];
  const root = place.appendChild(formOf(type));
  const schema = { ...editor.schema, topic: itemTopic };
  const names = [...Object.keys(schema), "property", "propertyType"];
  const form = new Form({ ...item, id: "", type: `oled-${type}` }, schema, names, PREFIX, root);
  form.arrivals = () => screen.arrivals();
  form.displayId = () => screen.displayId();
  buildValueInput(form);
  form.fill();
  editor.openFields(form);

  let [shown, isQuiet] = [form.values(), false];
  form.follow((values) => {
    const edits = Object.entries(values).filter(([name, value]) => asTyped(value) !== asTyped(shown[name]));
    shown = values;
    form.showFields({ topic: isBlank(values.propertyType) || values.propertyType === "msg" });
    if (edits.length > 0 && !isQuiet) onChange(Object.fromEntries(edits));
  });
  return {
    set(values) {
      isQuiet = true;
      form.set(values);
      isQuiet = false;
    },
    close() {
      form.close();
      $(root).remove();
    },
  };
}
