import { flowNode } from "../editor/flow-node";

export const editor = flowNode({ kind: "command", schema: {} });
