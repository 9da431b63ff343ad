import { isRecord } from "../../src/values/list-setting";
import type { BoxSchema } from "../../src/widgets/box-settings";
import type { Widget } from "../../src/widgets/widget";
import type { StoredBoxes } from "../deploy/store";
import type { NodeServices } from "./box-writer";
import { damagedState } from "./saved-state";

/**
 * From now on keeps the states of these boxes in the node's context. Returns those from before a restart, by their keys.
 * After a deploy there are none, since the store is newer than the context.
 */
export function keepSaved<S extends BoxSchema, State>(
  { savedState, reportError }: NodeServices,
  name: string,
  saved: NonNullable<Widget<S, State>["saved"]>,
  boxes: StoredBoxes<S, State>,
): Map<string, State> {
  const current = (): object =>
    Object.fromEntries(
      [...boxes].flatMap(([key, { shown }]) => (shown && !shown.isFromStart ? [[key, shown.state]] : [])),
    );
  const stored = savedState.claim(name, current);
  const isAfterDeploy = boxes.onChange !== undefined;
  boxes.onChange = () => savedState.noteChange();
  const restored = new Map<string, State>();
  if (isAfterDeploy || stored === undefined) return restored;
  let isDamaged = !isRecord(stored);
  for (const [key, raw] of Object.entries(isRecord(stored) ? stored : {})) {
    const state = saved.restore(raw);
    if (state === undefined) isDamaged = true;
    else restored.set(key, state);
  }
  if (isDamaged) reportError(damagedState(saved.name));
  return restored;
}
