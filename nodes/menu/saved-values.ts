import { isRecord } from "../../src/values/list-setting";
import type { ItemValues, Value } from "../../src/widgets/menu/items";
import type { NodeServices } from "../runtime/box-writer";
import { damagedState } from "../runtime/saved-state";

/** Users' context stores hold this name. */
const PART = "menu";

const isValue = (value: unknown): value is Value => ["string", "number", "boolean"].includes(typeof value);

/** Returns the values from before a deploy or a restart. Call it once the context has loaded. */
export function claimValues({ node, deployment, savedState, reportError }: NodeServices): ItemValues {
  const { menuValues } = deployment.store;
  const stored = savedState.claim(PART, () => Object.fromEntries(menuValues.get(node.id) ?? [])) ?? {};
  const beforeDeploy = menuValues.get(node.id);
  if (beforeDeploy) return beforeDeploy;
  if (isRecord(stored) && Object.values(stored).every(isValue))
    return new Map(Object.entries(stored as Record<string, Value>));
  reportError(damagedState("menu"));
  return new Map();
}

export function saveValues({ node, deployment, savedState }: NodeServices, values: ItemValues): void {
  deployment.store.menuValues.set(node.id, values);
  savedState.noteChange();
}
