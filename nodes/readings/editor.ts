import { readingsSettings } from "../../src/widgets/readings/settings";
import { suggestPlaces } from "../editor/date-fields";
import { drawingNode } from "../editor/drawing-node";
import { asTyped } from "../editor/setting-values";
import { editRows } from "./row-list";

export const editor = drawingNode({
  kind: "readings",
  schema: readingsSettings,
  detail: ({ title }) => asTyped(title),
  open(form) {
    suggestPlaces(form);
    editRows(form);
  },
});
