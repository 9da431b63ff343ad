import { still } from "../../src/graphics/content";
import { refusal } from "../../src/values/errors";
import { formatNumber } from "../../src/values/format";
import { limitWords, limits } from "../../src/values/limits";
import { type Reading, requireRange, toReadings } from "../../src/values/readings";
import { type Bar, drawBars } from "../../src/widgets/bar";
import { shareOf } from "../../src/widgets/share";
import { drawingNode } from "../runtime/drawing-node";
import type { Context } from "../runtime/drawing-type";
import { fillTemplate } from "../runtime/template";
import { barSettings } from "./settings";

/** The label is filled for the value and for both ends of the range. */
const FILLS_A_BAR = 3;

function toLabel(text: string, field: string): string {
  if (text.length > limits.nameCharacters)
    throw refusal(field, text, `a label of at most ${limitWords.nameCharacters}`);
  return text;
}

function toBar({ name, value }: Reading, barCount: number, { settings, msg, field }: Context<typeof barSettings>): Bar {
  const { label, decimals, min, max } = settings;
  if (label === "") return { value, label: toLabel(name, `A name in ${field}`) };
  const labelAt = (at: number): string => {
    const own = { value: formatNumber(at, decimals), percent: Math.round(100 * shareOf(at, min, max)) };
    const filled = fillTemplate(label, msg, name === "" ? own : { ...own, name }, FILLS_A_BAR * barCount);
    return toLabel(filled, "The filled label");
  };
  return { value, label: labelAt(value), labelRange: [labelAt(min), labelAt(max)] };
}

export const barNode = drawingNode<typeof barSettings, Reading[]>("oled-bar", {
  kind: "bar",
  settings: barSettings,
  sample: 60,
  read: (value, { field }) => toReadings(value, field),
  draw(readings, context) {
    const { settings, box, format } = context;
    requireRange(settings.min, settings.max);
    const bars = readings.map((reading) => toBar(reading, readings.length, context));
    return () => still(drawBars(bars, settings, box, format.hasShades));
  },
});
