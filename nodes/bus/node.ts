import { registerDataNode } from "../runtime/config-nodes";
import type { NodeType } from "../runtime/flow-node";

export const busNode: NodeType = (RED) => registerDataNode(RED, "oled-bus");
