import type { Node, NodeAPI } from "node-red";
import type { Display } from "../../src/display/display";
import { InputError } from "../../src/values/errors";
import { readSetting, text } from "../../src/values/settings";
import { missingNode } from "./config-nodes";
import type { DisplayUser } from "./display-user";
import { findDisplayUser } from "./displays";
import { type Condition, toNodeStatus } from "./status";

/** A flow node's tie to its display: finds it on first use, and shows its state as the node's status. */
export class Attachment {
  onFrame: (() => void) | undefined;
  private readonly RED: NodeAPI;
  private readonly node: Node;
  private readonly displayId: unknown;
  private user: DisplayUser | undefined;
  private unlisten: (() => void) | undefined;
  private problem: "bad-input" | "bad-setting" | undefined;
  private isClosed = false;
  private shown: string | undefined;

  constructor(RED: NodeAPI, node: Node, displayId: unknown) {
    this.RED = RED;
    this.node = node;
    this.displayId = displayId;
    node.on("close", () => {
      this.isClosed = true;
      this.unlisten?.();
    });
  }

  /** Throws if there is none, or its settings are invalid. */
  require(): Display {
    const { outcome } = this.user ?? this.lookUp();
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
  report(problem: "bad-input" | "bad-setting" | undefined): void {
    if (problem === this.problem && this.shown !== undefined) return;
    this.problem = problem;
    this.showStatus();
  }

  showStatus(): void {
    // The status belongs to the node's successor by now.
    if (this.isClosed) return;
    const status = this.user?.display?.status;
    let condition: Condition = status ?? { state: "bad-setting" };
    if (this.problem && status && status.state !== "failed") condition = { state: this.problem };
    const shown = toNodeStatus(this.RED, condition);
    if ((shown.text ?? "") === this.shown) return;
    this.shown = shown.text ?? "";
    this.node.status(shown);
  }

  private lookUp(): DisplayUser {
    const id = readSetting(text(), this.displayId, "display");
    if (id === "") throw new InputError("display is not set. Open the node and choose a display.");
    const user = findDisplayUser(id);
    if (user !== this.user) {
      this.unlisten?.();
      this.unlisten = user?.listen((event) => (event === "status" ? this.showStatus() : this.onFrame?.()));
      this.user = user;
    }
    if (!user) throw missingNode("display", "oled-display");
    return user;
  }
}
