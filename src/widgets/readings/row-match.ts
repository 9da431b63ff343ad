// Which field a row shows. The editor uses this too.
import { matchesTopic } from "../../values/topic-filter";
import type { Field } from "./fields";
import type { Row } from "./settings";

const sameWord = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A field that is a whole value goes by its topic, or by that topic's last level. */
export function isFieldOf({ key, topic: filter }: Row, { path, topic, label }: Field): boolean {
  if (!matchesTopic(filter, topic)) return false;
  if (key === "") return path.length === 0 || label !== undefined;
  if (path.length === 0) return sameWord(key, topic) || sameWord(key, topic.slice(topic.lastIndexOf("/") + 1));
  const own = path.join(".");
  return sameWord(key, own) || sameWord(key.replace(/^(msg\.)?payload\./, ""), own);
}
