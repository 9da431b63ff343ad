import { still } from "../../src/graphics/art";
import { drawShape } from "../../src/widgets/shape";
import { drawingNode } from "../runtime/drawing-node";
import { shapeSettings } from "./settings";

export const shapeNode = drawingNode("oled-shape", {
  kind: "shape",
  settings: shapeSettings,
  sample: "",
  ignoresValue: true,
  read: () => undefined,
  draw:
    (_, { settings, box }) =>
    () =>
      still(drawShape(settings, box)),
});
