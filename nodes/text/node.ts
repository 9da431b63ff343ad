import { textWidget } from "../../src/widgets/text/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-text", textWidget);
