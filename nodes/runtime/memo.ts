import type { Kind } from "../../src/display/drawing";
import type { RawSettings } from "../../src/values/settings";
import type { BoxSchema } from "./drawing-type";
import type { Overrides } from "./overrides";

/** A node's own configuration, in a form that tells what a deploy has edited. */
export interface Signature {
  /** Each setting as JSON. */
  readonly settings: Readonly<Record<string, string | undefined>>;
  readonly source: string;
}

/** What a box keeps, so that it can be drawn again with other settings. */
export interface Memo {
  readonly kind: Kind;
  readonly kept: unknown;
  readonly overrides: Overrides<BoxSchema>;
  readonly msg: RawSettings;
  readonly signature: Signature;
  readonly isFromStart: boolean;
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
export function overridesAfter(edited: readonly string[], overrides: Memo["overrides"]): Memo["overrides"] {
  return Object.fromEntries(
    Object.entries(overrides).filter(([name]) => PLACE.includes(name) || !edited.includes(name)),
  );
}
