import { still } from "../../src/graphics/art";
import { formatNumber } from "../../src/values/format";
import { type Reading, requireRange, toReadings } from "../../src/values/readings";
import { type Bar, drawBars, shareOf } from "../../src/widgets/bar";
import { drawingNode } from "../runtime/drawing-node";
import type { Context } from "../runtime/drawing-type";
import { fillTemplate } from "../runtime/template";
import { barSettings } from "./settings";

function toBar({ name, value }: Reading, { settings, msg }: Context<typeof barSettings>): Bar {
  const { label, decimals, min, max } = settings;
  if (label === "") return { value, label: name };
  const labelAt = (at: number): string => {
    const own = { value: formatNumber(at, decimals), percent: Math.round(100 * shareOf(at, min, max)) };
    return fillTemplate(label, msg, name === "" ? own : { ...own, name });
  };
  return { value, label: labelAt(value), labelRange: [labelAt(min), labelAt(max)] };
}

export const barNode = drawingNode<typeof barSettings, Reading[]>("oled-bar", {
  kind: "bar",
  settings: barSettings,
  sample: 60,
  read: (value, { field }) => toReadings(value, field),
  draw(readings, context) {
    const { settings, box, levels } = context;
    requireRange(settings.min, settings.max);
    const bars = readings.map((reading) => toBar(reading, context));
    return () => still(drawBars(bars, settings, box, levels));
  },
});
