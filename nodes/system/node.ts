import type { Node } from "node-red";
import { SystemMonitor, UNITS } from "../../src/system/figures";
import { toError } from "../../src/values/errors";
import { readSettings } from "../../src/values/settings";
import type { NodeType } from "../runtime/node-type";
import { toNodeStatus } from "../runtime/status";
import { systemSettings } from "./settings";

/** Sends at once, and then at each interval. Returns the way to stop. */
function startSending(node: Node, intervalMs: number): () => void {
  const monitor = new SystemMonitor();
  let state: "idle" | "reading" | "stopped" = "idle";
  async function send(): Promise<void> {
    // A disk that hangs must not pile up readings.
    if (state !== "idle") return;
    state = "reading";
    const payload = await monitor.read();
    if (state !== "reading") return;
    state = "idle";
    node.send({ payload, units: { ...UNITS } });
  }
  const tick = (): void => void send().catch((error: unknown) => node.error(toError(error).message, {}));
  const timer = setInterval(tick, intervalMs);
  tick();
  return () => {
    state = "stopped";
    clearInterval(timer);
  };
}

export const nodeType: NodeType = {
  name: "oled-system",
  construct({ RED, deployment }, node, config) {
    let [intervalSeconds, error, stop]: [number, Error?, (() => void)?] = [0];
    try {
      ({ intervalSeconds } = readSettings(systemSettings, config));
    } catch (thrown) {
      error = toError(thrown);
      node.warn(error.message);
    }
    node.on("close", () => stop?.());
    // Only when the flows have started is there anyone to hear its first message.
    const onFlowsStarted = (): void => {
      node.status(error ? toNodeStatus(RED, { state: "bad-setting" }) : {});
      if (!error) stop ??= startSending(node, intervalSeconds * 1000);
    };
    deployment.addFlowNode({ node, displayId: "", error, onFlowsStarted });
  },
};
