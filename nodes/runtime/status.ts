import type { NodeAPI, NodeStatus } from "node-red";
import type { DisplayStatus } from "../../src/display/display";

export type Condition = DisplayStatus | { state: "bad-input" | "bad-setting" };

const LOOKS = {
  starting: { fill: "yellow", shape: "ring" },
  ready: { fill: "green", shape: "dot" },
  virtual: { fill: "blue", shape: "dot" },
  off: { fill: "grey", shape: "ring" },
  asleep: { fill: "grey", shape: "ring" },
  failed: { fill: "red", shape: "ring" },
  "bad-input": { fill: "red", shape: "dot" },
  "bad-setting": { fill: "red", shape: "dot" },
} as const;

/** Translated here, because a Status node gets the text as it is. */
export function toNodeStatus(RED: NodeAPI, condition: Condition): NodeStatus {
  if (condition.state === "closed") return {};
  const key = condition.state === "failed" ? `fault.${condition.error.kind}` : condition.state;
  return { ...LOOKS[condition.state], text: RED._(`oled.status.${key}`) };
}
