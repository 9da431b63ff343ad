import { imageWidget } from "../../src/widgets/image/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-image", imageWidget);
