import { formatDuration } from "../../src/dates/format";
import { suggest } from "../editor/suggestions";
import { requireRange } from "../../src/values/named-numbers";
import { drawingDialog } from "../editor/drawing-dialog";
import { understood } from "../editor/setting-values";
import { chartSettings } from "../../src/widgets/chart/settings";

const SPANS = [60, 600, 3600, 6 * 3600, 24 * 3600, 7 * 24 * 3600];

export const editor = drawingDialog({
  kind: "chart",
  schema: chartSettings,
  check: ({ min, max }) => requireRange(understood(chartSettings.min, min), understood(chartSettings.max, max)),
  open: (form) =>
    suggest(form, "spanSeconds", () =>
      SPANS.map((seconds) => ({ value: String(seconds), note: formatDuration(seconds * 1000) })),
    ),
});
