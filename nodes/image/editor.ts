import { drawingNode } from "../editor/drawing-node";
import { startIconSearch } from "../editor/icon-search";
import { imageSettings } from "../../src/widgets/image/settings";

export const editor = drawingNode({ kind: "image", schema: imageSettings, open: startIconSearch });
