import { shapeWidget } from "../../src/widgets/shape/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-shape", shapeWidget);
