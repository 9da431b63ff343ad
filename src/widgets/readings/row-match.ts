// Which field a row shows. The editor uses this too.
import { matchesTopic } from "../../values/topic-filter";
import type { Field } from "./fields";
import type { Row } from "./settings";

/** A blank key asks for a whole value. */
const keysOfRow = ({ key }: Row): string[] =>
  [key, key.replace(/^(msg\.)?payload\.(?=.)/, "")].map((each) => each.toLowerCase());

/** A field that is a whole value goes by its topic, or by that topic's last level. */
function keysOfField({ path, topic, label }: Field): string[] {
  const names = path.length > 0 ? [path.join(".")] : [topic, topic.slice(topic.lastIndexOf("/") + 1)];
  const isWhole = path.length === 0 || label !== undefined;
  return [...(isWhole ? [""] : []), ...names.filter((name) => name !== "").map((name) => name.toLowerCase())];
}

/** Finds the rows that show a field. They are looked up by key, so that many rows and fields do not cost their product. */
export function rowFinder(rows: readonly Row[]): (field: Field) => Row[] {
  const byKey = new Map<string, Row[]>();
  for (const row of rows) {
    for (const key of new Set(keysOfRow(row))) byKey.set(key, [...(byKey.get(key) ?? []), row]);
  }
  return (field) =>
    keysOfField(field).flatMap((key) => byKey.get(key)?.filter(({ topic }) => matchesTopic(topic, field.topic)) ?? []);
}
