import { menuSettings } from "../../src/widgets/menu/settings";
import type { NodeEditor } from "../editor/definition";
import { openBoxFields } from "../editor/drawing-dialog";
import { flowNode } from "../editor/flow-node";
import { startPreview } from "../editor/preview/preview";
import { asTyped } from "../editor/setting-values";
import { suggestPages } from "../editor/suggestions";
import { translate } from "../editor/words";
import { openWorkbench } from "./dialog/workbench";

// Unlike the other drawing nodes it takes no free place, since it covers them while it is open.
const { schema, definition } = flowNode({
  kind: "menu",
  schema: menuSettings,
  // A menu that starts closed looks as if it did not work.
  forNewNodes: { atStart: true },
  detail: ({ title }) => asTyped(title),
  open(form) {
    suggestPages(form, "blank.allPages");
    startPreview(form, false, openWorkbench(form));
    openBoxFields(form, menuSettings);
  },
});

export const editor: NodeEditor = {
  schema,
  definition: { ...definition, outputs: 2, outputLabels: (at) => translate(at === 0 ? "menu.chosen" : "menu.unused") },
};
