import { imageSettings } from "../../src/widgets/image/settings";
import { drawingNode } from "../editor/drawing-node";
import { startIconSearch } from "./icon-search";

export const editor = drawingNode({
  kind: "image",
  schema: imageSettings,
  forNewNodes: { invert: "auto" },
  open: startIconSearch,
});
