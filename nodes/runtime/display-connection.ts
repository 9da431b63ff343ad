import type { Node } from "node-red";
import type { Display } from "../../src/display/display";
import type { Notice } from "../../src/graphics/content";
import { InputError } from "../../src/values/errors";
import { readSetting, text } from "../../src/values/settings";
import type { DisplayNode } from "../deploy/display-node";
import { missingNode } from "./data-node";
import type { Runtime } from "./node-type";
import { type Condition, type Problem, toNodeStatus } from "./status";

/** A flow node's tie to its display: finds it on first use, and shows its state as the node's status. */
export class DisplayConnection {
  onFrame: (() => void) | undefined;
  private readonly runtime: Runtime;
  private readonly node: Node;
  private readonly displayId: unknown;
  private displayNode: DisplayNode | undefined;
  private unlisten: (() => void) | undefined;
  private problem: Problem | undefined;
  private notice: Notice | undefined;
  private isClosed = false;
  private shown: string | undefined;

  constructor(runtime: Runtime, node: Node, displayId: unknown) {
    this.runtime = runtime;
    this.node = node;
    this.displayId = displayId;
    node.on("close", () => {
      this.isClosed = true;
      this.unlisten?.();
    });
  }

  /** Throws if there is none, or its settings are invalid. */
  require(): Display {
    const { outcome } = this.displayNode?.outcome ? this.displayNode : this.lookUp();
    if (outcome instanceof Error) throw outcome;
    return outcome!;
  }

  /** Looks again, since a deploy may have replaced the display node. */
  find(): Display | undefined {
    try {
      return this.lookUp().display;
    } catch {
      return undefined;
    }
  }

  /** A problem of the node's own shows until its next good message. */
  showProblem(problem: Problem | undefined): void {
    if (problem === this.problem && this.shown !== undefined) return;
    this.problem = problem;
    this.showStatus();
  }

  showNotice(notice: Notice | undefined): void {
    if (notice === this.notice) return;
    this.notice = notice;
    this.showStatus();
  }

  showStatus(): void {
    // The status belongs to the node's successor by now.
    if (this.isClosed) return;
    const status = this.displayNode?.display?.status;
    const own = this.problem ?? this.notice;
    let condition: Condition = status ?? { state: "bad-setting" };
    if (own && status && status.state !== "failed") condition = { state: own };
    const shown = toNodeStatus(this.runtime.RED, condition);
    if ((shown.text ?? "") === this.shown) return;
    this.shown = shown.text ?? "";
    this.node.status(shown);
  }

  private lookUp(): DisplayNode {
    const id = readSetting(text(), this.displayId, "display");
    if (id === "") throw new InputError("display is not set. Open the node and choose a display.");
    const found = this.runtime.deployment.displayNode(id);
    if (found !== this.displayNode) {
      this.unlisten?.();
      this.unlisten = found?.listen((event) => (event === "status" ? this.showStatus() : this.onFrame?.()));
      this.displayNode = found;
    }
    if (!found) throw missingNode("display", "oled-display");
    return found;
  }
}
