import { itemType } from "../../../src/screens/items";
import { areaSettings } from "../../../src/widgets/box-settings";
import { element } from "../../editor/dom";
import { understood } from "../../editor/setting-values";
import { translate } from "../../editor/words";
import type { ItemForm } from "../item-form";
import { type Cause, withSettings } from "./design";
import { titleOf } from "./item-list";
import type { Session } from "./session";

/** The selected item's settings. With none selected, the starting points and the screen's own settings. */
export function createSidePane(session: Session, gallery: HTMLElement): HTMLElement {
  const { design, form } = session;
  const [heading, ofItem] = [element("header"), element("div", "oled-item-form")];
  const ofScreen = element(
    "div",
    "",
    form.find(".oled-screen-display"),
    element("h4", "", translate("screen.tools.gallery")),
    gallery,
    form.find(".oled-screen-more"),
  );
  let open: ItemForm | undefined;

  function show(cause: Cause): void {
    const { items, selection } = design.current;
    const [index] = selection;
    const item = selection.length === 1 ? items[index] : undefined;
    heading.textContent = item
      ? titleOf(item)
      : translate(selection.length > 1 ? "screen.several" : "screen.whole", { count: selection.length });
    ofScreen.hidden = selection.length > 0;
    if (cause === "drag" && item)
      open?.set(Object.fromEntries(Object.keys(areaSettings).map((name) => [name, item[name]])));
    if (cause !== "other") return;
    open?.close();
    const edit = (values: Record<string, unknown>): void => {
      const { items: now } = design.current;
      design.change(
        { items: now.with(index, withSettings(now[index], values)) },
        "form",
        `${index} ${Object.keys(values).join()}`,
      );
    };
    open = item && understood(itemType, item.type) && session.openItemForm(ofItem, item, form, edit);
  }

  // The screen's own dialog would take each keystroke in here for an edit of its fields.
  $(ofItem).on("input change", (event) => event.stopPropagation());
  design.watch(show);
  form.onClose(() => open?.close());
  queueMicrotask(() => show("other"));
  return element("section", "oled-side", heading, element("div", "oled-side-body", ofItem, ofScreen));
}

/** Puts the cursor into the selected item's value, ready to type over it. */
export function focusValue({ place }: Session): void {
  const input = place.querySelector<HTMLInputElement>(".oled-item-form .red-ui-typedInput-input");
  input?.focus();
  input?.select();
}
