import { menuWidget } from "../../src/widgets/menu/widget";
import { flowNode } from "../runtime/flow-node";
import type { NodeType } from "../runtime/node-type";
import { RunningMenu } from "./running-menu";

export const nodeType: NodeType = {
  ...flowNode("oled-menu", { settings: menuWidget.settings, create: (context) => new RunningMenu(context) }),
  widget: menuWidget,
};
