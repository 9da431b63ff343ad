import { qrWidget } from "../../src/widgets/qr/widget";
import { drawingNode } from "../runtime/drawing-node";

export const nodeType = drawingNode("oled-qr", qrWidget);
