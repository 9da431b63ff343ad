import type { Node, NodeAPI, NodeDef } from "node-red";
import { registerAdmin } from "./admin";
import { Deployment } from "./deploy/deployment";
import type { Config, NodeType, Runtime } from "./runtime/node-type";

/** The package's entry calls this with the `nodeType` of every folder here. The build writes that entry. */
export function register(RED: NodeAPI, types: readonly NodeType[]): Runtime {
  const widgetOf: Runtime["widgetOf"] = (type) => types.find(({ name }) => name === type)?.widget;
  const runtime = { RED, deployment: new Deployment(RED), widgetOf };
  for (const type of types) {
    RED.nodes.registerType(type.name, function (this: Node, config: NodeDef) {
      RED.nodes.createNode(this, config);
      runtime.deployment.forgetOtherType(this);
      type.construct(runtime, this, config as Config);
    });
  }
  registerAdmin(runtime);
  return runtime;
}
