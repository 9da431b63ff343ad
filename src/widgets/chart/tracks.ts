import { MINUTE } from "../../dates/time-zone";
import { clamp } from "../../values/clamp";
import type { Values } from "../../values/settings";
import type { Track } from "./draw";
import { type Sample, type Series, averaged, unpack } from "./series";
import type { chartSettings } from "./settings";

const SHORTEST_STEP_MS = 100;

interface Tracks {
  readonly tracks: Track[];
  /** How many values fill the width. Undefined: one a pixel. */
  readonly points: number | undefined;
  /** Until time moves the chart along. */
  readonly lastsMs?: number;
}

/** Each series by the levels of its topic that the others do not share. */
function labelsOf(series: readonly Series[]): string[] {
  const topics = series.map(({ topic }) => topic.split("/"));
  const isShared = (level: string): boolean => topics.every((levels) => levels.includes(level));
  return topics.map((levels) => levels.filter((level) => !isShared(level)).join(" ") || levels.at(-1)!);
}

function byColumn(samples: readonly Sample[], count: number, columnOf: (time: number) => number): Track["values"] {
  const columns = new Array<Sample | undefined>(count).fill(undefined);
  for (const sample of samples) {
    const column = columnOf(sample[0]);
    // A gap right after a value still breaks the line.
    const at = sample[1] === null && columns[column] ? column + 1 : column;
    if (at >= 0 && at < count) columns[at] = averaged(columns[at], sample);
  }
  return columns.map((sample) => sample?.[1]);
}

/** Places the values along the width: one after the other, or by their times. */
export function toTracks(
  series: readonly Series[],
  { spanSeconds, points, style }: Values<typeof chartSettings>,
  width: number,
  now: number,
): Tracks {
  const labels = labelsOf(series);
  const tracksBy = (place: (samples: readonly Sample[]) => Track["values"]): Track[] =>
    series.map(({ samples }, at) => ({ label: labels[at], values: place(unpack(samples)) }));
  if (spanSeconds === 0 && !series.some(({ hasTimes }) => hasTimes)) {
    return { tracks: tracksBy((samples) => samples.map(([, value]) => value)), points };
  }
  const times = series.flatMap(({ samples }) => unpack(samples).map(([time]) => time));
  const [first, last] = [
    times.reduce((a, b) => Math.min(a, b), Infinity),
    times.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (spanSeconds === 0) {
    const count = points ?? (style === "columns" ? clamp(times.length, 1, width) : width);
    const columnOf = (time: number): number =>
      Math.round((count - 1) * (last > first ? (time - first) / (last - first) : 1));
    return { tracks: tracksBy((samples) => byColumn(samples, count, columnOf)), points: count };
  }
  const count = points ?? width;
  const [columnMs, isLive] = [(spanSeconds * 1000) / count, series.some((each) => each.isLive)];
  const lastColumn = Math.floor((isLive ? now : last) / columnMs);
  const columnOf = (time: number): number => Math.floor(time / columnMs) - lastColumn + count - 1;
  const lastsMs = isLive ? clamp(Math.ceil(columnMs - (now % columnMs)), SHORTEST_STEP_MS, MINUTE) : undefined;
  return { tracks: tracksBy((samples) => byColumn(samples, count, columnOf)), points: count, lastsMs };
}
