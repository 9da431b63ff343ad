import type { Node } from "node-red";
import { alreadyInUse } from "../../src/bus/pin-claims";
import { type Wiring, pinsOf } from "../../src/bus/wiring";
import { type Keypad, keysOf, openKeypad } from "../../src/buttons/keypad";
import { type ButtonSettings, buttonSettings, usedPins } from "../../src/buttons/settings";
import { HardwareError, describe, toError } from "../../src/values/errors";
import { readSetting, readSettings, text } from "../../src/values/settings";
import type { DisplayNode } from "../deploy/display-node";
import type { RunningNode } from "../deploy/deployment";
import { missingNode } from "../runtime/data-node";
import type { NodeType, Runtime } from "../runtime/node-type";
import { type Condition, toNodeStatus } from "../runtime/status";

/** Whatever held a pin, or kept the chip away, may be gone by then. */
const RETRY_MS = 10_000;

const wiringOf = (node: DisplayNode): Wiring | undefined => node.readSetup().wiring;

/** A display takes its pins only at its first flush, and must not find them gone. */
function refuseDisplayPins({ deployment }: Runtime, settings: ButtonSettings): void {
  for (const owner of deployment.displayNodes.values()) {
    const wiring = owner.isOwner ? wiringOf(owner) : undefined;
    if (wiring?.gpioChip !== settings.gpioChip) continue;
    const taken = pinsOf(wiring);
    for (const [pin, use] of usedPins(settings)) {
      if (taken.has(pin))
        throw alreadyInUse(pin, use, `${taken.get(pin)} of the display ${describe(owner.node.name || owner.node.id)}`);
    }
  }
}

class ButtonsNode implements RunningNode {
  readonly node: Node;
  readonly displayId: string;
  readonly keys: RunningNode["keys"];
  error: Error | undefined;
  private readonly runtime: Runtime;
  private readonly settings: ButtonSettings;
  private keypad: Keypad | undefined;
  private retry: NodeJS.Timeout | undefined;

  constructor(runtime: Runtime, node: Node, displayId: string, settings: ButtonSettings) {
    this.runtime = runtime;
    this.node = node;
    this.displayId = displayId;
    this.settings = settings;
    this.keys = { names: keysOf(settings), press: (key) => this.send(key) };
    node.on("close", () => this.release());
  }

  /** Any deploy may have given one of its pins to a display, or freed one. */
  onFlowsStarted(): void {
    clearTimeout(this.retry);
    try {
      const isVirtual = this.hasVirtualDisplay();
      if (!isVirtual) {
        refuseDisplayPins(this.runtime, this.settings);
        this.keypad ??= openKeypad(this.settings, {
          onKey: (key) => this.send(key),
          onError: (error) => this.fail(error),
        });
      }
      this.error = undefined;
      showStatus(this.runtime, this.node, { state: isVirtual ? "virtual" : "ready" });
    } catch (thrown) {
      this.fail(toError(thrown));
    }
  }

  private hasVirtualDisplay(): boolean {
    if (this.displayId === "") return false;
    const display = this.runtime.deployment.displayNode(this.displayId);
    if (!display) throw missingNode("display", "oled-display");
    return display.display !== undefined && !wiringOf(display);
  }

  private send(key: string): void {
    this.node.send({ payload: key });
  }

  private fail(error: Error): void {
    this.release();
    if (error.message !== this.error?.message) this.node.error(error.message, {});
    this.error = error;
    const isFault = error instanceof HardwareError;
    showStatus(this.runtime, this.node, isFault ? { state: "failed", error } : { state: "bad-setting" });
    if (isFault) this.retry = setTimeout(() => this.onFlowsStarted(), RETRY_MS);
  }

  private release(): void {
    clearTimeout(this.retry);
    this.keypad?.close();
    this.keypad = undefined;
  }
}

function showStatus({ RED }: Runtime, node: Node, condition: Condition): void {
  node.status(toNodeStatus(RED, condition));
}

export const nodeType: NodeType = {
  name: "oled-buttons",
  construct(runtime, node, config) {
    try {
      const settings = readSettings(buttonSettings, config);
      usedPins(settings);
      runtime.deployment.addFlowNode(
        new ButtonsNode(runtime, node, readSetting(text(), config.display, "display"), settings),
      );
    } catch (thrown) {
      const error = toError(thrown);
      node.warn(error.message);
      const onFlowsStarted = (): void => showStatus(runtime, node, { state: "bad-setting" });
      runtime.deployment.addFlowNode({ node, displayId: "", error, onFlowsStarted });
    }
  },
};
