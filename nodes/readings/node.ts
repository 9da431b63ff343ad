import { readingsWidget } from "../../src/widgets/readings/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-readings", readingsWidget);
