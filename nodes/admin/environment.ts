import type { Node, NodeAPI } from "node-red";
import { InputError } from "../../src/values/errors";
import { type RawSettings, environmentVariable } from "../../src/values/settings";
import type { Runtime } from "../runtime/node-type";

export interface Access extends Runtime {
  /** Files, the environment, and the parts of messages that no box shows. */
  readonly mayRead: boolean;
}

/** Where a node stands, which decides the variables that it sees. */
export interface Scope {
  readonly id?: string;
  readonly tab?: string;
}

/** Node-RED looks a variable up through a running node: this one, else one on its tab, else a global one. */
function nodeIn(RED: NodeAPI, { id, tab }: Scope): Node {
  const running = (nodeId = ""): Node | undefined => RED.nodes.getNode(nodeId) ?? undefined;
  let [onTab, global]: (Node | undefined)[] = [];
  RED.nodes.eachNode((config) => {
    if (config.type === "global-config") global ??= running(config.id);
    // A group or a subflow instance may have variables of its own.
    else if (tab && config.z === tab && !("g" in config || "env" in config)) onTab ??= running(config.id);
  });
  return running(id) ?? onTab ?? global;
}

/** Fills in `${NAME}`, and a value that is taken from a variable, as a deploy would. */
export function withEnvironment({ RED, mayRead }: Access, raw: RawSettings, scope: Scope): RawSettings {
  const lookUp = (name: string): unknown =>
    RED.util.evaluateNodeProperty(name, "env", nodeIn(RED, scope), {}) as unknown;
  const entries = Object.entries(raw).map(([key, value]): [string, unknown] => {
    const name = environmentVariable(value);
    if (!name) return [key, value];
    if (!mayRead)
      throw new InputError(`${key} is an environment variable. Previewing one needs the permission "oled.write".`);
    const found = lookUp(name);
    return [key, found === undefined || found === "" ? value : found];
  });
  const resolved = Object.fromEntries(entries);
  const constant = mayRead && resolved.propertyType === "env" && lookUp(String(resolved.property));
  return constant ? { ...resolved, propertyType: "str", property: constant } : resolved;
}
