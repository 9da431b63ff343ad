import { findIcon } from "../../src/icons/search";
import { InputError } from "../../src/values/errors";
import { limits } from "../../src/values/limits";
import type { RawSettings } from "../../src/values/settings";
import { type Field, readFields } from "../../src/widgets/readings/fields";
import { iconOf, labelsOf } from "../../src/widgets/readings/names";
import { readingsWidget } from "../../src/widgets/readings/widget";
import type { Store } from "../deploy/store";
import type { ArrivedField } from "./protocol";

function fieldsIn(msg: RawSettings): Field[] {
  try {
    return readFields(msg.payload, msg, "payload");
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The fields of the samples, then those that a deployed readings or screen node has been sent. */
export async function arrivedFields(
  store: Store,
  id: string,
  samples: readonly RawSettings[],
): Promise<ArrivedField[]> {
  const ofScreen = [...(store.screens.get(id)?.arrivals.values() ?? [])];
  const ofReadings = [...(store.find(id, "", readingsWidget)?.values() ?? [])].flatMap(({ shown }) => [
    ...(shown?.state.values() ?? []),
  ]);
  const unique = new Map<string, Field>();
  for (const field of [
    ...samples.flatMap((msg) => readFields(msg.payload, msg, "The sample")),
    ...ofScreen.flatMap(fieldsIn),
    ...ofReadings,
  ]) {
    const key = JSON.stringify([field.topic, field.path]);
    if (!unique.has(key) && unique.size < limits.readings) unique.set(key, field);
  }
  const fields = [...unique.values()];
  const labels = labelsOf(fields);
  const arrived: ArrivedField[] = [];
  for (const [at, field] of fields.entries())
    arrived.push({ ...field, usualLabel: labels[at], usualIcon: await findIcon(iconOf(field) ?? "") });
  return arrived;
}
