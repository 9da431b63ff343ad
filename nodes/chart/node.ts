import { chartWidget } from "../../src/widgets/chart/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-chart", chartWidget);
