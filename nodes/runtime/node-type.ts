import type { Node, NodeAPI, NodeDef } from "node-red";
import type { RawSettings } from "../../src/values/settings";
import type { AnyWidget } from "../../src/widgets/widget";
import type { Deployment } from "../deploy/deployment";

export type Config = NodeDef & RawSettings;

/** What all our nodes and routes share. It is made once, as Node-RED loads the package. */
export interface Runtime {
  readonly RED: NodeAPI;
  readonly deployment: Deployment;
  /** By the type of their drawing node. */
  readonly widgetOf: (type: string) => AnyWidget | undefined;
}

/** What each `nodes/<kind>/node.ts` exports as `nodeType`. */
export interface NodeType {
  readonly name: string;
  readonly widget?: AnyWidget;
  construct(runtime: Runtime, node: Node, config: Config): void;
}
