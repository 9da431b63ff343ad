import { type Rect, overlaps } from "../../../src/graphics/geometry";
import type { PanelView } from "../../admin/protocol";
import { type EditorNode, RED, nodeById } from "../red";

type Box = PanelView["boxes"][number];

/** The topmost box whose drawing covers a pixel, else the smallest that has room there: most reach the panel's edge. */
export function boxAt(boxes: Box[], left: number, top: number): Box | undefined {
  const holds = (rect: Rect): boolean => overlaps(rect, { left, top, width: 1, height: 1 });
  const area = ({ rect }: Box): number => rect.width * rect.height;
  const roomy = boxes.filter(({ rect }) => holds(rect)).sort((a, b) => area(a) - area(b));
  return boxes.findLast(({ ink }) => holds(ink)) ?? roomy.at(0);
}

/** A node inside a subflow runs under the id `<instance>-<node>`. The instance is what a user can find. */
export function editorNodeOf(runtimeId: string): EditorNode | undefined {
  const parts = runtimeId.split("-");
  return parts.map((_, dropped) => nodeById(parts.slice(0, parts.length - dropped).join("-"))).find(Boolean);
}

export function reveal(node: EditorNode): void {
  // Changing flows under an open dialog would confuse the dialog.
  if (RED.editor.getEditStack().length > 0) return;
  RED.view.reveal(node.id);
  RED.view.select({ nodes: [node] });
}

/** Opens a node's dialog. A screen hears first which of its items was meant. */
export function openNode(node: EditorNode, item?: number): void {
  if (RED.editor.getEditStack().length > 0) return;
  if (RED.nodes.getType(node.type).category === "config") return RED.editor.editConfig("", node.type, node.id);
  reveal(node);
  if (item !== undefined) RED.events.emit("oled:open-item", { id: node.id, item });
  RED.editor.edit(node);
}

export const labelOf = (node: EditorNode): string => RED.utils.getNodeLabel(node, node.type);
