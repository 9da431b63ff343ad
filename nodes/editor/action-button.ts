import { toError } from "../../src/values/errors";
import { element } from "./dom";
import type { Form } from "./form";
import { mayWrite } from "./requests";
import { translate } from "./words";

/** Runs an action that touches hardware, and shows its outcome or its failure beside the button. */
export function actionButton(form: Form, selector: string, act: () => Promise<string>): void {
  const trigger = form.find<HTMLButtonElement>(selector);
  const outcome = form.find(`${selector} + .oled-outcome`);
  trigger.disabled = !mayWrite();
  if (trigger.disabled) outcome.textContent = translate("request.forbidden");
  trigger.addEventListener("click", () => {
    trigger.disabled = true;
    outcome.replaceChildren();
    void act()
      .catch((error: unknown) => element("span", "oled-problem", toError(error).message))
      .then((content) => {
        outcome.replaceChildren(content);
        trigger.disabled = false;
      });
  });
}
