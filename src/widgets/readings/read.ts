import { InputError } from "../../values/errors";
import { limits } from "../../values/limits";
import type { ReadContext } from "../widget";
import { type Field, readFields } from "./fields";
import { iconOf } from "./names";
import { rowFinder } from "./row-match";
import type { readingsSettings } from "./settings";

export interface Reading extends Field {
  /** On the clock of `performance.now()`. */
  readonly arrivedAt: number;
  /** The value of this field that has taken most room. It keeps its room, so that the layout holds still. */
  readonly longest: Field["value"];
  /** The icon that its name suggests, or blank. Guessing takes too long to do for every frame. */
  readonly usualIcon?: string;
}

/** By topic and path, in the order of their first arrival. */
export type Readings = ReadonlyMap<string, Reading>;

function roomOf(value: Field["value"]): number {
  if (typeof value !== "number") return value === null ? 0 : String(value).length;
  return Math.abs(Math.floor(Math.log10(Math.abs(value) || 1))) + (value < 0 ? 1.5 : 1);
}

type Context = ReadContext<typeof readingsSettings>;

/** Fields that do not show are kept only for the dialog's list, so they make room. */
function keepToLimit(readings: Map<string, Reading>, { field, settings: { rows } }: Context): void {
  if (readings.size <= limits.readings) return;
  const rowsOf = rowFinder(rows);
  for (const [id, reading] of readings) {
    const shows = rows.length > 0 ? rowsOf(reading).length > 0 : !reading.isDetail;
    if (!shows && readings.delete(id) && readings.size <= limits.readings) return;
  }
  throw new InputError(
    `${field} would make more than the limit of ${limits.readings} readings. Tick the ones to show in the node, or subscribe to fewer topics.`,
  );
}

export function readReadings(value: unknown, context: Context, previous: Readings | undefined): Readings {
  const readings = new Map(previous);
  const arrivedAt = performance.now();
  for (const arrived of readFields(value, context.msg, context.field)) {
    const id = `${arrived.topic}\n${arrived.path.join(".")}`;
    const before = readings.get(id);
    const longest = before && roomOf(before.longest) >= roomOf(arrived.value) ? before.longest : arrived.value;
    const usualIcon = before?.label === arrived.label && before?.icon === arrived.icon ? before?.usualIcon : undefined;
    readings.set(id, { ...arrived, unit: arrived.unit ?? before?.unit, arrivedAt, longest, usualIcon });
  }
  keepToLimit(readings, context);
  for (const [id, reading] of readings)
    if (reading.usualIcon === undefined) readings.set(id, { ...reading, usualIcon: iconOf(reading) ?? "" });
  return readings;
}
