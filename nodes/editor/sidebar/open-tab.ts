import { RED, nodeById } from "../red";
import { editorNodeOf } from "./boxes";

const SUBFLOW = "subflow:";

/** The open tab, and the subflows that are used on it at any depth. */
function flowsInView(): Set<string | undefined> {
  const flows = new Set<string | undefined>([RED.workspaces.active()]);
  // A Set's loop also visits what is added during it.
  for (const flow of flows) {
    RED.nodes.eachNode(({ type, z }) => {
      if (z === flow && type.startsWith(SUBFLOW)) flows.add(type.slice(SUBFLOW.length));
    });
  }
  return flows;
}

/** Gives a test of whether the open tab uses a running display node. */
export function usedOnOpenTab(): (runtimeId: string) => boolean {
  const flows = flowsInView();
  const displays = new Set<unknown>();
  RED.nodes.eachNode(({ type, z, display }) => {
    if (flows.has(z) && type.startsWith("oled-")) displays.add(display);
  });
  // A display that belongs to a subflow runs once for each instance, and is where that instance is.
  return (id) => (nodeById(id) ? displays.has(id) : flows.has(editorNodeOf(id)?.z ?? ""));
}
