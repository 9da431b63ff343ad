import { defineNode } from "../editor/definition";
import { NODE_COLOR } from "../editor/flow-node";
import { translate } from "../editor/words";
import { systemSettings } from "./settings";

export const editor = defineNode(
  { kind: "system", schema: systemSettings, label: () => translate("system.name") },
  { category: "OLED", color: NODE_COLOR, icon: "oled-system.svg", inputs: 0, outputs: 1 },
);
