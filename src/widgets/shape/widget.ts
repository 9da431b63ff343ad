import { still } from "../../graphics/content";
import type { Widget } from "../widget";
import { ERASER, unpackShape } from "./contrib-payloads";
import { drawShape } from "./draw";
import { shapeSettings } from "./settings";

export const shapeWidget: Widget<typeof shapeSettings, { isEraser: boolean }> = {
  settings: shapeSettings,
  rank: 20,
  sample: "",
  needsNoValue: true,
  unpack: unpackShape,
  read: (value) => ({ isEraser: value === ERASER }),
  erases: ({ isEraser }) => isEraser,
  draw(_, { settings, box, visible }) {
    return () => still(drawShape(settings, box, visible));
  },
};
