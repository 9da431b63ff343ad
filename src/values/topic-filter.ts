import { refusal } from "./errors";
import { type Setting, name } from "./settings";

/** An MQTT filter: `+` stands for one level, and a final `#` for any further ones. Blank: any topic. */
export function topicFilter(): Setting<string> {
  const free = name();
  return {
    fallback: "",
    read(raw, field) {
      const filter = free.read(raw, field);
      if (filter.split("/").slice(0, -1).includes("#"))
        throw refusal(field, raw, 'a topic such as "home/+/temperature", with # only at its end');
      return filter;
    },
  };
}

export function matchesTopic(filter: string, topic: string): boolean {
  if (filter === "" || filter === topic) return true;
  if (!filter.includes("+") && !filter.endsWith("#")) return false;
  const [wanted, levels] = [filter.split("/"), topic.split("/")];
  const isOpen = wanted.at(-1) === "#";
  if (isOpen) wanted.pop();
  const hasLength = isOpen ? levels.length >= wanted.length : levels.length === wanted.length;
  return hasLength && wanted.every((level, at) => level === "+" || level === levels[at]);
}

const topicName = name();

/** Blank if the message has none. */
export function topicOf({ topic }: { topic?: unknown }): string {
  return typeof topic === "string" || typeof topic === "number" ? topicName.read(topic, "msg.topic") : "";
}
