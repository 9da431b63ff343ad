import { flowNode } from "../editor/flow-node";
import { powerSettings } from "./settings";

export const editor = flowNode({ kind: "power", schema: powerSettings });
