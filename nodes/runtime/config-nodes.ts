import type { Node, NodeAPI, NodeDef } from "node-red";
import { InputError } from "../../src/values/errors";
import { type RawSettings, isBlank, readSetting, text } from "../../src/values/settings";

export type Config = NodeDef & RawSettings;

const configs = new WeakMap<Node, RawSettings>();

export function registerType(RED: NodeAPI, type: string, construct: (node: Node, config: Config) => void): void {
  RED.nodes.registerType(type, function (this: Node, config: NodeDef) {
    RED.nodes.createNode(this, config);
    construct(this, config as Config);
  });
}

/** A config node that is plain data. */
export function registerDataNode(RED: NodeAPI, type: string): void {
  registerType(RED, type, (node, config) => configs.set(node, config));
}

export function missingNode(field: string, type: string): InputError {
  return new InputError(`${field} names an ${type} node that is missing or disabled. Choose one, or enable it.`);
}

/** The properties of the data node that a setting names; undefined if it is blank. */
export function namedData(RED: NodeAPI, id: unknown, field: string, type: string): RawSettings | undefined {
  if (isBlank(id)) return undefined;
  const node = RED.nodes.getNode(readSetting(text(), id, field)) as Node | null | undefined;
  const config = node?.type === type ? configs.get(node) : undefined;
  if (!config) throw missingNode(field, type);
  return config;
}
