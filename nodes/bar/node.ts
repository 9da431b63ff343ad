import { barWidget } from "../../src/widgets/bar/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-bar", barWidget);
