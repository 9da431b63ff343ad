import { toTime } from "../../dates/parse";
import { InputError, describe, refusal } from "../../values/errors";
import { detached } from "../../values/excerpt";
import { isNoReading, parsedIfJson } from "../../values/json";
import { limits } from "../../values/limits";
import { isRecord } from "../../values/list-setting";
import { toNumber } from "../../values/number";
import { asList } from "../../values/points";
import { topicOf } from "../../values/topic-filter";
import type { ReadContext } from "../widget";
import { type History, type Sample, type Series, SAMPLE_PARTS, inColumns, pack, unpack } from "./series";
import type { chartSettings } from "./settings";

type Context = ReadContext<typeof chartSettings>;

const toValue = (raw: unknown, field: string): number | null => (isNoReading(raw) ? null : toNumber(raw, field));
const isTimed = (raw: unknown): boolean => Array.isArray(raw) || (isRecord(raw) && "x" in raw && "y" in raw);

/** From `[time, value]` or `{x, y}`. */
function toTimedSample(raw: unknown, field: string): Sample {
  const pair: unknown[] = Array.isArray(raw) ? raw : isRecord(raw) && isTimed(raw) ? [raw.x, raw.y] : [];
  if (pair.length !== 2) throw refusal(field, raw, "[time, value] or {x, y}, like the rest of its list");
  return [toTime(pair[0], `The time of ${field}`), toValue(pair[1], `The value of ${field}`), 1];
}

function timedList(list: readonly unknown[], field: string): Sample[] {
  const samples: Sample[] = [];
  // A gap has no time of its own, and follows the value before it.
  list.forEach((entry, at) => {
    if (!isNoReading(entry)) samples.push(toTimedSample(entry, `${field}[${at}]`));
    else if (samples.length > 0) samples.push([samples.at(-1)![0] + 1, null, 1]);
  });
  return samples.sort(([a], [b]) => a - b);
}

function fromList(
  list: readonly unknown[],
  { field, settings, box }: Context,
  capacity: number,
): Omit<Series, "topic"> {
  const spanMs = settings.spanSeconds * 1000;
  if (list.some(isTimed)) {
    const samples = timedList(list, field);
    const columnMs = spanMs
      ? spanMs / (settings.points ?? box.width)
      : (samples.at(-1)![0] - samples[0][0]) / (capacity - 2);
    const isTooMany = samples.length > capacity && columnMs > 0;
    return { samples: pack(isTooMany ? inColumns(samples, columnMs) : samples), hasTimes: true, isLive: false };
  }
  // Under a span, plain values are spread over it.
  const [now, step] = [Date.now(), spanMs / Math.min(list.length, capacity)];
  const samples = list.map((entry, at): Sample => [
    now - (list.length - 1 - at) * step,
    toValue(entry, `${field}[${at}]`),
    1,
  ]);
  return { samples: pack(samples), hasTimes: false, isLive: false };
}

function appended(
  before: Series | undefined,
  value: unknown,
  { field, settings, box }: Context,
): Omit<Series, "topic"> {
  const hasTime = isTimed(value);
  const sample: Sample = hasTime ? toTimedSample(value, field) : [Date.now(), toNumber(value, field), 1];
  const samples = before?.samples.slice() ?? [];
  const columnMs = (settings.spanSeconds * 1000) / (settings.points ?? box.width);
  samples.push(
    ...pack(columnMs > 0 ? inColumns([...unpack(samples.splice(-SAMPLE_PARTS)), sample], columnMs) : [sample]),
  );
  return { samples, hasTimes: hasTime || (before?.hasTimes ?? false), isLive: !hasTime };
}

/** A list replaces the series of its topic, and anything else is added to it. */
export function readHistory(raw: unknown, context: Context, previous: History | undefined): History {
  const { field, settings, box, canvas, msg } = context;
  const capacity = Math.max(settings.points ?? 1, box.width, canvas.width, previous?.capacity ?? 1);
  const topic = settings.byTopic ? detached(topicOf(msg)) : "";
  const all = settings.byTopic ? [...(previous?.series ?? [])] : (previous?.series.slice(0, 1) ?? []);
  // The series from before `byTopic` was ticked goes to the first topic.
  const found =
    settings.byTopic && !(all.length === 1 && all[0].topic === "")
      ? all.findIndex((series) => series.topic === topic)
      : 0;
  const index = found < 0 ? all.length : found;
  if (index >= limits.chartTopics) {
    throw new InputError(
      `msg.topic is ${describe(topic)}, one more than the ${limits.chartTopics} topics that a chart can tell apart. Use a second chart.`,
    );
  }
  const value = parsedIfJson(raw, field);
  const list = asList(value, field);
  const { samples, hasTimes, isLive } = list
    ? fromList(list, context, capacity)
    : appended(all.at(index), value, context);
  all[index] = { topic, samples: samples.slice(-capacity * SAMPLE_PARTS), hasTimes, isLive };
  return { series: all, capacity };
}
