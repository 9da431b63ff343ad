import { requireRange } from "../../src/values/numbers";
import { drawingNode } from "../editor/drawing-node";
import { asTyped, understood } from "../editor/setting-values";
import { barSettings } from "../../src/widgets/bar/settings";

export const editor = drawingNode({
  kind: "bar",
  schema: barSettings,
  check: ({ min, max }) => requireRange(understood(barSettings.min, min), understood(barSettings.max, max)),
  detail: ({ label }) => asTyped(label),
});
