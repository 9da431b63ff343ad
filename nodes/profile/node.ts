import { registerDataNode } from "../runtime/config-nodes";
import type { NodeType } from "../runtime/flow-node";

export const profileNode: NodeType = (RED) => registerDataNode(RED, "oled-profile");
