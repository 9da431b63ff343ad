import { button } from "../editor/dom";
import { type EditorNode, sourcesOf } from "../editor/red";
import { setConstant } from "../editor/value-input";
import { flowNode } from "../editor/flow-node";
import { understood } from "../editor/setting-values";
import { translate } from "../editor/words";
import { pageSettings } from "./settings";

/** A switch from a pin to ground, as the manual wires it, reads 0 while it is pressed. */
const isFedByPin = (node: EditorNode): boolean => sourcesOf(node).some(({ type }) => /gpio/i.test(type));

export const editor = flowNode({
  kind: "page",
  schema: pageSettings,
  forNewNodes: { skipEmpty: true },
  open(form) {
    const choices = ["next", "previous"].map((word) =>
      button(translate(`page.${word}`), translate("page.choiceHint"), () => {
        setConstant(form, word);
        // A button sends a second message when it is let go, which would turn two pages.
        if (isFedByPin(form.node)) form.set({ button: "low" });
      }),
    );
    form.find(".oled-page-choices").append(...choices);
  },
  detail({ rotateSeconds }) {
    const seconds = understood(pageSettings.rotateSeconds, rotateSeconds);
    return seconds ? translate("page.every", { seconds }) : "";
  },
});
