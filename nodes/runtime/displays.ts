import type { Node, NodeAPI } from "node-red";
import type { Display } from "../../src/display/display";
import { DisplayRegistry } from "./display-registry";
import type { DisplayUser } from "./display-user";

/** A running flow node, as a deploy sees it. */
interface Member {
  readonly node: Node;
  /** Undefined if it has none that works. */
  findDisplay(): Display | undefined;
  /** Called each time the flows have started, after a partial deploy too. */
  onFlowsStarted(): void;
}

// Kept here, outside the nodes, so that it outlives a deploy.
let registry = new DisplayRegistry();
const members = new Map<string, Member>();
/** Each flow node's type when the flows last started. */
let types = new Map<string, string>();
const listeners = new Set<() => void>();

function onFlowsStarted(): void {
  registry.assign();
  registry.prune();
  for (const display of new Set(registry.running.map((user) => user.display))) {
    display?.keepOwners((id) => members.get(id)?.findDisplay() === display);
  }
  types = new Map([...members].map(([id, { node }]) => [id, node.type]));
  for (const member of members.values()) member.onFlowsStarted();
  notify();
}

function notify(): void {
  for (const listener of listeners) listener();
}

/** Called once as Node-RED loads the package, which starts it with nothing kept. */
export function followDeploys(RED: NodeAPI): void {
  registry = new DisplayRegistry();
  RED.events.removeListener("flows:started", onFlowsStarted);
  RED.events.on("flows:started", onFlowsStarted);
}

export function addDisplayUser(user: DisplayUser): void {
  registry.add(user);
  user.node.on("close", (done: () => void) => {
    void registry.remove(user).then(notify).finally(done);
  });
}

export function addMember(member: Member): void {
  const { id, type } = member.node;
  // Flows written by a program may give an old id to a node of another type, which inherits nothing.
  if ((types.get(id) ?? type) !== type)
    for (const display of registry.displays) display.keepOwners((owner) => owner !== id);
  members.set(id, member);
  member.node.on("close", () => {
    if (members.get(id) === member) members.delete(id);
  });
}

export function findMember(id: string): Member | undefined {
  return members.get(id);
}

/** A message can arrive before the flows have started, and then opens the display itself. */
export function findDisplayUser(id: string): DisplayUser | undefined {
  const user = registry.find(id);
  if (user && !user.outcome) registry.assign();
  return user;
}

export function deployedDisplays(): { id: string; name: string; display: Display }[] {
  return registry.running.flatMap(({ node, display }) =>
    display ? [{ id: node.id, name: node.name ?? "", display }] : [],
  );
}

export function brokenDisplays(): { id: string; name: string; error: string }[] {
  return registry.running.flatMap(({ node, outcome }) =>
    outcome instanceof Error ? [{ id: node.id, name: node.name ?? "", error: outcome.message }] : [],
  );
}

export function onDisplaysChanged(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
