import { readingsSettings } from "../../src/widgets/readings/settings";
import { suggestPlaces } from "../editor/date-fields";
import { drawingDialog } from "../editor/drawing-dialog";
import { asTyped } from "../editor/setting-values";
import { editRows } from "./row-list";

export const editor = drawingDialog({
  kind: "readings",
  schema: readingsSettings,
  detail: ({ title }) => asTyped(title),
  open(form) {
    suggestPlaces(form);
    editRows(form);
  },
});
