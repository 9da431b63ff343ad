import type { PowerAction } from "../../src/display/controls";
import { refusal } from "../../src/values/errors";
import { asSwitch } from "../../src/values/settings";
import { asKeyword } from "../../src/values/text";
import { flowNode } from "../runtime/flow-node";
import { powerSettings } from "./settings";

function toAction(raw: unknown, field: string): PowerAction {
  const word = asKeyword(raw, field);
  if (word === "toggle" || word === "reset") return word;
  const on = asSwitch(raw, field);
  if (on === undefined) throw refusal(field, raw, "on, off, toggle or reset (or true, false, 1, 0)");
  return on ? "on" : "off";
}

export const nodeType = flowNode("oled-power", {
  settings: powerSettings,
  create: ({ node }) => ({
    input({ display, value, field, settings, pass }) {
      const action = toAction(value, field);
      display.controls.power(node.id, action, settings.offAfterSeconds * 1000);
      pass(action === "reset" ? `${node.id} reset` : node.id);
    },
  }),
});
