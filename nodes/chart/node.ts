import { still } from "../../src/graphics/content";
import { toNumber } from "../../src/values/number";
import { asSeries, requireRange } from "../../src/values/readings";
import { drawChart } from "../../src/widgets/chart";
import { drawingNode } from "../runtime/drawing-node";
import { chartSettings } from "./settings";

export const chartNode = drawingNode<typeof chartSettings, readonly number[]>("oled-chart", {
  kind: "chart",
  settings: chartSettings,
  accumulates: true,
  sample: Array.from({ length: 256 }, (_, at) => 20 + 3 * Math.sin(at / 14) + Math.sin(at / 5)),
  read(value, { field, settings, box }, previous = []) {
    const series = asSeries(value, field) ?? [...previous, toNumber(value, field)];
    return series.slice(-Math.max(settings.points ?? 1, box.width));
  },
  draw(series, { settings, box, format }) {
    requireRange(settings.min, settings.max);
    return () => still(drawChart(series, settings, box, format.hasShades));
  },
});
