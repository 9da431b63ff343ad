import { buttonSettings, usedPins } from "../../src/buttons/settings";
import { KEYS } from "../../src/widgets/menu/keys";
import type { NodeEditor } from "../editor/definition";
import { element } from "../editor/dom";
import { flowNode } from "../editor/flow-node";
import type { Form } from "../editor/form";
import { type Entry, editList, openList } from "../editor/list-editor";
import { asTyped, understood } from "../editor/setting-values";
import { translate } from "../editor/words";
import { BOARDS } from "./boards";

const KEY_LIST = "oled-button-keys";

function buildRow(row: HTMLElement, entry: Entry, changed: () => void): void {
  const field = (name: "pin" | "key"): HTMLElement => {
    const input = Object.assign(element("input", `oled-${name}`), { type: "text", value: asTyped(entry[name]) });
    if (name === "key") input.setAttribute("list", KEY_LIST);
    else input.placeholder = translate("buttons.noPin");
    input.addEventListener("input", () => {
      entry[name] = input.value;
      changed();
    });
    return element("label", "oled-inline", translate(`buttons.${name}`), input);
  };
  row.append(element("div", "oled-button-row", field("pin"), field("key")));
}

function showButtons(form: Form): void {
  const list = openList(form, "buttons");
  if (!list) return;
  $(list.place).children(":not(input)").remove();
  const holder = list.place.appendChild(element("div"));
  holder.append(Object.assign(element("datalist", "", ...KEYS.map((key) => new Option(key))), { id: KEY_LIST }));
  const newEntry = (): Entry => ({
    pin: "",
    key: KEYS.find((key) => !form.list("buttons")?.some((used) => used.key === key)) ?? "",
  });
  editList(holder, list.entries, { addLabel: translate("buttons.add"), newEntry, buildRow }, (buttons) =>
    form.set({ buttons }),
  );
}

/** The list only fills in the fields, so a board shows for as long as they still hold its pins. */
function offerBoards(form: Form): void {
  const list = form.find<HTMLSelectElement>(".oled-preset");
  const options = Object.keys(BOARDS).map((id) => new Option(translate(`buttons.boards.${id}`), id));
  list.append(new Option(translate("buttons.chooseBoard"), ""), ...options);
  list.addEventListener("input", (event) => {
    event.stopPropagation();
    if (list.value === "") return;
    form.set(BOARDS[list.value]);
    showButtons(form);
  });
  const meaning = ({ buttons, encoderPins }: Entry): string =>
    asTyped([understood(buttonSettings.buttons, buttons), understood(buttonSettings.encoderPins, encoderPins)]);
  form.follow((values) => {
    list.value = Object.keys(BOARDS).find((id) => meaning(BOARDS[id]) === meaning(values)) ?? "";
    form.showFields({ encoderClick: asTyped(values.encoderPins).trim() !== "" });
  });
}

const { schema, definition } = flowNode({
  kind: "buttons",
  schema: buttonSettings,
  ignoresValue: true,
  // With no pins yet, these work in the sidebar.
  forNewNodes: { buttons: ["up", "down", "left", "right", "select", "back"].map((key) => ({ pin: "", key })) },
  check: ({ buttons, encoderPins }) =>
    usedPins({
      buttons: understood(buttonSettings.buttons, buttons) ?? [],
      encoderPins: understood(buttonSettings.encoderPins, encoderPins) ?? [],
    }),
  open(form) {
    showButtons(form);
    offerBoards(form);
  },
});

const defaults = { ...definition.defaults, display: { ...definition.defaults.display, required: false } };

export const editor: NodeEditor = { schema, definition: { ...definition, defaults, inputs: 0 } };
