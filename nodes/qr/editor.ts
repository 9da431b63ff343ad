import { drawingDialog } from "../editor/drawing-dialog";
import { qrSettings } from "../../src/widgets/qr/settings";

export const editor = drawingDialog({ kind: "qr", schema: qrSettings });
