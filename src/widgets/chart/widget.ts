import { ClippedMask } from "../../graphics/clipped-mask";
import { still } from "../../graphics/content";
import { toNumber } from "../../values/number";
import { asSeries, requireRange } from "../../values/numbers";
import type { Widget } from "../widget";
import { drawChart } from "./draw";
import { chartSettings } from "./settings";

interface Series {
  readonly values: readonly number[];
  /** The most that any box of this chart has had room for, so that one narrow message cuts nothing off. */
  readonly capacity: number;
}

export const chartWidget: Widget<typeof chartSettings, Series> = {
  settings: chartSettings,
  rank: 30,
  accumulates: true,
  sample: Array.from({ length: 256 }, (_, at) => 20 + 3 * Math.sin(at / 14) + Math.sin(at / 5)),
  read(value, { field, settings, box, canvas }, previous) {
    const capacity = Math.max(settings.points ?? 1, box.width, canvas.width, previous?.capacity ?? 1);
    const values = asSeries(value, field) ?? [...(previous?.values ?? []), toNumber(value, field)];
    return { values: values.slice(-capacity), capacity };
  },
  draw({ values }, { settings, box, visible, canvas }) {
    requireRange(settings.min, settings.max);
    const fromTop = { ...visible, top: 0, height: visible.top + visible.height };
    return () => still(drawChart(new ClippedMask(box, fromTop), values, settings, canvas.format.hasShades));
  },
};
