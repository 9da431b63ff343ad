import type { Overrides } from "../../src/values/overrides";
import type { Schema } from "../../src/values/settings";

/** A node's own configuration, in a form that tells what a deploy has edited. */
export interface Signature {
  /** Each setting as JSON. */
  readonly settings: Readonly<Record<string, string | undefined>>;
  readonly source: string;
}

/** These tell a node's boxes apart, so an edit that replaced them would pile the boxes up. */
const PLACE = ["left", "top", "page"];

export function signatureOf(settings: object, source: string): Signature {
  return {
    settings: Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, JSON.stringify(value)])),
    source,
  };
}

export function editedSettings(before: Signature, after: Signature): string[] {
  return Object.keys(after.settings).filter((name) => before.settings[name] !== after.settings[name]);
}

/** A setting that was edited wins over what the message had set. */
export function overridesAfter<S extends Schema>(edited: readonly string[], overrides: Overrides<S>): Overrides<S> {
  const kept = Object.entries(overrides).filter(([name]) => PLACE.includes(name) || !edited.includes(name));
  return Object.fromEntries(kept) as Overrides<S>;
}
