import type { PreviewQuestion, Unsaved } from "../../admin/protocol";
import type { Form } from "../form";
import { type EditorNode, RED, nodeById, savedSettings } from "../red";

/** Only drawing nodes have a layer. */
function draws(node: EditorNode): boolean {
  return node.type.startsWith("oled-") && "layer" in RED.nodes.getType(node.type).defaults;
}

function neighboursOf(edited: EditorNode, display: EditorNode): Unsaved[] {
  const found: Unsaved[] = [];
  for (const node of display.users as EditorNode[]) {
    const enabled = !node.d && !RED.nodes.workspace(node.z ?? "")?.disabled;
    if (node.id !== edited.id && enabled && draws(node)) {
      found.push({ type: node.type, id: node.id, tab: node.z, settings: savedSettings(node) });
    }
  }
  return found;
}

/** What the runtime needs to draw the dialog's unsaved state. With no display chosen, it draws on the default one. */
export function previewQuestion(form: Form, sample: unknown): PreviewQuestion {
  const settings = form.values();
  const display = nodeById(settings.display);
  const profile = nodeById(display?.profile);
  return {
    type: form.node.type,
    id: form.node.id,
    tab: form.node.z,
    settings,
    sample,
    display: {
      id: display?.id,
      tab: display?.z,
      settings: display ? savedSettings(display) : {},
      profile: profile && savedSettings(profile),
    },
    neighbours: display ? neighboursOf(form.node, display) : [],
  };
}
