import type { NodeEditor } from "./definition";
import { type FlowDialog, flowNode } from "./flow-node";
import { startPreview } from "./preview/preview";
import { suggest, suggestPages } from "./suggestions";
import { translate } from "./words";

const COLORS = [
  ["white", "white"],
  ["170", "light"],
  ["85", "dark"],
  ["black", "black"],
  ["transparent", "transparent"],
];

export function drawingNode(dialog: FlowDialog): NodeEditor {
  return flowNode({
    ...dialog,
    open(form) {
      const colors = COLORS.map(([value, key]) => ({ value, note: translate(`colors.${key}`) }));
      suggest(form, "color", () => colors);
      suggest(form, "background", () => colors);
      suggestPages(form, "blank.allPages");
      startPreview(form, !dialog.ignoresValue);
      dialog.open?.(form);
    },
  });
}
