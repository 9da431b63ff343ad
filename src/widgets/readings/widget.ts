import type { BoxContent } from "../../graphics/content";
import { isEmpty, overlaps } from "../../graphics/geometry";
import { gapRowIn } from "../../scene/placement";
import { BLINK_MS, isBlinkedOff } from "../box-content";
import { accentOf } from "../parts/palette";
import type { DrawContext, Widget } from "../widget";
import { drawPiece } from "./draw";
import { layOutReadings } from "./layout";
import type { Layout } from "./pieces";
import { type Readings, readReadings } from "./read";
import { checkRows, showRows } from "./rows";
import { readingsSettings } from "./settings";

type Settings = typeof readingsSettings;

const TURN_MS = 4000;

function readingsContent(readings: Readings, context: DrawContext<Settings>): BoxContent {
  const { settings, box, visible, canvas } = context;
  const gapRow = gapRowIn(box, canvas);
  let current: { layout: Layout; until: number } | undefined;
  return {
    // New values do not send the turns back to the first.
    identity: readingsContent,
    notice: readings.size === 0 ? "waiting" : undefined,
    at(elapsedMs) {
      const now = performance.now();
      if (!current || now >= current.until) {
        const rows = showRows(readings, settings, now);
        const until = now + Math.min(...rows.map(({ lastsMs = Infinity }) => lastsMs));
        current = { layout: layOutReadings(rows, box, { ...settings, gapRow }), until };
      }
      const { layout, until } = current;
      const pieces = layout
        .piecesOf(Math.floor(elapsedMs / TURN_MS) % layout.turns)
        .filter(({ rect }) => !isEmpty(rect) && overlaps(rect, visible));
      const lit = pieces.filter(({ row }) => !row?.blink || !isBlinkedOff(elapsedMs));
      const step = pieces.some(({ row }) => row?.blink) ? BLINK_MS : layout.turns > 1 ? TURN_MS : Infinity;
      return {
        layers: lit.map((piece) => drawPiece(piece, canvas.format.hasShades, accentOf(context))),
        lastsMs: Math.min(Math.ceil(until - now), step - (elapsedMs % step)),
      };
    },
  };
}

export const readingsWidget: Widget<Settings, Readings> = {
  settings: readingsSettings,
  rank: 55,
  accumulates: true,
  sample: { temperature: 21.5, humidity: 48, pressure: 1013 },
  // Rows that wait for their values show from the start, with dashes.
  valueAtStart: () => ({}),
  summary: (readings) => (readings.size === 1 ? "1 field" : `${readings.size} fields`),
  read: readReadings,
  draw(readings, context) {
    checkRows(readings, context.settings);
    return () => readingsContent(readings, context);
  },
};
