import type { Node, NodeAPI } from "node-red";
import { InputError } from "../../src/values/errors";
import { type RawSettings, isBlank, readSetting, text } from "../../src/values/settings";
import type { NodeType } from "./node-type";

type DataNode = Node & { data?: RawSettings };

/** A config node that is plain data. */
export function dataNode(name: string): NodeType {
  return { name, construct: (_, node: DataNode, config) => void (node.data = config) };
}

export function missingNode(field: string, type: string): InputError {
  return new InputError(`${field} names an ${type} node that is missing or disabled. Choose one, or enable it.`);
}

/** The properties of the data node that a setting names; undefined if it is blank. */
export function namedData(RED: NodeAPI, id: unknown, field: string, type: string): RawSettings | undefined {
  if (isBlank(id)) return undefined;
  const node = RED.nodes.getNode(readSetting(text(), id, field)) as DataNode | null | undefined;
  if (node?.type !== type || !node.data) throw missingNode(field, type);
  return node.data;
}
