import { listOr, refusal } from "../../values/errors";
import { asKeyword } from "../../values/text";

export const KEYS = ["up", "down", "left", "right", "next", "previous", "select", "back", "open", "close"] as const;

/** In one preview. */
export const MOST_PLAYED_KEYS = 2000;

export type Key = (typeof KEYS)[number];

export function toKey(raw: unknown, field: string): Key {
  const word = asKeyword(raw, field);
  const key = KEYS.find((known) => known === word);
  if (!key) throw refusal(field, raw, `a key (${listOr(KEYS)}), or set msg.topic to an item's topic`);
  return key;
}
