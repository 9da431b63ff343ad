import { isBlank } from "../../src/values/settings";
import { areaSettings } from "../../src/widgets/box-settings";
import { attachColorPicker } from "./color-picker";
import type { NodeEditor } from "./definition";
import { nextPlace } from "./displays";
import { type FlowDialog, flowNode } from "./flow-node";
import type { Form } from "./form";
import { openList } from "./list-editor";
import { startPreview } from "./preview/preview";
import { editRules } from "./rules-editor";
import { suggest, suggestPages } from "./suggestions";
import { translate } from "./words";

export interface DrawingEditor extends NodeEditor {
  /** Brings the widget's own fields to life: all that a screen's item shares with the node. */
  openFields(form: Form): void;
}

const COLORS = [
  ["white", "white"],
  ["170", "light"],
  ["85", "dark"],
  ["black", "black"],
  ["transparent", "transparent"],
];

/** A node that had no display to find a place on takes one when it gets its first. */
function placeOnFirstDisplay(form: Form, kind: string): void {
  let isWaiting = isBlank(form.node.display);
  form.follow((values) => {
    if (!isWaiting || isBlank(values.display)) return;
    isWaiting = false;
    if (Object.keys(areaSettings).every((name) => isBlank(values[name])))
      form.set(nextPlace(kind, { ...values, id: form.node.id }));
  });
}

/** The colours and the rules, which every widget has. */
export function openBoxFields(form: Form, schema: FlowDialog["schema"]): void {
  const colors = COLORS.map(([value, key]) => ({ value, note: translate(`colors.${key}`) }));
  suggest(form, "color", () => colors);
  suggest(form, "background", () => colors);
  for (const name of ["color", "background"]) attachColorPicker(form, form.control(name));
  const list = openList(form, "rules");
  if (list) editRules(list.place, list.entries, schema, (rules) => form.set({ rules }));
}

/** With `ignoresValue`, its value matters only to its rules. */
export function drawingDialog(dialog: FlowDialog): DrawingEditor {
  function openFields(form: Form): void {
    openBoxFields(form, dialog.schema);
    dialog.open?.(form);
  }
  const editor = flowNode({
    ...dialog,
    ignoresValue: false,
    onDrop: (node) => Object.assign(node, node.display ? nextPlace(dialog.kind, node) : {}),
    open(form) {
      suggestPages(form, "blank.allPages");
      placeOnFirstDisplay(form, dialog.kind);
      startPreview(form, !dialog.ignoresValue);
      openFields(form);
    },
  });
  return { ...editor, openFields };
}
