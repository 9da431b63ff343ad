import type { ClearScope } from "../../src/scene/placement";
import { refusal } from "../../src/values/errors";
import { placeArea } from "../../src/widgets/box-settings";
import { namedBoxKey } from "../../src/widgets/draw-box";
import { type Input, flowNode, noValue } from "../runtime/flow-node";
import { clearSettings } from "./settings";

function scopeOf({ settings, overrides: { id }, display }: Input<typeof clearSettings>): ClearScope {
  const { scope, page } = settings;
  if (scope === "area") return { scope, page, area: placeArea(settings, display.canvas) };
  if (scope !== "box") return { scope, page };
  if (id === undefined) throw refusal("msg.oled.id", id, "the id that the box was drawn with");
  return { scope, key: namedBoxKey(id) };
}

export const nodeType = flowNode("oled-clear", {
  settings: clearSettings,
  sourceOf: noValue,
  create: ({ node }) => ({
    input(input) {
      const scope = scopeOf(input);
      input.display.clear(scope);
      input.pass(`${node.id} ${JSON.stringify(scope)}`);
    },
  }),
});
