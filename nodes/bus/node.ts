import { dataNode } from "../runtime/data-node";

export const nodeType = dataNode("oled-bus");
