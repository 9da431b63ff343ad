import type { Form } from "../editor/form";
import { searchIcons } from "../editor/icon-picker";
import { setConstant } from "../editor/value-input";

export function startIconSearch(form: Form): void {
  searchIcons(form.find(".oled-icon-query"), form.find(".oled-icons"), false, ({ name }) => {
    setConstant(form, `mdi:${name}`);
    // A fixed icon needs no message, and without this it would wait for one.
    form.set({ atStart: true });
  });
}
