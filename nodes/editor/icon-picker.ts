import type { FoundIcon } from "../../src/icons/search";
import { toError } from "../../src/values/errors";
import { button, element, svg } from "./dom";
import { RED } from "./red";
import { ask, oneAtATime } from "./requests";
import { translate } from "./words";

export const iconPicture = ({ path }: FoundIcon): SVGElement =>
  svg("svg", { viewBox: "0 0 24 24" }, svg("path", { d: path }));

/** Keeps `results` filled with the icons that `query` finds. With `everyday`, a blank one finds the usual icons. */
export function searchIcons(
  query: HTMLInputElement,
  results: HTMLElement,
  everyday: boolean,
  onPick: (icon: FoundIcon) => void,
): void {
  const search = oneAtATime(async () => {
    const words = query.value.trim();
    if (words === "" && !everyday) return results.replaceChildren();
    try {
      const icons = await ask("icons", { query: words, everyday });
      const choices = icons.map((icon) => button(iconPicture(icon), `mdi:${icon.name}`, () => onPick(icon)));
      results.replaceChildren(...(choices.length > 0 ? choices : [translate("image.noIcons")]));
    } catch (error) {
      results.replaceChildren(toError(error).message);
    }
  });
  query.addEventListener("input", search);
  search();
}

/** Opens a small panel of icons beneath an element. */
export function pickIcon(target: HTMLElement, onPick: (icon: FoundIcon) => void): void {
  const query = Object.assign(element("input"), { type: "text", placeholder: translate("image.searchHint") });
  const results = element("div", "oled-icons");
  const panel = RED.popover.panel($(element("div", "oled-icon-picker red-ui-editor", query, results)));
  searchIcons(query, results, true, (icon) => {
    panel.hide();
    onPick(icon);
  });
  query.addEventListener("keydown", ({ key }) => key === "Enter" && results.querySelector("button")?.click());
  panel.show({ target: $(target) });
  query.focus();
}
