// What a chart remembers. It is plain JSON, because the node's context keeps it too.
import { limits } from "../../values/limits";
import { isRecord } from "../../values/list-setting";

/** The mean of so many values. Null is a gap. */
export type Sample = readonly [time: number, value: number | null, count: number];

/** The parts of each sample, one after the other. That takes a quarter of the memory of a list of samples. */
export type PackedSamples = readonly (number | null)[];

export const SAMPLE_PARTS = 3;

export function pack(samples: readonly Sample[]): (number | null)[] {
  const packed: (number | null)[] = [];
  for (const [time, value, count] of samples) packed.push(time, value, count);
  return packed;
}

export function unpack(packed: PackedSamples): Sample[] {
  const samples: Sample[] = [];
  for (let at = 0; at < packed.length; at += SAMPLE_PARTS) samples.push([packed[at]!, packed[at + 1], packed[at + 2]!]);
  return samples;
}

export interface Series {
  readonly topic: string;
  readonly samples: PackedSamples;
  /** Its sender gave the times, so they place the values even where no span is set. */
  readonly hasTimes: boolean;
  /** It grows with each message, so it ends at the present. A whole list ends at its last time. */
  readonly isLive: boolean;
}

export interface History {
  readonly series: readonly Series[];
  /** The most that any box of this chart has had room for, so that one narrow message cuts nothing off. */
  readonly capacity: number;
}

/** A value outweighs a gap. Each part is scaled before adding, so the largest numbers stay finite. */
export function averaged(a: Sample | undefined, b: Sample): Sample {
  if (!a || a[1] === null) return b;
  if (b[1] === null) return a;
  const count = a[2] + b[2];
  return [b[0], a[1] === b[1] ? a[1] : a[1] * (a[2] / count) + b[1] * (b[2] / count), count];
}

/** Averages neighbours that fall into one column of so many milliseconds. */
export function inColumns(samples: readonly Sample[], columnMs: number): Sample[] {
  const columns: Sample[] = [];
  for (const sample of samples) {
    const last = columns.at(-1);
    const isSame = last && Math.floor(last[0] / columnMs) === Math.floor(sample[0] / columnMs);
    columns.push(isSame ? averaged(columns.pop(), sample) : sample);
  }
  return columns;
}

function isSample([time, value, count]: Sample): boolean {
  return Number.isFinite(time) && (value === null || Number.isFinite(value)) && Number.isFinite(count) && count > 0;
}

function isSeries(raw: unknown): raw is Series {
  if (!isRecord(raw) || typeof raw.topic !== "string" || !Array.isArray(raw.samples)) return false;
  return raw.samples.length <= SAMPLE_PARTS * limits.points && unpack(raw.samples as PackedSamples).every(isSample);
}

export function restoreHistory(stored: unknown): History | undefined {
  if (!isRecord(stored) || !Array.isArray(stored.series) || stored.series.length > limits.chartTopics) return undefined;
  const { series, capacity } = stored;
  const isWhole = series.every(isSeries) && typeof capacity === "number" && capacity >= 1 && capacity <= limits.points;
  return isWhole ? { series, capacity } : undefined;
}
