import { drawingNode } from "../editor/drawing-node";
import { qrSettings } from "../../src/widgets/qr/settings";

export const editor = drawingNode({ kind: "qr", schema: qrSettings });
