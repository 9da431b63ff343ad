import { flowNode } from "../editor/flow-node";
import { contrastSettings } from "./settings";

export const editor = flowNode({ kind: "contrast", schema: contrastSettings });
