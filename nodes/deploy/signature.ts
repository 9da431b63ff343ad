import { isDeepStrictEqual } from "node:util";
import type { Overrides } from "../../src/values/overrides";
import type { RawSettings, Schema } from "../../src/values/settings";

/** A node's own configuration, in a form that tells what a deploy has edited. */
export interface Signature {
  readonly settings: RawSettings;
  /** Its place among the items of a screen. */
  readonly item: number | undefined;
  readonly source: string;
}

/** These tell a node's boxes apart, so an edit that replaced them would pile the boxes up. */
const PLACE = ["left", "top", "page"];

export function editedSettings(before: Signature, after: Signature): string[] {
  if (before === after) return [];
  const isEdited = (name: string): boolean => !isDeepStrictEqual(before.settings[name], after.settings[name]);
  return [...Object.keys(after.settings).filter(isEdited), ...(before.item === after.item ? [] : ["item"])];
}

/** A setting that was edited wins over what the message had set. */
export function overridesAfter<S extends Schema>(edited: readonly string[], overrides: Overrides<S>): Overrides<S> {
  const kept = Object.entries(overrides).filter(([name]) => PLACE.includes(name) || !edited.includes(name));
  return Object.fromEntries(kept) as Overrides<S>;
}
