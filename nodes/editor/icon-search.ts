import { toError } from "../../src/values/errors";
import type { FoundIcon } from "../../src/icons/search";
import { button, svg } from "./dom";
import type { Form } from "./form";
import { ask, oneAtATime } from "./requests";
import { setConstant } from "./value-input";
import { translate } from "./words";

export function startIconSearch(form: Form): void {
  const query = form.find<HTMLInputElement>(".oled-icon-query");
  const results = form.find(".oled-icons");

  function choice({ name, path }: FoundIcon): HTMLElement {
    return button(svg("svg", { viewBox: "0 0 24 24" }, svg("path", { d: path })), `mdi:${name}`, () => {
      setConstant(form, `mdi:${name}`);
      // A fixed icon needs no message, and without this it would wait for one.
      form.set({ atStart: true });
    });
  }

  const search = oneAtATime(async () => {
    if (query.value.trim() === "") return results.replaceChildren();
    try {
      const icons = await ask("icons", { query: query.value });
      results.replaceChildren(...(icons.length > 0 ? icons.map(choice) : [translate("image.noIcons")]));
    } catch (error) {
      results.replaceChildren(toError(error).message);
    }
  });
  query.addEventListener("input", search);
}
