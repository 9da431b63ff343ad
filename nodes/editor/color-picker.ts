import { resolveModule } from "../../src/modules/profile";
import { BLACK, WHITE, color, toCssColor } from "../../src/values/color";
import { element } from "./dom";
import type { Form } from "./form";
import { RED, nodeById, savedSettings } from "./red";
import { understood, unlessRefused } from "./setting-values";
import { translate } from "./words";

const anyColor = color(WHITE);

function displayHasColor(form: Form): boolean {
  const profile = nodeById(nodeById(form.displayId())?.profile);
  const module = profile && unlessRefused(() => resolveModule(savedSettings(profile)));
  return module?.controller.format.hasColor ?? false;
}

/** Puts the browser's colour picker after a text input, for as long as the dialog's display has colour. */
export function attachColorPicker(form: Form, input: HTMLElement & { value: string }): void {
  const picker = element("input", "oled-color-picker");
  picker.type = "color";
  picker.title = translate("colors.pick");
  picker.addEventListener("input", () => {
    input.value = picker.value;
    $(input).trigger("change");
  });
  input.after(picker);

  function update(): void {
    const typed = understood(anyColor, input.value || input.getAttribute("placeholder"));
    picker.value = toCssColor(typeof typed === "number" ? typed : BLACK);
    picker.hidden = !displayHasColor(form);
  }
  form.follow(update);
  // The display and its profile can be edited from within this dialog.
  RED.events.on("nodes:change", update);
  form.onClose(() => RED.events.off("nodes:change", update));
}
