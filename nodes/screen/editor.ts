import { inItem, screenSettings } from "../../src/screens/items";
import { InputError, toError } from "../../src/values/errors";
import type { RawSettings } from "../../src/values/settings";
import { flowNode } from "../editor/flow-node";
import type { Form } from "../editor/form";
import { openList } from "../editor/list-editor";
import { RED } from "../editor/red";
import { ask } from "../editor/requests";
import { understood } from "../editor/setting-values";
import { suggestPages } from "../editor/suggestions";
import type * as Designer from "./designer/index";
import { itemProblem, openItemForm } from "./item-form";

declare const oledDesigner: typeof Designer | undefined;

/** The sidebar names the item that was double-clicked, just before it opens its screen. */
let wanted: { id: string; item?: number } | undefined;
RED?.events.on("oled:open-item", (detail: typeof wanted) => (wanted = detail));

function checkItems(values: RawSettings): void {
  understood(screenSettings.items, values.items)?.forEach((item, index) => {
    const problem = itemProblem(item);
    // The word "items" tells the dialog which setting to mark.
    if (problem) throw new InputError(`items: ${inItem(new Error(problem), item, index).message}`);
  });
}

async function openDesigner(form: Form): Promise<void> {
  const place = form.find(".oled-designer");
  const selected = wanted?.id === form.node.id ? wanted.item : undefined;
  wanted = undefined;
  try {
    const list = openList(form, "items");
    if (list && typeof oledDesigner === "undefined") $("head").append((await ask("designer", {})).html);
    if (list && form.isOpen) return oledDesigner!.open({ form, place, selected, itemProblem, openItemForm });
  } catch (error) {
    place.textContent = toError(error).message;
  }
  place.ariaBusy = "false";
}

export const editor = flowNode({
  kind: "screen",
  schema: screenSettings,
  ignoresValue: true,
  forNewNodes: { items: [] },
  check: checkItems,
  open(form) {
    suggestPages(form, "blank.allPages");
    void openDesigner(form);
  },
});
