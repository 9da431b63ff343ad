import { imageSettings } from "../../src/widgets/image/settings";
import { drawingDialog } from "../editor/drawing-dialog";
import { startIconSearch } from "./icon-search";

export const editor = drawingDialog({
  kind: "image",
  schema: imageSettings,
  forNewNodes: { invert: "auto" },
  open: startIconSearch,
});
