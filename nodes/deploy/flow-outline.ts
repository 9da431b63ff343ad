import type { Node, NodeAPI } from "node-red";
import { describe } from "../../src/values/errors";
import type { RawSettings } from "../../src/values/settings";

/** Where nodes stand in the deployed flows. Unlike the order of their construction, no partial deploy changes that. */
export class FlowOutline {
  private readonly RED: NodeAPI;
  private readonly saved = new Map<unknown, { index: number; config: RawSettings }>();

  constructor(RED: NodeAPI) {
    this.RED = RED;
    RED.nodes.eachNode((config) => void this.saved.set(config.id, { index: this.saved.size, config: { ...config } }));
  }

  /** Compares config nodes as Node-RED starts them: the global ones, then each tab's own, then those in its subflows. */
  readonly startOrder = (a: Node, b: Node): number => {
    const [first, second] = [this.position(a), this.position(b)];
    return first.map((step, at) => step - second[at]).find((difference) => difference !== 0) ?? 0;
  };

  /** `"Hall" (on the tab "Sensors")`. A global node is on the tabs of its users. */
  label(node: Node, users: readonly Node[]): string {
    const tabs = [node, ...users].map((other) => this.saved.get(this.path(other)[0])?.config);
    const names = new Set(tabs.flatMap((tab) => (tab ? [describe(tab.label || tab.id)] : [])));
    const place = names.size === 0 ? "on all tabs" : `on the tab ${[...names].join(" and ")}`;
    return `${describe(node.name || node.id)} (${place}${users.length === 0 ? ", unused" : ""})`;
  }

  /** The ids of its tab, of the subflow instances around it, and of itself as it was saved. */
  private path(node: Node): string[] {
    return String(this.RED.util.evaluateNodeProperty("NR_NODE_PATH", "env", node, {})).split("/");
  }

  private position(node: Node): number[] {
    const indexOf = (id: unknown): number => this.saved.get(id)?.index ?? -1;
    const [tab, ...instances] = this.path(node);
    const id = instances.pop();
    const config = this.saved.get(id)?.config ?? {};
    // A config node that names a later one of its own tab waits until the others have started.
    const waits = [config.profile, config.bus].some(
      (named) => indexOf(named) > indexOf(id) && (this.saved.get(named)?.config.z || "") === (config.z || ""),
    );
    return [indexOf(tab), ...instances.flatMap((instance) => [2, indexOf(instance)]), Number(waits), indexOf(id)];
  }
}
