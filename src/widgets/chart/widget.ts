import type { Frame } from "../../graphics/content";
import { requireRange } from "../../values/named-numbers";
import { accentOf, seriesColor } from "../parts/palette";
import type { DrawContext, Widget } from "../widget";
import { drawChart } from "./draw";
import { readHistory } from "./read";
import { type History, restoreHistory } from "./series";
import { chartSettings } from "./settings";
import { toTracks } from "./tracks";

function chartFrame({ series }: History, context: DrawContext<typeof chartSettings>): Frame {
  const { settings, box, visible, canvas } = context;
  const { tracks, points, lastsMs } = toTracks(series, settings, box.width, Date.now());
  const colors = tracks.map((_, at) => accentOf(context)(seriesColor(at)));
  const { style, min, max, axis } = settings;
  const options = {
    style,
    min,
    max,
    axis,
    points,
    hasShades: canvas.format.hasShades,
    isColored: colors[0] !== undefined,
  };
  const drawn = drawChart(tracks, options, box, visible);
  const lines = drawn.tracks.map(({ left, top, mask }, at) => ({ left, top, mask, color: colors[at] }));
  // An empty layer would still be kept, and painted with every value.
  return { layers: axis || tracks.length > 1 ? [drawn.labels, ...lines] : lines, lastsMs };
}

export const chartWidget: Widget<typeof chartSettings, History> = {
  settings: chartSettings,
  rank: 30,
  accumulates: true,
  saved: { name: "series", restore: restoreHistory },
  sample: Array.from({ length: 256 }, (_, at) => 20 + 3 * Math.sin(at / 14) + Math.sin(at / 5)),
  read: readHistory,
  draw(history, context) {
    requireRange(context.settings.min, context.settings.max);
    return () => ({ at: () => chartFrame(history, context) });
  },
};
