import { isRecord } from "../../src/values/list-setting";
import type { ItemValues, Value } from "../../src/widgets/menu/items";
import type { NodeServices } from "../runtime/box-writer";
import { damagedState } from "../runtime/saved-state";

/** Users' context stores hold this name. */
const PART = "menu";

const isValue = (value: unknown): value is Value => ["string", "number", "boolean"].includes(typeof value);

/** The values in the node's context, which from now on gets those that `current` gives. Call it once that has loaded. */
export function claimValues({ savedState, reportError }: NodeServices, current: () => ItemValues): ItemValues {
  const stored = savedState.claim(PART, () => Object.fromEntries(current())) ?? {};
  if (isRecord(stored) && Object.values(stored).every(isValue))
    return new Map(Object.entries(stored as Record<string, Value>));
  reportError(damagedState("menu"));
  return new Map();
}
