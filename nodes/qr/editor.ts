import { drawingNode } from "../editor/drawing-node";
import { qrSettings } from "./settings";

export const editor = drawingNode({ kind: "qr", schema: qrSettings });
