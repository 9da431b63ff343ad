import type { PreviewQuestion, Unsaved } from "../../admin/protocol";
import { drawingNodesOn } from "../displays";
import type { Form } from "../form";
import { type EditorNode, nodeById, savedSettings } from "../red";

function neighboursOf(edited: EditorNode, display: EditorNode): Unsaved[] {
  const others = drawingNodesOn(display.id).filter(({ id, type }) => id !== edited.id && type !== "oled-menu");
  return others.map((node) => ({ type: node.type, id: node.id, tab: node.z, settings: savedSettings(node) }));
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
