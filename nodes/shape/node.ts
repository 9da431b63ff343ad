import { still } from "../../src/graphics/content";
import { intersection, whole } from "../../src/graphics/geometry";
import { drawShape } from "../../src/widgets/shape";
import { drawingNode } from "../runtime/drawing-node";
import { shapeSettings } from "./settings";

export const shapeNode = drawingNode("oled-shape", {
  kind: "shape",
  settings: shapeSettings,
  sample: "",
  ignoresValue: true,
  read: () => undefined,
  draw(_, { settings, box, panel }) {
    const visible = intersection(whole(box), { ...whole(panel), left: -box.left, top: -box.top });
    return () => still(drawShape(settings, box, visible));
  },
});
