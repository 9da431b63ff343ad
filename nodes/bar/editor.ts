import { requireRange } from "../../src/values/named-numbers";
import { drawingDialog } from "../editor/drawing-dialog";
import { asTyped, understood } from "../editor/setting-values";
import { barSettings } from "../../src/widgets/bar/settings";

export const editor = drawingDialog({
  kind: "bar",
  schema: barSettings,
  check: ({ min, max }) => requireRange(understood(barSettings.min, min), understood(barSettings.max, max)),
  detail: ({ label }) => asTyped(label),
});
