import { menuSettings } from "../../src/widgets/menu/settings";
import type { NodeEditor } from "../editor/definition";
import { drawingNode } from "../editor/drawing-node";
import { asTyped } from "../editor/setting-values";
import { translate } from "../editor/words";
import { openWorkbench } from "./dialog/workbench";

const { schema, definition } = drawingNode({
  kind: "menu",
  schema: menuSettings,
  detail: ({ title }) => asTyped(title),
  ownSample: openWorkbench,
});

export const editor: NodeEditor = {
  schema,
  definition: { ...definition, outputs: 2, outputLabels: (at) => translate(at === 0 ? "menu.chosen" : "menu.unused") },
};
