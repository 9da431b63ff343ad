import { still } from "../../graphics/content";
import type { Widget } from "../widget";
import { unpackShape } from "./contrib-payloads";
import { drawShape } from "./draw";
import { shapeSettings } from "./settings";

export const shapeWidget: Widget<typeof shapeSettings, undefined> = {
  settings: shapeSettings,
  rank: 20,
  sample: "",
  needsNoValue: true,
  unpack: unpackShape,
  read: () => undefined,
  draw(_, { settings, box, visible }) {
    return () => still(drawShape(settings, box, visible));
  },
};
