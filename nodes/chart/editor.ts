import { requireRange } from "../../src/values/numbers";
import { drawingNode } from "../editor/drawing-node";
import { understood } from "../editor/setting-values";
import { chartSettings } from "../../src/widgets/chart/settings";

export const editor = drawingNode({
  kind: "chart",
  schema: chartSettings,
  check: ({ min, max }) => requireRange(understood(chartSettings.min, min), understood(chartSettings.max, max)),
});
