import type { RawSettings } from "../../src/values/settings";
import { displaySettings } from "../display/settings";
import { button, element, icon } from "./dom";
import type { Form } from "./form";
import { RED, nodeById } from "./red";
import { asTyped, understood } from "./setting-values";
import { translate } from "./words";

export interface Suggestion {
  value: string;
  note?: string;
}

const MENU_HEIGHT = 260;

/** Gives a text field a list to pick from. Anything else can still be typed. */
export function suggest(
  form: Form,
  name: string,
  list: (values: RawSettings) => Suggestion[] | Promise<Suggestion[]>,
): void {
  const control = form.control(name);
  const opener = button(icon("caret-down"), translate("suggestions"), () => void openMenu());
  let closeMenu: (() => void) | undefined;

  async function openMenu(): Promise<void> {
    const options = (await list(form.values())).map(({ value, note = "" }) => ({
      label: $(element("span", "oled-suggestion", element("span", "", value), element("small", "", note))),
      onselect: () => form.set({ [name]: value }),
    }));
    closeMenu?.();
    if (!form.isOpen) return;
    const menu = RED.popover.menu({ options, width: control.offsetWidth + opener.offsetWidth, maxHeight: MENU_HEIGHT });
    menu.show({ target: $(control as HTMLElement) });
    closeMenu = () => menu.hide();
  }

  opener.classList.add("oled-opener");
  control.after(opener);
  form.onClose(() => closeMenu?.());
}

/** The pages that the display lists, then those that its nodes name. */
function knownPages(displayId: unknown): string[] {
  const pages = new Set(understood(displaySettings.pages, nodeById(displayId)?.pages));
  RED.nodes.eachNode((node) => {
    if (node.type.startsWith("oled-") && node.display === displayId) pages.add(asTyped(node.page).trim());
  });
  pages.delete("");
  return [...pages];
}

/** `blank` is the key of the words for naming no page. */
export function suggestPages(form: Form, blank: string): void {
  suggest(form, "page", ({ display }) => [
    { value: "", note: translate(blank) },
    ...knownPages(display).map((value) => ({ value })),
  ]);
}
