import { type RawSettings, isBlank } from "../../../src/values/settings";
import { type EditorNode, nodeById } from "../red";
import { asTyped } from "../setting-values";
import { RED, isLocked, usersOf } from "./red";

function isSame(a: unknown, b: unknown): boolean {
  const isUnset = (raw: unknown): boolean => isBlank(raw) || raw === false;
  return asTyped(a) === asTyped(b) || (isUnset(a) && isUnset(b));
}

/** The values that a node has a property for, and does not hold yet. `d` disables it. */
export function differences(node: EditorNode, values: RawSettings): [name: string, value: unknown][] {
  const { defaults } = RED.nodes.getType(node.type);
  return Object.entries(values).filter(
    ([name, value]) => (name in defaults || name === "d") && !isSame(node[name], value),
  );
}

/** Changes to the flows, as steps of Node-RED's history. */
export class Edits {
  readonly steps: object[] = [];
  readonly touched = new Set<EditorNode>();
  /** Config nodes that something has stopped naming. */
  private readonly dropped = new Set<EditorNode>();

  /** `own` has what is no setting: the tab, and a flow node's place on it. */
  add(type: string, values: RawSettings, own: RawSettings = {}): EditorNode {
    const definition = RED.nodes.getType(type);
    const settings = Object.entries(definition.defaults).map(([name, { value }]) => [name, values[name] ?? value]);
    const { inputs, outputs } = definition;
    const node = RED.nodes.add({
      ...(Object.fromEntries(settings) as RawSettings),
      ...(definition.category === "config" ? { users: [] } : { inputs, outputs, resize: true }),
      ...own,
      id: RED.nodes.id(),
      type,
      _def: definition,
      changed: true,
    });
    this.steps.push({ t: "add", nodes: [node.id] });
    this.touched.add(node);
    return node;
  }

  set(node: EditorNode, values: RawSettings): void {
    const changed = differences(node, values);
    if (changed.length === 0) return;
    const before = Object.fromEntries(changed.map(([name]) => [name, node[name]]));
    for (const name of ["profile", "bus", "display"]) {
      const named = nodeById(before[name]);
      if (named) this.dropped.add(named);
    }
    this.steps.push({ t: "edit", node, changes: before, changed: node.changed });
    RED.nodes.updateConfigNodeUsers(node, { action: "remove" });
    Object.assign(node, Object.fromEntries(changed), { changed: true, dirty: true });
    RED.nodes.updateConfigNodeUsers(node, { action: "add" });
    this.touched.add(node);
    RED.events.emit("nodes:change", node);
  }

  /** Node-RED would otherwise complain of them at every deploy. */
  removeOrphans(): void {
    for (const node of this.dropped) {
      // Pasted init code is worth more than a tidy list.
      if (usersOf(node).length > 0 || isLocked(node) || node.module === "custom") continue;
      const named = [node.profile, node.bus].flatMap((id) => nodeById(id) ?? []);
      for (const other of named) this.dropped.add(other);
      RED.nodes.remove(node.id);
      this.touched.delete(node);
      this.steps.push({ t: "delete", nodes: [node] });
    }
  }
}

/** Makes changes that one Undo takes back. */
export function undoably<T>(change: (edits: Edits) => T): T {
  const [edits, dirty] = [new Edits(), RED.nodes.dirty()];
  const result = change(edits);
  edits.removeOrphans();
  if (edits.steps.length === 0) return result;
  // A node is valid only if those that it names are. A Set also visits what is added on the way.
  for (const node of edits.touched) for (const user of node.users ? usersOf(node) : []) edits.touched.add(user);
  for (const node of edits.touched) RED.editor.validateNode(node);
  RED.history.push({ t: "multi", events: edits.steps, dirty });
  RED.nodes.dirty(true);
  RED.view.redraw(true);
  return result;
}
