import type { NodeAPI, NodeStatus } from "node-red";
import type { DisplayStatus } from "../../src/display/display";
import type { Notice } from "../../src/graphics/content";

export type Problem = "bad-input" | "bad-setting";
export type Condition = DisplayStatus | { state: Problem | Notice };

const DOTS = {
  starting: { fill: "yellow", shape: "ring" },
  ready: { fill: "green", shape: "dot" },
  virtual: { fill: "blue", shape: "dot" },
  off: { fill: "grey", shape: "ring" },
  asleep: { fill: "grey", shape: "ring" },
  failed: { fill: "red", shape: "ring" },
  "bad-input": { fill: "red", shape: "dot" },
  "bad-setting": { fill: "red", shape: "dot" },
  invisible: { fill: "yellow", shape: "dot" },
  "no-such-page": { fill: "yellow", shape: "dot" },
  waiting: { fill: "grey", shape: "dot" },
  "menu-closed": { fill: "grey", shape: "dot" },
} as const;

/** Translated here, because a Status node gets the text as it is. */
export function toNodeStatus(RED: NodeAPI, condition: Condition): NodeStatus {
  if (condition.state === "closed") return {};
  const key = condition.state === "failed" ? `fault.${condition.error.kind}` : condition.state;
  return { ...DOTS[condition.state], text: RED._(`oled.status.${key}`) };
}
