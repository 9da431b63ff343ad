import type { Node, NodeAPI } from "node-red";
import type { Display } from "../../src/display/display";
import { InputError, toError } from "../../src/values/errors";
import type { DisplayNode } from "./display-node";
import { DisplayPool } from "./display-pool";
import { FlowOutline } from "./flow-outline";
import { type Claim, planPanels } from "./plan";
import { Store } from "./store";
import { Trials } from "./trials";

/** A running flow node, as a deploy sees it. */
export interface RunningNode {
  readonly node: Node;
  readonly displayId: string;
  /** Why its settings cannot work. */
  readonly error: Error | undefined;
  /** The keys that the sidebar offers under its display. */
  readonly keys?: { readonly names: readonly string[]; press(key: string): void };
  /** Called each time the flows have started, after a partial deploy too. */
  onFlowsStarted(): void;
}

/** Our running nodes. When the flows have started, it plans the panels, opens them, and tidies up after the nodes that went. */
export class Deployment {
  readonly store = new Store();
  readonly displayNodes = new Map<string, DisplayNode>();
  readonly flowNodes = new Map<string, RunningNode>();
  readonly trials: Trials;
  private readonly RED: NodeAPI;
  private readonly pool = new DisplayPool();
  /** Each flow node's type when the flows last started. */
  private types = new Map<string, string>();
  private readonly listeners = new Set<() => void>();
  private isWaiting = false;

  constructor(RED: NodeAPI) {
    this.RED = RED;
    this.trials = new Trials(this.pool, RED.events);
  }

  addDisplayNode(added: DisplayNode): void {
    const { node } = added;
    this.displayNodes.set(node.id, added);
    this.awaitStart();
    node.on("close", (done: () => void) => {
      if (this.displayNodes.get(node.id) === added) this.displayNodes.delete(node.id);
      added.detach();
      const isShared = [...this.displayNodes.values()].some(({ display }) => display === added.display);
      void Promise.resolve(isShared || added.display?.close())
        .then(() => this.notify())
        .finally(done);
    });
  }

  /** Flows written by a program may give an old id to a node of another type, which inherits nothing. */
  forgetOtherType({ id, type }: Node): void {
    if ((this.types.get(id) ?? type) === type) return;
    for (const display of this.pool.displays) display.keepOwners((owner) => owner !== id);
    this.store.keepNodes((other) => other !== id);
  }

  addFlowNode(added: RunningNode): void {
    const { id } = added.node;
    this.flowNodes.set(id, added);
    this.awaitStart();
    added.node.on("close", () => {
      if (this.flowNodes.get(id) === added) this.flowNodes.delete(id);
    });
  }

  /** A message can arrive before the flows have started, and then opens the displays that are known to be used. */
  displayNode(id: string): DisplayNode | undefined {
    const found = this.displayNodes.get(id);
    if (found && !found.outcome) this.applyPlan(({ isUsed }) => isUsed);
    return found;
  }

  /** The display that a flow node draws on, if both work. */
  displayOf(nodeId: string): Display | undefined {
    const user = this.flowNodes.get(nodeId);
    return user && !user.error ? this.displayNodes.get(user.displayId)?.display : undefined;
  }

  /** Hears when displays may have come or gone. */
  watch(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private awaitStart(): void {
    if (!this.isWaiting) this.RED.events.once("flows:started", () => this.onFlowsStarted());
    this.isWaiting = true;
  }

  private onFlowsStarted(): void {
    this.isWaiting = false;
    // Deleting a node starts no other, so while there are any, every deploy is followed.
    if (this.displayNodes.size + this.flowNodes.size > 0) this.awaitStart();
    this.applyPlan(() => true);
    // A display whose node is broken waits for the mend, with its pages, power and contrast.
    this.pool.keepFor((id, display) => {
      const outcome = this.displayNodes.get(id)?.outcome;
      return outcome === display || outcome instanceof Error;
    });
    for (const { display } of this.displayNodes.values()) display?.keepOwners((id) => this.displayOf(id) === display);
    this.store.keepNodes((id) => this.flowNodes.has(id));
    this.types = new Map([...this.flowNodes].map(([id, { node }]) => [id, node.type]));
    for (const flowNode of this.flowNodes.values()) flowNode.onFlowsStarted();
    this.notify();
  }

  private applyPlan(isIncluded: (claim: Claim) => boolean): void {
    this.trials.end();
    const { panels, conflicts, warnings } = planPanels(this.claims().filter(isIncluded));
    this.pool.open(panels).forEach((outcome, at) => {
      panels[at].claims.forEach(({ id }, place) =>
        this.displayNodes.get(id)?.assign(outcome, { isOwner: place === 0, warning: warnings.get(id) }),
      );
    });
    for (const [id, conflict] of conflicts) this.displayNodes.get(id)?.assign(new InputError(conflict));
  }

  /** A display node whose settings cannot be read claims nothing, and is told so. */
  private claims(): Claim[] {
    const outline = new FlowOutline(this.RED);
    const inOrder = [...this.displayNodes.values()].sort((a, b) => outline.startOrder(a.node, b.node));
    return inOrder.flatMap((displayNode) => {
      const { id } = displayNode.node;
      const users = [...this.flowNodes.values()].filter(({ displayId }) => displayId === id).map(({ node }) => node);
      try {
        const setup = displayNode.readSetup();
        return [{ id, setup, isUsed: users.length > 0, label: outline.label(displayNode.node, users) }];
      } catch (error) {
        displayNode.assign(toError(error));
        return [];
      }
    });
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
