import { ClippedMask } from "../../graphics/clipped-mask";
import { still } from "../../graphics/content";
import { refusal } from "../../values/errors";
import { detached } from "../../values/excerpt";
import { formatNumber } from "../../values/format";
import { limitWords, limits } from "../../values/limits";
import { type NamedNumber, requireRange, toNamedNumbers } from "../../values/named-numbers";
import { fillTemplate } from "../../values/template";
import { PALETTE, accentOf } from "../parts/palette";
import { shareOf } from "../parts/share";
import type { ReadContext, Widget } from "../widget";
import { type Bar, drawBars } from "./draw";
import { barSettings } from "./settings";

type Settings = typeof barSettings;

/** The label is filled for the value and for both ends of the range. */
const FILLS_A_BAR = 3;

function toLabel(text: string, field: string): string {
  if (text.length > limits.nameCharacters)
    throw refusal(field, text, `a label of at most ${limitWords.nameCharacters}`);
  return detached(text);
}

function toBar({ name, value }: NamedNumber, barCount: number, { settings, msg, field }: ReadContext<Settings>): Bar {
  const { label, decimals, min, max } = settings;
  if (label === "") return { value, label: toLabel(name, `A name in ${field}`) };
  const labelAt = (at: number): string => {
    const own = { value: formatNumber(at, decimals), percent: Math.round(100 * shareOf(at, min, max)) };
    const filled = fillTemplate(label, msg, name === "" ? own : { ...own, name }, { fills: FILLS_A_BAR * barCount });
    return toLabel(filled, "The filled label");
  };
  return { value, label: labelAt(value), labelRange: [labelAt(min), labelAt(max)] };
}

export const barWidget: Widget<Settings, readonly Bar[]> = {
  settings: barSettings,
  rank: 40,
  sample: 60,
  readingSettings: ["label", "decimals", "min", "max"],
  read(value, context) {
    const numbers = toNamedNumbers(value, context.field);
    return numbers.map((number) => toBar(number, numbers.length, context));
  },
  draw(bars, context) {
    const { settings, box, visible, canvas } = context;
    requireRange(settings.min, settings.max);
    return () => {
      const [view, color] = [new ClippedMask(box, visible), accentOf(context)(PALETTE.blue)];
      const lit = color === undefined ? view : new ClippedMask(box, visible);
      drawBars(view, bars, settings, canvas.format.hasShades, lit);
      return lit === view ? still(view) : still({ ...lit, color }, view);
    };
  },
};
