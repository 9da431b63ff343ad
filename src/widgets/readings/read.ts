import { InputError } from "../../values/errors";
import { limits } from "../../values/limits";
import type { ReadContext } from "../widget";
import { type Field, readFields } from "./fields";
import { isFieldOf } from "./row-match";
import type { readingsSettings } from "./settings";

export interface Reading extends Field {
  /** On the clock of `performance.now()`. */
  readonly arrivedAt: number;
  /** The value of this field that has taken most room. It keeps its room, so that the layout holds still. */
  readonly longest: Field["value"];
}

/** By topic and path, in the order of their first arrival. */
export type Readings = ReadonlyMap<string, Reading>;

function roomOf(value: Field["value"]): number {
  if (typeof value !== "number") return value === null ? 0 : String(value).length;
  return Math.abs(Math.floor(Math.log10(Math.abs(value) || 1))) + (value < 0 ? 1.5 : 1);
}

export function readReadings(
  value: unknown,
  { msg, field, settings: { rows } }: ReadContext<typeof readingsSettings>,
  previous: Readings | undefined,
): Readings {
  const readings = new Map(previous);
  const arrivedAt = performance.now();
  for (const arrived of readFields(value, msg, field)) {
    const id = `${arrived.topic}\n${arrived.path.join(".")}`;
    const before = readings.get(id);
    const longest = before && roomOf(before.longest) >= roomOf(arrived.value) ? before.longest : arrived.value;
    readings.set(id, { ...arrived, unit: arrived.unit ?? before?.unit, arrivedAt, longest });
  }
  if (readings.size <= limits.readings) return readings;

  // Fields that do not show are kept only for the dialog's list, so they make room.
  for (const [id, reading] of readings) {
    const shows = rows.length > 0 ? rows.some((row) => isFieldOf(row, reading)) : !reading.isDetail;
    if (!shows && readings.delete(id) && readings.size <= limits.readings) return readings;
  }
  throw new InputError(
    `${field} would make more than the limit of ${limits.readings} readings. Tick the ones to show in the node, or subscribe to fewer topics.`,
  );
}
